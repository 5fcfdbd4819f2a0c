// Finds the linter's own command in a lint-staged task, behind whatever starts it.
import { RUN_LINTER } from '../../../catalog/run-linter.ts';
import { childCommandsOf } from '../../../catalog/runners/index.ts';
import { shellCommands } from '../../../formats/shell/parse.ts';
import { quote } from '../../../formats/shell/quote.ts';

export interface TaskCommand {
  words: string[];
  env: Record<string, string>;
  cd?: string;
  skips?: string[];
  asGlobs?: boolean;
  /** The most warnings that it lets pass. */
  limit?: string;
  /** It fixes only what a check has rejected. */
  checksFirst?: boolean;
}

/** A wrapper's own part, and the words that it starts. */
type Layer = Partial<TaskCommand> & { inner: string[] };

function nodeScript(words: string[], typed: string[]): Layer {
  const start = words.findIndex((word, at) => at > 1 && !word.startsWith('--'));
  const valuesOf = (option: string): string[] =>
    words
      .slice(2, start)
      .flatMap((word) => (word.split('=')[0] === option ? word.slice(option.length + 1) : []));
  return {
    inner: typed.slice(start, -1),
    env: Object.fromEntries(valuesOf('--env').map((setting) => setting.split(/=(.*)/s))),
    cd: valuesOf('--cwd')[0],
    skips: valuesOf('--skip'),
    asGlobs: valuesOf('--as-globs').length > 0,
    limit: valuesOf('--max-warnings')[0],
  };
}

/** `sh -c` and the sh scripts, as formats 1 and 2 wrote them. */
function shellWrapper([, first = '', second = '']: string[], typed: string[]): Layer | undefined {
  if (first.endsWith('/warn.sh')) return { inner: typed.slice(2) };
  if (first.endsWith('/max-warnings.sh')) return { inner: typed.slice(3), limit: second };
  if (first.endsWith('/as-globs.sh')) return { inner: typed.slice(2), asGlobs: true };
  const commands = first === '-c' ? shellCommands(second) : [];
  const cd = commands[0]?.words[0] === 'cd' ? commands[0].words[1] : undefined;
  const attempts = commands.slice(cd === undefined ? 0 : 1);
  const last = attempts.at(-1);
  const checksFirst = attempts.length === 2 && second.includes('"$@" || ');
  if (last?.typed.at(-1) !== '"$@"' || (attempts.length > 1 && !checksFirst)) return undefined;
  const settings = Object.entries(last.env).map(([name, value]) => `${name}=${quote(value)}`);
  return { inner: [...settings, ...last.typed.slice(0, -1)], cd, checksFirst };
}

export function readTask(
  line: string,
  scripts: Record<string, string>,
  depth = 0,
): TaskCommand | undefined {
  const [command, ...more] = shellCommands(line);
  if (!command || more.length > 0 || depth > 5) return undefined;
  const { words, typed, env } = command;
  const [child] = childCommandsOf(typed) ?? [];
  let layer: Layer | undefined;
  if (words[0] === 'sh') layer = shellWrapper(words, typed);
  else if (words[0] === 'node' && words[1]?.endsWith(RUN_LINTER)) layer = nodeScript(words, typed);
  else if (child) {
    const { script, args } = child;
    const isBinary = script === undefined || words.includes('--binaries-only');
    layer = { inner: [(isBinary ? script : (scripts[script] ?? script)) ?? [], args].flat(2) };
  } else return { words, env };

  const rest = layer && readTask(layer.inner.join(' '), scripts, depth + 1);
  return rest && { ...layer, ...rest, env: { ...env, ...layer?.env, ...rest.env } };
}
