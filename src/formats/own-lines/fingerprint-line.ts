// The one comment line by which a later run knows what set-up added to a project.

export interface FingerprintLine {
  /** The project's folder. */
  project: string;
  /** Of the files, hook lines, scripts and packages that set-up added, and of what it decided on. */
  fingerprints: string[];
  /** The two choices that cannot be read back from the generated files. */
  scope: 'scripts' | 'all';
  exclude: string[];
}

const OPENING = '# Set up by create-hook-setup';
const EXPLANATION = '. These fingerprints keep a later run from overwriting your edits:';
const FLAG = / --(\w+) ("(?:[^"\\\p{Cc}]|\\["\\bfnrt]|\\u[0-9a-f]{4})*")/gu;

export function printFingerprintLine(line: FingerprintLine): string {
  const { project, fingerprints, scope, exclude } = line;
  const flag = (name: string, value: string): string => ` --${name} ${JSON.stringify(value)}`;
  return [
    OPENING,
    project && flag('cwd', project),
    scope === 'all' ? flag('scope', scope) : '',
    ...exclude.map((glob) => flag('exclude', glob)),
    fingerprints.length > 0 ? `${EXPLANATION} ${fingerprints.join(' ')}` : '.',
  ].join('');
}

export function parseFingerprintLine(line: string): FingerprintLine | undefined {
  if (!line.startsWith(OPENING)) return undefined;
  const valuesOf = (name: string): string[] =>
    [...line.matchAll(FLAG)].flatMap(([, flag, value = '']) =>
      flag === name ? JSON.parse(value) : [],
    );
  return {
    project: valuesOf('cwd')[0] ?? '',
    fingerprints: line.replace(FLAG, '').match(/\b[0-9a-f]{8}\b/g) ?? [],
    scope: valuesOf('scope').includes('all') ? 'all' : 'scripts',
    exclude: valuesOf('exclude'),
  };
}

/** The hooks that may hold the line where there is no .gitattributes. Users edit the first one least. */
export const HOOKS_FOR_RECORD = ['commit-msg', 'pre-commit'];
