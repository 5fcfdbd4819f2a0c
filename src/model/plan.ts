// A Plan is plain data. Paths are relative to `root`.
import type { Encoding } from '../formats/text.ts';
import type { StyleQuestion } from './code-style.ts';
import type { TypesQuestion } from './file-types.ts';
import type { RehearsalPlan } from './rehearsal.ts';
import type { ScriptAnswer } from './script-facts.ts';
import type { ManagerName } from './toolchain-facts.ts';

export interface FileChange {
  path: string;
  /** null where there is no file. */
  before: string | null;
  after: string | null;
  /** How the file on disk is encoded. UTF-16 is written back as UTF-8. */
  encoding: Encoding;
  executable?: boolean;
}

export interface Command {
  dir: string;
  words: string[];
  env?: Record<string, string>;
}

export interface LinterProbe extends Command {
  title: string;
  input?: string;
  started: number[];
}

export interface HookProbe {
  hook: string;
  /** Our lines alone, to run in place of a hook that also holds lines with side effects. */
  substitute?: string;
  message?: string;
  /** `judged`: commitlint gave a verdict, whichever the user's own rules call for. */
  expect: 'pass' | 'reject' | 'judged';
}

export interface Remarks {
  /** What the reader would act on. */
  notes: string[];
  /** What only explains the plan. Only --dry-run and --json show it. */
  details: string[];
  /** What will not work until the user acts. It is shown after the notes. */
  toDos: string[];
}

export interface Plan extends Remarks {
  root: string;
  /** The project's folder. */
  dir: string;
  /** The absolute path of the folder with the repo's config. */
  gitDir: string;
  gitInit: boolean;
  /** In the order to write them. */
  changes: FileChange[];
  /** The repo's own core.hooksPath when the plan was made. */
  hooksPath: string | undefined;
  /** That value is this worktree's own. */
  hasWorktreeHooksPath: boolean;
  /** A null value unsets the key. */
  gitConfig: { key: string; value: string | null }[];
  /** With `onlyAddsTools`, the repo's own packages are in place already and stay as they are. */
  install?: { manager: ManagerName; args: string[]; onlyAddsTools: boolean };
  /** What the linters have yet to be asked. With their answers, the plan is made again. */
  questions?: TypesQuestion[];
  styleQuestion?: StyleQuestion;
  /** Once that is answered: the formatter, and what it is set to as a sentence without its full stop. */
  fitted?: { linter: string; text: string };
  /** tsc runs whose verdict the added packages could change. */
  typeChecks?: (Command & { tsconfig: string })[];
  /** Runs husky's installer for this folder. */
  activate?: { hooksDir: string; node: string[] };
  /** Deletes husky's `_` folder in this one. */
  deactivate?: string;
  /** Runs the repo's formatter over new files whose style cannot be told by reading its config. */
  format?: Command & { paths: string[] };
  verify?: {
    hooksDir: string;
    gitVersion: string;
    hooks: HookProbe[];
    linters: LinterProbe[];
    /** The hook's tasks, which the plan's own changes must pass. */
    tasks?: RehearsalPlan;
  };
  rehearsal?: RehearsalPlan;
  /** What each linter gets, a line each. */
  scope: string[];
  scripts: ScriptAnswer[];
  /** What the hooks do, in Git's order. `does` completes "The hook ...". */
  summary: { hook: string; does: string }[];
  nextSteps: string[];
  /** It has a hook step, a file or a section of its own, beyond converting what the repo has. */
  addsSomething?: boolean;
}

export const isEmpty = (plan: Plan): boolean =>
  plan.changes.length + plan.gitConfig.length === 0 &&
  !(plan.gitInit || plan.install || plan.activate || plan.deactivate);

export const actionOf = ({ before, after }: FileChange): 'create' | 'update' | 'delete' => {
  if (before === null) return 'create';
  return after === null ? 'delete' : 'update';
};

/** What turns the files of one plan into those of another, where both were made for the same repo. */
export function changesBetween(written: Plan, wanted: Plan): FileChange[] {
  const changeIn = ({ changes }: Plan, path: string): FileChange | undefined =>
    changes.find((change) => change.path === path);
  const undone = written.changes
    .filter(({ path }) => !changeIn(wanted, path))
    .map((change) => ({ ...change, after: change.before }));
  return [...wanted.changes, ...undone].flatMap((change) => {
    const earlier = changeIn(written, change.path);
    if (!earlier) return change;
    return earlier.after === change.after ? [] : { ...change, before: earlier.after };
  });
}
