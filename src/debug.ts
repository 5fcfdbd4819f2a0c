// The log of --debug. Any layer writes to it, and only cli/ prints it.
import { channel } from 'node:diagnostics_channel';

/** A channel is found by its name, so the bundles share it although each has a copy of this file. */
export const debugLog = channel('create-hook-setup');

/** Never give it a program's output or a value from the environment, as either may hold a secret. */
export const debug = (line: string): void => debugLog.publish(line);

/** Call it before a program starts, and its result with the exit code afterwards. */
export function debugProgram(words: string[], cwd: string): (exitCode?: number | null) => void {
  if (!debugLog.hasSubscribers) return () => {};
  const started = Date.now();
  const line = words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : JSON.stringify(word)));
  return (exitCode) =>
    debug(
      `ran ${line.join(' ')} (in ${cwd}, exit code ${exitCode ?? 'none'}, ${Date.now() - started} ms)`,
    );
}
