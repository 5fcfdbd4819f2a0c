// The wizard's rehearsal, before the confirmation, and the ways out that it offers.
import { escapePath } from '../../formats/file-sets/file-set.ts';
import { groupByFolder, relative } from '../../formats/paths.ts';
import { listed } from '../../formats/text.ts';
import type { Choices, Requested } from '../../model/choices.ts';
import type { Rehearsal, RehearsalPlan } from '../../model/rehearsal.ts';
import { pickOne } from './questions.ts';
import { hasFindings, rehearsalLines } from '../output/show-rehearsal.ts';
import type { Terminal } from '../output/terminal.ts';

/** The smallest folders that hold what was found. A file at the top stands for itself. */
function foldersOf({ reformatted, blocked }: Rehearsal, dir: string): string[] {
  const paths = [...reformatted, ...blocked].map(({ path }) => path);
  return [...groupByFolder(dir, paths)]
    .flatMap(([folder, own]) => (folder === dir ? own : folder))
    .map((path) => escapePath(relative(dir, path)));
}

/** Returns the rehearsal, and what the user asks for because of it. */
export async function askAfterRehearsal(
  terminal: Terminal,
  plan: RehearsalPlan,
  { exclude, warnOnly }: Choices,
): Promise<{ rehearsal: Rehearsal; requested: Requested }> {
  const rehearsal = await (
    await import('../output/progress.ts')
  ).rehearseWithProgress(plan, terminal, true);
  terminal.say('', ...rehearsalLines(rehearsal, plan.dir));
  if (!hasFindings(rehearsal)) return { rehearsal, requested: {} };

  const folders = foldersOf(rehearsal, plan.dir);
  const named = folders.length > 3 ? `${folders.length} folders and files` : listed(folders);
  const offers = [
    { title: 'Go on', value: {} },
    ...(plan.canExclude
      ? [{ title: `Leave out ${named}`, value: { exclude: [...exclude, ...folders] } }]
      : []),
    ...(warnOnly
      ? []
      : [{ title: 'Warn only: fix and report, but never block', value: { warnOnly: true } }]),
  ];
  if (offers.length === 1) return { rehearsal, requested: {} };
  terminal.say('');
  return {
    rehearsal,
    requested: await pickOne(terminal, 'What should the hook do about these?', offers, 0),
  };
}
