// Tells which linter a command starts, or may start.
import {
  linterAt,
  linterCommand,
  linterCommands,
  type LinterCommand,
} from '../../catalog/linters/identify.ts';
import { SCRIPTED_LINTERS } from '../../catalog/linters/index.ts';
import type { Linter } from '../../catalog/linters/shared/linter.ts';
import {
  ONLY_NAMES,
  RUNS_OWN_CODE,
  fileNamed,
  obstacleInText,
  shown,
  type RepoView,
} from '../../catalog/resolver/index.ts';
import { nameOf, upwards } from '../../formats/paths.ts';
import { shellCommands } from '../../formats/shell/parse.ts';
import type { Tree } from '../repo/tree.ts';
import { LINT_SCRIPT, type ScriptCommand } from './commands.ts';

export interface FoundCommand extends LinterCommand {
  /** What stands between the script and the linter, if it is not understood. */
  obstacle?: string;
  /** Its paths, if it has any, are not those in `words`. */
  hidesPaths?: boolean;
  /** The command itself is not seen: the code names the linter, or only the script's name suggests it. */
  guess?: 'named' | 'blind';
}

/** What runs at every save is no verdict on the repo. */
const WATCHES = /^(nodemon|onchange|chokidar|watch|watchexec|esw|entr)$/;
const LISTS_FILES = /^(xargs|find|fd|parallel)$/;
const TASK_FILES = ['Makefile', 'justfile', 'gulpfile.js', 'Gruntfile.js', 'package-scripts.js'];
/** A script with such a name is the repo's check itself, not one more beside it. */
const MAIN_SCRIPT = /^(lint|format|fmt)([:-](fix|check|write|js|ts|code|all|ci))?$/;

/** A linter among the arguments of a program that is not in the catalog. */
function wrappedCall({ words, typed }: ScriptCommand): FoundCommand | undefined {
  for (let at = 1; at < words.length; at++) {
    const word = words[at] ?? '';
    const isLine =
      word.includes(' ') && linterAt(word.split(' ')[0] ?? '') && !obstacleInText(word);
    const inner = isLine ? shellCommands(word)[0] : undefined;
    // In `--preset standard`, the word is a value.
    const isValue = /^--\w/.test(words[at - 1] ?? '') && at === words.length - 1;
    if (inner) return linterCommand(inner.words, inner.typed);
    if (linterAt(word) && !isValue) return linterCommand(words.slice(at), typed.slice(at));
  }
  return undefined;
}

const namedIn = (text: string): Linter[] =>
  SCRIPTED_LINTERS.filter(({ bin }) => new RegExp(`(?<![a-z])${bin}(?![a-z-])`, 'i').test(text));

/** The linters that a script may run through code that is not read. */
function guessedLinters(
  repo: RepoView,
  { words, script, topScript, dir, unread }: ScriptCommand,
): Pick<FoundCommand, 'linter' | 'guess'>[] {
  const [program = '', ...args] = words;
  const isOwnCode = RUNS_OWN_CODE.test(program) || program.includes('/');
  const hasVerb = /^(lint|format|fmt|check)\b/.test(args[0] ?? '');
  if (unread === undefined && !(LINT_SCRIPT.test(script) && (isOwnCode || hasVerb))) return [];
  const files = isOwnCode ? [...words.slice(0, 4), ...TASK_FILES.filter(() => hasVerb)] : [];
  const texts = files.map((word) => fileNamed(repo, dir, word)?.text ?? '');
  const name = unread === undefined ? script : topScript;
  const named = namedIn([script, unread, ...texts].join('\n'));
  if (named.length > 0 || !MAIN_SCRIPT.test(name))
    return named.map((linter) => ({ linter, guess: 'named' }));
  const formats = !name.startsWith('lint');
  return SCRIPTED_LINTERS.filter(
    ({ isFormatter = false, cli }) => isFormatter === formats || cli?.subcommands?.format,
  ).map((linter) => ({ linter, guess: 'blind' }));
}

export function identify(repo: RepoView, tree: Tree, command: ScriptCommand): FoundCommand[] {
  const { words, typed, pkg, topPackage, script, dir } = command;
  const isDeclared = ({ linter: { package: name = '' } }: Pick<LinterCommand, 'linter'>): boolean =>
    name in pkg.dependencies || name in topPackage.dependencies;
  const direct = linterCommands(words, typed, () =>
    upwards(dir).flatMap((above) => [...tree.list(above)]),
  );
  // Ultracite passes over a further linter that is not installed.
  if (direct.length > 0) return direct.filter((found, at) => at === 0 || isDeclared(found));
  const program = nameOf(words[0] ?? '');
  if (ONLY_NAMES.test(program) || WATCHES.test(program) || /\bwatch\b/.test(script)) return [];

  const hidesPaths = LISTS_FILES.test(program);
  const obstacle = hidesPaths ? `${program} lists the files` : `it goes through ${shown(program)}`;
  const wrapped = wrappedCall(command);
  if (wrapped) return [{ ...wrapped, obstacle, hidesPaths }];
  return guessedLinters(repo, command)
    .filter(isDeclared)
    .map((guessed) => ({ ...guessed, words: [], typed: [], obstacle, hidesPaths: true }));
}
