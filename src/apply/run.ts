// Starts other programs: with argument arrays, a clean environment, and a way to cancel.
import { stripVTControlCharacters } from 'node:util';
import { execa } from 'execa';
import { cancellation } from '../errors.ts';
import { normalize } from '../formats/text.ts';
import { GIT_LOCATION_VARIABLES } from '../inspect/git.ts';

/** What `npm create` passes down that would send an install elsewhere, or make it skip packages. */
const MISDIRECTING =
  /^(npm_(package|lifecycle)_.*|npm_(command|execpath)|yarn_production|p?npm_config_(dry_run|global|location|(local_)?prefix|workspaces?|include_workspace_root|filter|recursive|package_lock_only|lockfile_only|frozen_lockfile|omit|only|prod|production|call|package|user_agent|json|save|loglevel))$/i;

export function cleanEnvironment(): NodeJS.ProcessEnv {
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
  input?: string;
  timeout?: number;
  /** Looks in the `node_modules/.bin` folders above `cwd` first. */
  preferLocal?: boolean;
}

export interface Result {
  /** Undefined if it did not start, or was killed. */
  exitCode: number | undefined;
  output: string;
}

export async function run([program = '', ...args]: string[], options: RunOptions): Promise<Result> {
  const { signal, env, input, ...rest } = options;
  if (signal?.aborted) throw cancellation();
  const child = execa(program, args, {
    ...rest,
    ...(input === undefined ? { stdin: 'ignore' } : { input }),
    env: { ...cleanEnvironment(), ...env },
    extendEnv: false,
    cancelSignal: signal,
    all: true,
    reject: false,
  });
  // A process that it started may hold the pipes open long after it is gone.
  child.once('exit', () =>
    setTimeout(() => [child.stdout, child.stderr].forEach((pipe) => pipe?.push(null)), 500).unref(),
  );
  const result = await child;
  if (signal?.aborted || result.signal === 'SIGINT') throw cancellation();
  return { exitCode: result.exitCode, output: result.all || result.originalMessage || '' };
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
