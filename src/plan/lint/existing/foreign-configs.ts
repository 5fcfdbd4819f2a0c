// lint-staged uses every config that it finds, also one in a template or a vendored folder.
import { isWithin, relative } from '../../../formats/paths.ts';
import { listedBriefly } from '../../../formats/text.ts';
import { describeConfig, type Project, type ToolConfig } from '../../../model/project.ts';
import type { Draft } from '../../draft/index.ts';
import { configPathOf } from '../config/generate.ts';
import type { Division } from './division.ts';

/** A project of its own that was set up too is not foreign. */
function foreignConfigs(project: Project): ToolConfig[] {
  const others = project.hooks.records
    .map((record) => record.project)
    .filter((dir) => !isWithin(dir, project.main.dir));
  return project.otherLintStagedConfigs.filter(
    ({ path, isForeign }) => isForeign && !others.some((dir) => isWithin(dir, path)),
  );
}

/** Returns the config to name in the hook, where that keeps lint-staged from the foreign ones. */
export function avoidForeignConfigs(
  draft: Draft,
  { usersCall, users, generated }: Division,
): string | undefined {
  const { project } = draft;
  const foreign = foreignConfigs(project);
  if (usersCall || foreign.length === 0) return undefined;
  const named = listedBriefly(foreign.map(describeConfig));
  const nested = project.otherLintStagedConfigs.filter(
    (config) => config.isForeign && !foreign.includes(config),
  );
  const paths = [...generated.map(configPathOf), ...[...users, ...nested].map(({ path }) => path)];
  const [only = '', ...more] = paths.map((path) => relative(project.main.dir, path));
  if (more.length === 0 && !only.includes('/')) {
    draft.detail(`The hook names ${only}, so that lint-staged does not also use ${named}.`);
    return only;
  }
  draft.toDo(
    `lint-staged will also use ${named} for the files there, and block them if a tool is missing. To stop that, rename that file or key.`,
  );
  return undefined;
}
