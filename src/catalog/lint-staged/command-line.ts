// Reads a call of lint-staged. https://github.com/lint-staged/lint-staged#command-line-flags
import { join } from '../../formats/paths.ts';
import { parseLine, type Syntax } from '../option-table.ts';
import { argumentsTo, type Command } from '../resolver/index.ts';

const SYNTAX: Syntax<'forTasks' | 'skipsRevert'> = {
  options: {
    forTasks: 'config|c= cwd= concurrent|p= relative|r shell|x=?',
    skipsRevert: 'no-revert no-stash fail-on-changes diff=',
  },
};

export const IN_ORDER = ['--concurrent', 'false'];

export interface LintStagedCall extends Pick<Command, 'env' | 'ignoresFailure'> {
  args: string[];
  /** Where it is started. */
  startDir: string;
  /** It sees only the files below this folder. */
  dir: string;
  /** The one config that it is told to use, from the Git root. */
  config: string | undefined;
  /** One glob's tasks end before those of the next start. */
  runsInOrder: boolean;
  /** After a failure it resets the working tree. */
  reverts: boolean;
}

/** Undefined for another program. */
export function readLintStagedCall(
  command: Pick<Command, 'words' | 'dir' | 'env' | 'ignoresFailure'>,
): LintStagedCall | undefined {
  const { words, dir, env, ignoresFailure } = command;
  const args = argumentsTo('lint-staged', words);
  if (!args) return undefined;
  // As in `${no_reset:+--no-revert}`, an option that the shell may add counts as given.
  const given = args.flatMap((arg) => /^\$\{\w+:\+(.*)\}$/.exec(arg)?.[1]?.split(' ') ?? arg);
  const { options } = parseLine(SYNTAX, given);
  const valueOf = (option: string): string | undefined =>
    options.findLast(({ name }) => name === option)?.values[0];
  const config = valueOf('--config');
  return {
    args,
    env,
    ignoresFailure,
    startDir: dir,
    dir: join(dir, valueOf('--cwd') ?? ''),
    config: config && join(dir, config),
    runsInOrder: ['false', '1'].includes(valueOf('--concurrent') ?? ''),
    reverts: !options.some(({ kind }) => kind === 'skipsRevert'),
  };
}

/** The options that decide which tasks run, and how. The others are about output and backups. */
export const optionsForTasks = ({ args }: LintStagedCall): string[] =>
  parseLine(SYNTAX, args).options.flatMap(({ kind, words }) => (kind === 'forTasks' ? words : []));
