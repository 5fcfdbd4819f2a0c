// Starts other programs: with argument arrays, a clean environment and a time limit.
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { execa } from 'execa';
import { debugProgram } from '../debug.ts';
import { cancellation, failure } from '../errors.ts';
import { normalize } from '../formats/text.ts';
import { RAISE_TIME_LIMIT, timeLimit } from '../inspect/toolchain/executables.ts';
import { GIT_LOCATION_VARIABLES } from '../inspect/repo/git.ts';

/** What `npm create` passes down that would send an install elsewhere, or make it skip packages. */
const MISDIRECTING =
  /^(npm_(package|lifecycle)_.*|npm_(command|execpath)|yarn_production|p?npm_config_(dry_run|global|location|(local_)?prefix|workspaces?|include_workspace_root|filter|recursive|package_lock_only|lockfile_only|frozen_lockfile|omit|only|prod|production|call|package|user_agent|json|save|loglevel))$/i;

function cleanEnvironment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name, value]) =>
      !MISDIRECTING.test(name) &&
      !GIT_LOCATION_VARIABLES.includes(name) &&
      !['HUSKY', 'FORCE_COLOR'].includes(name) &&
      !(name === 'NODE_ENV' && value === 'production'),
  );
  return { ...Object.fromEntries(inherited), NO_COLOR: '1' };
}

export interface RunOptions {
  cwd: string;
  signal?: AbortSignal;
  env?: NodeJS.ProcessEnv;
  input?: string | Buffer;
  /** Lifts the time limit, for work that shows its progress. */
  mayTakeLong?: boolean;
  /** Names it where it runs out of time. */
  title?: string;
  /** Looks in the `node_modules/.bin` folders above `cwd` first. */
  preferLocal?: boolean;
}

export interface Result {
  /** Undefined if it did not start, or was killed. */
  exitCode: number | undefined;
  stdout: string;
  stderr: string;
  /** Both, as they came. */
  output: string;
}

const HAS_PROCESS_GROUPS = process.platform !== 'win32';
/** A package manager uses this time to put node_modules back. */
const GRACE = 5000;

function signalGroup(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(-pid, signal);
  } catch {
    return false;
  }
}

/** Ends a program and all that it started, so that nothing writes after a rollback. */
async function endTree(pid: number, ended: Promise<unknown>): Promise<void> {
  if (HAS_PROCESS_GROUPS) signalGroup(pid, 'SIGTERM');
  else await execa('taskkill', ['/pid', `${pid}`, '/t', '/f'], { reject: false, timeout: GRACE });
  await Promise.race([ended, sleep(GRACE, undefined, { ref: false })]);
  // A dead process stays in its group until it is reaped, which in a container may be never.
  for (let turn = 0; HAS_PROCESS_GROUPS && turn < 10 && signalGroup(pid, 'SIGKILL'); turn++)
    await sleep(20);
}

/** Throws if it is cancelled or runs out of time. */
export async function run(words: string[], options: RunOptions): Promise<Result> {
  const [program = '', ...args] = words;
  const { signal, env, input, mayTakeLong, title = `"${words.join(' ')}"`, ...rest } = options;
  if (signal?.aborted) throw cancellation();
  const logEnd = debugProgram(words, options.cwd);
  const child = execa(program, args, {
    ...rest,
    ...(input === undefined ? { stdin: 'ignore' } : { input }),
    env: { ...cleanEnvironment(), ...env },
    extendEnv: false,
    detached: HAS_PROCESS_GROUPS,
    all: true,
    stripFinalNewline: false,
    maxBuffer: 2 ** 29,
    reject: false,
  });
  // A process that it started may hold the pipes open long after it is gone.
  child.once('exit', async () => {
    // Many short waits, as each lets a busy machine read more of what is left in them.
    for (let turn = 0; turn < 25; turn++) await sleep(20, undefined, { ref: false });
    for (const pipe of [child.stdout, child.stderr]) pipe?.push(null);
  });
  let ending: Promise<void> | undefined;
  const end = (): void => {
    if (child.pid) ending ??= endTree(child.pid, child).then(() => void child.kill('SIGKILL'));
  };
  const timer = mayTakeLong ? undefined : setTimeout(end, timeLimit());
  signal?.addEventListener('abort', end);
  const { code, exitCode, stdout = '', stderr = '', all, originalMessage = '' } = await child;
  logEnd(exitCode);
  clearTimeout(timer);
  signal?.removeEventListener('abort', end);
  await ending;

  if (signal?.aborted) throw cancellation();
  // A script without a #! line, such as pnpm's launcher. Linux gives it to sh by itself, and macOS does not.
  if (code === 'ENOEXEC') return run(['sh', '-c', '"$0" "$@"', ...words], { ...options, title });
  const output = all || originalMessage;
  if (!ending) return { exitCode, stdout, stderr, output };
  const problem = `${title} did not end within ${timeLimit() / 1000} seconds. Run it yourself to see what it waits for. ${RAISE_TIME_LIMIT}`;
  throw failure('timed-out', `${problem}\n${tail(output)}`.trimEnd());
}

/** What Node, Java and Python print around the message of an error that nothing caught. */
const CRASH_DECOR = [
  // The place, the line of source and the caret under it.
  /^(file:|node:|\/|[A-Z]:\\).*:\d+\n.*\n *\^+ *$/gm,
  // The error's properties, which follow its last frame.
  /^\s+at .* \{\n( .*\n)*\}$/gm,
  /^[ \t]+(at \S.*|\.\.\. \d+ (more|lines matching cause).*)\n?/gm,
  /^Traceback \(most recent call last\):\n( .*\n)*/gm,
  /^Node\.js v\d.*/gm,
];

/** The end of a program's output, without stack traces. */
export const tail = (output: string, lines = 25): string =>
  CRASH_DECOR.reduce(
    (text, decor) => text.replace(decor, ''),
    normalize(stripVTControlCharacters(output)),
  )
    .replace(/\n{3,}/g, '\n\n')
    .trim()
    .split('\n')
    .slice(-lines)
    .map((line) => `  ${line}`)
    .join('\n');
