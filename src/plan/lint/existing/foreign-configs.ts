// lint-staged uses every config that it finds, also one in a template or a vendored folder.
import { findBlocks } from '../../../formats/own-lines/marked-blocks.ts';
import { isWithin, relative } from '../../../formats/paths.ts';
import { listedBriefly, toLines } from '../../../formats/text.ts';
import { describeConfig, type Project, type ToolConfig } from '../../../model/project.ts';
import { attributesPath, type Draft } from '../../draft/index.ts';
import { configPathOf } from '../config/generate.ts';
import type { Shares } from './division.ts';

/** A project of its own that was set up too is no stray. */
function strayConfigs(project: Project): ToolConfig[] {
  const others = findBlocks(toLines(project.files.get(attributesPath(project))?.text ?? ''))
    .map((block) => block.project)
    .filter((dir) => !isWithin(dir, project.main.dir));
  return project.otherLintStagedConfigs.filter(
    ({ path, isForeign }) => isForeign && !others.some((dir) => isWithin(dir, path)),
  );
}

/** Returns the config to name in the hook, where that keeps lint-staged from the strays. */
export function keepStraysOff(
  draft: Draft,
  { usersCall, users, generated }: Shares,
): string | undefined {
  const { project } = draft;
  const strays = strayConfigs(project);
  if (usersCall || strays.length === 0) return undefined;
  const named = listedBriefly(strays.map(describeConfig));
  const nested = project.otherLintStagedConfigs.filter(
    (config) => config.isForeign && !strays.includes(config),
  );
  const paths = [...generated.map(configPathOf), ...[...users, ...nested].map(({ path }) => path)];
  const [only = '', ...more] = paths.map((path) => relative(project.main.dir, path));
  if (more.length === 0 && !only.includes('/')) {
    draft.note(`The hook names ${only}, so that lint-staged does not also use ${named}.`);
    return only;
  }
  draft.toDo(
    `lint-staged will also use ${named} for the files there, and block them if a tool is missing. To stop that, rename that file or key.`,
  );
  return undefined;
}
