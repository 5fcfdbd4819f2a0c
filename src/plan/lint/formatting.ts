import { relative } from '../../formats/paths.ts';
import type { Plan } from '../../model/plan.ts';
import type { Claims, Draft } from '../draft/index.ts';
import type { Linting } from './plan.ts';
import { programFor } from './probes.ts';
import { commandFor } from './tasks.ts';

/** Only for new files whose layout we cannot be sure of. */
export function planFormatting(
  draft: Draft,
  linting: Linting,
  { files: generated }: Claims,
): Plan['format'] {
  const { project } = draft;
  const [root] = linting.units;
  const group = root?.groups.find(
    ({ extensions, tasks }) => extensions.includes('json') && tasks.at(-1)?.formats,
  );
  const task = group?.tasks.at(-1);
  const paths = draft
    .changes()
    .filter(({ path, before }) => generated.has(path) || (before === null && path.endsWith('.md')))
    .map(({ path }) => path)
    .filter(
      (path) => /\.(mjs|yml|md)$/.test(path) || (path.endsWith('.json') && !draft.style.isCertain),
    );
  if (!root || !task || paths.length === 0) return undefined;
  const [, ...args] = commandFor(project, root, task, 'fix');
  const files = paths.map((path) => relative(project.main.dir, path));
  return {
    dir: project.main.dir,
    words: [...programFor(project, root, task), ...args, ...files],
    paths,
  };
}
