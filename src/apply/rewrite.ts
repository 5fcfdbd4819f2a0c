// Brings the files that one plan has written in line with the plan that replaces it.
import type { Plan } from '../model/plan.ts';
import { writeChanges } from './files.ts';
import type { Journal } from './journal.ts';
import { savedRanges } from './save-ranges.ts';

/** Both plans were made for the same repo, and declare the same packages. */
export async function rewrite(written: Plan, wanted: Plan, journal: Journal): Promise<void> {
  const isIn = ({ changes }: Plan, path: string): boolean =>
    changes.some((own) => own.path === path);
  const undone = written.changes
    .filter(({ path }) => !isIn(wanted, path))
    .map((change) => ({ ...change, after: change.before }));
  const different = wanted.changes.filter(
    ({ path, after }) => !written.changes.some((own) => own.path === path && own.after === after),
  );
  writeChanges(wanted.root, [...different, ...undone], journal);
  // The install has narrowed the ranges in package.json, which a new text must not take back.
  const narrowed =
    wanted.install &&
    (await savedRanges({ ...wanted, changes: different }, wanted.install.manager));
  if (narrowed) writeChanges(wanted.root, [narrowed], journal);
}
