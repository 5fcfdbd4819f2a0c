// Lets one run at a time change a repo. Two installs at once would break node_modules.
import path from 'node:path';
import { failure, messageOf, refusal } from '../errors.ts';

/** A run renews its lock every second, so one that is this old was left by a killed run. */
const STALE_SECONDS = 5;

/** The lock is released when this process ends. */
export async function lockRepo(gitDir: string): Promise<void> {
  const { lock } = await import('proper-lockfile');
  await lock(path.join(gitDir, 'hook-setup'), {
    realpath: false,
    update: 1000,
    stale: STALE_SECONDS * 1000,
    retries: { retries: STALE_SECONDS + 2, minTimeout: 1000, factor: 1 },
    // The default ends the process, with its work half done.
    onCompromised() {},
  }).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ELOCKED'
      ? refusal(
          'already-running',
          'Another run of create-hook-setup is working in this repo. Let it finish, and run this again.',
        )
      : failure(
          'write-failed',
          `Could not write to ${gitDir}: ${messageOf(error)}. Check the permissions and the free space there.`,
        );
  });
}
