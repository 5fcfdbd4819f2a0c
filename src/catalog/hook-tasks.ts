// What a hook really starts, whether from a lint-staged config or from a line of its own.
import { nameOf } from '../formats/paths.ts';
import { linterCommands, writesFiles } from './linters/identify.ts';
import { LINTERS } from './linters/index.ts';
import type { Linter } from './linters/shared/linter.ts';
import {
  ONLY_NAMES,
  RUNS_OWN_CODE,
  argumentsTo,
  calls,
  type Command,
  type RepoView,
} from './resolver/index.ts';

/** Stands for the names that lint-staged adds, so that the resolver shows which program gets them. */
export const STAGED_FILES = '@staged-files@';

type Kept = 'words' | 'dir' | 'env' | 'ignoresFailure' | 'scriptOptions' | 'mayDownload';

export interface HookTask extends Pick<Command, Kept> {
  /** The text that leads to it, as written. Empty where code computes it. */
  line: string;
  /** The folder that this text starts in. */
  lineDir: string;
  /** The package script that holds it, if there is one. */
  script: string;
  linter?: Linter;
  /** The linter's arguments. Undefined where another program gives them, as `next lint` does. */
  args?: string[];
  getsFiles: boolean;
  writes: boolean;
  /** It starts code that is not read, which may run any linter. */
  isOpaque: boolean;
}

export const unreadTask = (dir: string): HookTask => ({
  line: '',
  lineDir: dir,
  script: '',
  words: [],
  dir,
  env: {},
  getsFiles: false,
  writes: false,
  isOpaque: true,
});

const SOUNDS_LIKE_LINTING = /^(lint|format|fmt|check)\b|=(lint|format)/;

/** `vp test` is the same program as `vp lint`, and lints nothing. */
const commandNames = ({ bin, cli, aliases = [] }: Linter): string[] => [
  ...(cli?.needsSubcommand
    ? Object.keys(cli.subcommands ?? {}).map((name) => `${bin} ${name}`)
    : [bin]),
  ...aliases,
];

/** Set-up starts these through a script that has their name. */
const nativeLinterOf = ({ words: [, file = ''] }: Command): Linter | undefined =>
  LINTERS.find(({ native, bin }) => native && file.replace(/\.sh$/, '').endsWith(`checks/${bin}`));

function lintersOf(
  repo: RepoView,
  command: Command,
  words: string[],
): Pick<HookTask, 'linter' | 'args'>[] {
  const names = (): string[] => [...command.pkg.entries, ...repo.packages.main.entries];
  const direct = linterCommands(words, words, names);
  if (direct.length > 0) {
    return direct
      .filter(
        ({ linter: { cli }, words }) => !cli?.needsSubcommand || cli.subcommands?.[words[0] ?? ''],
      )
      .map(({ linter, wrapper, words }) => ({ linter, args: wrapper ? undefined : words }));
  }
  if (ONLY_NAMES.test(words[0] ?? '')) return [];
  // It has another name, or stands behind a program such as xargs.
  const tails = words
    .map((_, at) => words.slice(at))
    .filter(([word], at) => at === 0 || !word?.includes('/'));
  const linter =
    nativeLinterOf(command) ??
    LINTERS.find((one) => commandNames(one).some((name) => calls(tails, name)));
  return linter ? [{ linter }] : [];
}

function isOpaque({ unread }: Command, words: string[]): boolean {
  const [program = ''] = words;
  if (unread !== undefined || program === 'nano-staged') return true;
  if (ONLY_NAMES.test(program) || words.some((word) => word.endsWith('/husky.sh'))) return false;
  if (argumentsTo('lint-staged', words)) return false;
  return (
    RUNS_OWN_CODE.test(program) ||
    /^(\.|source|(ba|z)?sh|pre-commit|prek)$|\$/.test(program) ||
    (program !== nameOf(program) && !program.includes('node_modules/')) ||
    words.some((word) => SOUNDS_LIKE_LINTING.test(word))
  );
}

/** `written` is the one line that the commands come from. Without it, each names its own. */
export function hookTasksOf(repo: RepoView, commands: Command[], written?: string): HookTask[] {
  let [line, lineDir] = ['', ''];
  return commands.flatMap((command) => {
    const { dir, env, script, ignoresFailure, scriptOptions, mayDownload } = command;
    if (command.depth === 1) [line, lineDir] = [written ?? command.typed.join(' '), dir];
    const startsNothing = command.isFollowed
      ? !nativeLinterOf(command)
      : command.words[0] === 'set';
    if (startsNothing) return [];
    const words = command.words.filter((word) => word !== STAGED_FILES);
    const linters = lintersOf(repo, command, words);
    const task = {
      ...{ line, lineDir, script, words, dir, env, ignoresFailure, scriptOptions, mayDownload },
      getsFiles: words.length < command.words.length,
      writes: writesFiles(words),
      isOpaque: linters.length === 0 && isOpaque(command, words),
    };
    return linters.length > 0 ? linters.map((found) => ({ ...task, ...found })) : task;
  });
}

/** In the catalog's order. */
export const lintersIn = (tasks: HookTask[]): Linter[] =>
  LINTERS.filter((linter) => tasks.some((task) => task.linter === linter));
