// What changes for ESLint when it is started without Nx, or in another folder than Nx would take.
import { ANY_DEPTH } from '../../../formats/file-sets/index.ts';
import { listsUnder } from '../../../formats/config/text.ts';
import { atLeast } from '../../../formats/versions.ts';
import type { LinterRun } from '../../../model/script-facts.ts';

/** The options with which ESLint takes each file's nearest flat config. Undefined if it cannot. */
export function lookupOptions(version: string | undefined): string[][] | undefined {
  if (atLeast(version, '10')) return [];
  return atLeast(version, '9.30') ? [['--flag', 'v10_config_lookup_from_file']] : undefined;
}

/** Whether a flat config picks the same files from whichever folder its patterns are read. */
export const hasFloatingPatterns = (rules: string): boolean =>
  !/\b(basePath|globalIgnores|\w*[iI]gnoreFile|gitignore|ignorePatterns)\b/.test(rules) &&
  !/\b(files|ignores)["']?:(?!\s*\[([\s,]*["'][^"']*["'])*[\s,]*\])/.test(rules) &&
  ['files', 'ignores']
    .flatMap((key) => listsUnder(key, rules))
    .every((glob) => /^!?\*\*\//.test(glob));

const hasRule = (runs: LinterRun[], name: string): boolean =>
  runs.some(({ config }) =>
    config?.outline?.settings.some(
      ([rule, level]) => rule.endsWith(`nx/${name}`) && level !== 'off',
    ),
  );

/** Nx brings its project graph up to date before it lints. These two rules only read what is there. */
export function withoutFreshGraph(runs: LinterRun[]): LinterRun[] {
  // On a stale graph, its fix deletes a dependency that was added together with its import.
  const sparesManifests = hasRule(runs, 'dependency-checks');
  const differences = [
    hasRule(runs, 'enforce-module-boundaries') &&
      'module boundaries go by the project graph of the last nx command, and are not checked before the first',
    sparesManifests &&
      'the hook leaves package.json files to Nx, as @nx/dependency-checks needs a fresh graph',
  ].filter((clause) => clause !== false);
  const exclude = sparesManifests ? [{ dir: ANY_DEPTH, name: 'package.json' }] : [];
  return runs.map((run) => ({
    ...run,
    exclude: [...run.exclude, ...exclude],
    differences: [...run.differences, ...differences],
  }));
}
