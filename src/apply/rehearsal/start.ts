// Starts one linter, and ends it with all that it started.
import { execa } from 'execa';
import { cleanEnvironment } from '../run.ts';

export interface Printed {
  exitCode: number | undefined;
  output: string;
  stdout: string;
}

export interface Start {
  cwd: string;
  env: NodeJS.ProcessEnv;
  input?: Buffer;
  signal: AbortSignal;
}

const HAS_PROCESS_GROUPS = process.platform !== 'win32';

/** Undefined if it was ended. */
export async function startLinter(
  [program = '', ...args]: string[],
  start: Start,
): Promise<Printed | undefined> {
  const { cwd, env, input, signal } = start;
  if (signal.aborted) return undefined;
  const child = execa(program, args, {
    cwd,
    ...(input ? { input } : { stdin: 'ignore' }),
    env: { ...cleanEnvironment(), ...env },
    extendEnv: false,
    preferLocal: true,
    detached: HAS_PROCESS_GROUPS,
    stripFinalNewline: false,
    maxBuffer: 2 ** 29,
    reject: false,
  });
  const end = (): void => {
    try {
      if (HAS_PROCESS_GROUPS && child.pid) process.kill(-child.pid, 'SIGKILL');
      else void execa('taskkill', ['/pid', String(child.pid), '/t', '/f'], { reject: false });
    } catch {
      // It has ended by itself.
    }
  };
  signal.addEventListener('abort', end);
  const { exitCode, stdout = '', stderr = '', originalMessage = '' } = await child;
  signal.removeEventListener('abort', end);
  if (signal.aborted) return undefined;
  return { exitCode, stdout, output: stdout || stderr ? `${stdout}\n${stderr}` : originalMessage };
}
