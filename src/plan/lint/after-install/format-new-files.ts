import { isIn } from '../../../formats/file-sets/index.ts';
import { relative } from '../../../formats/paths.ts';
import type { Plan } from '../../../model/plan.ts';
import type { Claims, Draft } from '../../draft/index.ts';
import { commandFor, flagsOf, programFor } from '../config/command-line.ts';
import type { Linting } from '../plan.ts';

/** Only for new files that the hook would format, and whose layout we cannot be sure of. */
export function planFormatting(draft: Draft, linting: Linting, { files }: Claims): Plan['format'] {
  const { project } = draft;
  const [root] = linting.configs;
  const task = root?.tasks.findLast(
    ({ formats, abilities, dir }) =>
      formats && dir === root.pkg.dir && abilities.formats?.includes('json'),
  );
  if (!root || !task) return undefined;
  const isCertain =
    draft.style.isCertain && flagsOf(task).length === 0 && task.linter.formatOptions;
  const unsure = draft
    .changes()
    .filter(({ path, before }) => files.has(path) || (before === null && path.endsWith('.md')))
    .map(({ path }) => path)
    .filter((path) => /\.(mjs|yml|md)$/.test(path) || (path.endsWith('.json') && !isCertain));
  const paths = unsure.filter(
    (path) => isIn(task.files.include)(path) && !isIn(task.files.exclude)(path),
  );
  if (paths.length === 0) return undefined;
  const command = commandFor(project, task, {
    mode: 'fix',
    program: programFor(project, root, task),
  });
  const words = [...command, ...paths.map((path) => relative(task.dir, path))];
  return { dir: task.dir, words, env: task.facts.run?.env, paths };
}
