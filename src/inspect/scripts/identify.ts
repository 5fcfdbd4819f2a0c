// Tells which linter a command starts, or may start.
import { isProgram } from '../../catalog/linters/shared/arguments.ts';
import type { Front } from '../../catalog/linters/shared/cli.ts';
import { SCRIPTED_LINTERS } from '../../catalog/linters/index.ts';
import type { Linter } from '../../catalog/linters/shared/linter.ts';
import { nameOf } from '../../formats/paths.ts';
import { shellCommands } from '../../formats/shell/parse.ts';
import type { Tree } from '../repo/tree.ts';
import { obstacleInText, shown } from './limits.ts';
import { fileNamed } from './shell-files.ts';
import { LINT_SCRIPT, type Invocation } from './walk.ts';

export interface LinterCall {
  linter: Linter;
  front?: Front;
  words: string[];
  typed: string[];
  /** What stands between the script and the linter, if it is not understood. */
  obstacle?: string;
  /** Its paths, if it has any, are not those in `words`. */
  hidesPaths?: boolean;
  /** The call itself is not seen: the code names the linter, or only the script's name suggests it. */
  guess?: 'named' | 'blind';
}

/** Programs that may name a linter, and do not run it. */
const ONLY_NAMES =
  /^(echo|printf|rm|rimraf|del|cp|mv|ln|mkdir|touch|cat|ls|grep|which|test|\[|set|git|jest|vitest|mocha|ava|tsc|patch-package|ncu|taze|npm-check-updates|depcheck|knip|lint-staged|nano-staged|commitlint)$/;
/** What runs at every save is no verdict on the repo. */
const WATCHES = /^(nodemon|onchange|chokidar|watch|watchexec|esw|entr)$/;
const LISTS_FILES = /^(xargs|find|fd|parallel)$/;
const RUNS_OWN_CODE = /^(node|tsx|ts-node|zx|deno|gulp|grunt|make|just|task|nps|moon|rush)$/;
const TASK_FILES = ['Makefile', 'justfile', 'gulpfile.js', 'Gruntfile.js', 'package-scripts.js'];
/** A script with such a name is the repo's check itself, not one more beside it. */
const MAIN_SCRIPT = /^(lint|format|fmt)([:-](fix|check|write|js|ts|code|all|ci))?$/;

const linterAt = (word: string): Linter | undefined =>
  SCRIPTED_LINTERS.find((linter) => isProgram(linter, word));

/** `eslint src`, or `next lint`. */
function directCall(words: string[], typed: string[]): LinterCall | undefined {
  const [program = '', subcommand] = words;
  const own = linterAt(program);
  if (own) return { linter: own, words: words.slice(1), typed: typed.slice(1) };
  const name = `${nameOf(program)} ${subcommand}`;
  const linter = SCRIPTED_LINTERS.find(({ cli }) => cli?.fronts?.[name]);
  const front = linter?.cli?.fronts?.[name];
  const from = (all: string[]): string[] => [...(front?.lead ?? []), ...all.slice(2)];
  return linter && { linter, front, words: from(words), typed: from(typed) };
}

/** A linter among the arguments of a program that is not in the catalog. */
function wrappedCall({ words, typed }: Invocation): LinterCall | undefined {
  for (let at = 1; at < words.length; at++) {
    const word = words[at] ?? '';
    const isLine =
      word.includes(' ') && linterAt(word.split(' ')[0] ?? '') && !obstacleInText(word);
    const inner = isLine ? shellCommands(word)[0] : undefined;
    // In `--preset standard`, the word is a value.
    const isValue = /^--\w/.test(words[at - 1] ?? '') && at === words.length - 1;
    if (inner) return directCall(inner.words, inner.typed);
    if (linterAt(word) && !isValue) return directCall(words.slice(at), typed.slice(at));
  }
  return undefined;
}

const namedIn = (text: string): Linter[] =>
  SCRIPTED_LINTERS.filter(({ bin }) => new RegExp(`(?<![a-z])${bin}(?![a-z-])`, 'i').test(text));

/** The linters that a script may run through code that is not read. */
function suspects(
  tree: Tree,
  { words, script, entry, dir, unread }: Invocation,
): Pick<LinterCall, 'linter' | 'guess'>[] {
  const [program = '', ...args] = words;
  const isOwnCode = RUNS_OWN_CODE.test(program) || program.includes('/');
  const hasVerb = /^(lint|format|fmt|check)\b/.test(args[0] ?? '');
  if (unread === undefined && !(LINT_SCRIPT.test(script) && (isOwnCode || hasVerb))) return [];
  const files = isOwnCode ? [...words.slice(0, 4), ...TASK_FILES.filter(() => hasVerb)] : [];
  const texts = files.map((word) => fileNamed(tree, dir, word) ?? '');
  const name = unread === undefined ? script : entry;
  const named = namedIn([script, unread, ...texts].join('\n'));
  if (named.length > 0 || !MAIN_SCRIPT.test(name))
    return named.map((linter) => ({ linter, guess: 'named' }));
  const formats = !name.startsWith('lint');
  return SCRIPTED_LINTERS.filter(
    ({ isFormatter = false, cli }) => isFormatter === formats || cli?.subcommands?.format,
  ).map((linter) => ({ linter, guess: 'blind' }));
}

export function identify(tree: Tree, invocation: Invocation): LinterCall[] {
  const { words, typed, pkg, origin, script } = invocation;
  const direct = directCall(words, typed);
  if (direct) return [direct];
  const program = nameOf(words[0] ?? '');
  if (ONLY_NAMES.test(program) || WATCHES.test(program) || /\bwatch\b/.test(script)) return [];

  const hidesPaths = LISTS_FILES.test(program);
  const obstacle = hidesPaths ? `${program} lists the files` : `it goes through ${shown(program)}`;
  const wrapped = wrappedCall(invocation);
  if (wrapped) return [{ ...wrapped, obstacle, hidesPaths }];
  return suspects(tree, invocation)
    .filter(
      ({ linter: { package: name = '' } }) =>
        name in pkg.dependencies || name in origin.dependencies,
    )
    .map((suspect) => ({ ...suspect, words: [], typed: [], obstacle, hidesPaths: true }));
}
