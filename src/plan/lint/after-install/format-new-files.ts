import { isIn } from '../../../formats/file-sets/compare.ts';
import { relative } from '../../../formats/paths.ts';
import type { Plan } from '../../../model/plan.ts';
import type { Claims, Draft } from '../../draft/index.ts';
import { commandFor, flagsOf, programFor } from '../config/command-line.ts';
import type { Linting } from '../plan.ts';

/** Only for new files that the hook would format, and whose layout we cannot be sure of. */
export function planFormatting(draft: Draft, linting: Linting, { files }: Claims): Plan['format'] {
  const { project } = draft;
  const [root] = linting.units;
  const job = root?.jobs.findLast(
    ({ formats, abilities, dir }) =>
      formats && dir === root.pkg.dir && abilities.formats?.includes('json'),
  );
  if (!root || !job) return undefined;
  const isCertain = draft.style.isCertain && flagsOf(job).length === 0 && job.linter.formatOptions;
  const unsure = draft
    .changes()
    .filter(({ path, before }) => files.has(path) || (before === null && path.endsWith('.md')))
    .map(({ path }) => path)
    .filter((path) => /\.(mjs|yml|md)$/.test(path) || (path.endsWith('.json') && !isCertain));
  const paths = unsure.filter(
    (path) => isIn(job.reach.include)(path) && !isIn(job.reach.exclude)(path),
  );
  if (paths.length === 0) return undefined;
  const command = commandFor(project, job, {
    mode: 'fix',
    program: programFor(project, root, job),
  });
  const words = [...command, ...paths.map((path) => relative(job.dir, path))];
  return { dir: job.dir, words, env: job.facts.run?.env, paths };
}
