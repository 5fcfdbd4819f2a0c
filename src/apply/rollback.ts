// Undoes a run that has failed, and says how that leaves the repo.
import path from 'node:path';
import { Stop, failure, messageOf } from '../errors.ts';
import { portable } from '../formats/paths.ts';
import { listed, listedBriefly, unique } from '../formats/text.ts';
import type { Journal, Leftovers } from './journal.ts';

function describe(journal: Journal, { kept, untouched, putAside, failed }: Leftovers): string {
  if (journal.isEmpty && !journal.changedPackages) return 'Nothing was changed.';
  const merged = unique(kept).filter((name) => !untouched.includes(name));
  const folder = (): string => portable(path.resolve(journal.folder));
  const isWhole = failed.length + untouched.length === 0;
  return [
    failed.length > 0 && `Could not put back ${listed(failed)}. The backups are in ${folder()}.`,
    untouched.length > 0 &&
      `Left untouched, as someone changed it meanwhile: ${listed(unique(untouched))}.`,
    `This run's ${isWhole ? '' : 'other '}changes to your files and Git config are undone.`,
    merged.length > 0 && `What someone changed meanwhile is kept: ${listed(merged)}.`,
    putAside.length > 0 &&
      `If you saved ${listedBriefly(putAside.toSorted())} meanwhile, your version is in ${folder()}.`,
    journal.changedPackages && 'A plain install brings node_modules back in line.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Returns the error to throw. */
export async function rollBack(journal: Journal, error: unknown): Promise<unknown> {
  const leftovers = await journal.rollBack();
  const state = describe(journal, leftovers);
  journal.close(leftovers);
  if (!(error instanceof Error)) return error;
  const stop = 'syscall' in error ? failure('write-failed', `${messageOf(error)}.`) : error;
  const isPlainRefusal = stop instanceof Stop && stop.exitCode === 2 && journal.isEmpty;
  if (!isPlainRefusal) stop.message += `\n${state}`;
  return stop;
}
