// The project that the wizard works on, also outside Git and above several projects.
import path from 'node:path';
import { FOREIGN_FOLDER } from '../../catalog/generated-files.ts';
import { Stop } from '../../errors.ts';
import { escapePath } from '../../formats/file-sets/index.ts';
import { portable } from '../../formats/paths.ts';
import { inspect, type InspectOptions } from '../../inspect/index.ts';
import type { NoManifest } from '../../inspect/packages/workspaces.ts';
import type { Project } from '../../model/project.ts';
import type { Terminal } from '../output/terminal.ts';
import { pickSome, untilHonoured, withAside } from './questions.ts';

/** Outside Git the plan starts with `git init`. */
export const inspectAnywhere = (search: InspectOptions): Promise<Project> =>
  inspect(search).catch((error) => {
    if (!(error instanceof Stop && error.code === 'not-a-git-repo')) throw error;
    return inspect({ ...search, assumeRepo: true });
  });

interface Found {
  project: Project;
  /** How to find it again. */
  search: InspectOptions;
  /** The projects that the user has not picked. */
  exclude: string[];
}

/** One project gets the tools itself. Several share a new package.json above them. */
async function pickProjects(
  terminal: Terminal,
  given: InspectOptions,
  projects: string[],
): Promise<Found> {
  const offers = projects.map((value) => ({ title: value, value }));
  const usual = projects.filter((dir) => !FOREIGN_FOLDER.test(`${dir}/`));
  const aside = projects.length > 1 ? '(several share a new package.json here)' : undefined;
  const picked = await untilHonoured(
    terminal,
    () => pickSome(terminal, withAside('Projects', aside), offers, usual),
    ({ length }) => (length > 0 ? [] : ['Pick at least one project.']),
  );
  const [first = '', second] = picked;
  const search = second
    ? { ...given, assumeManifest: true }
    : { ...given, cwd: portable(path.join(given.cwd, first)) };
  const exclude = second ? usual.filter((dir) => !picked.includes(dir)).map(escapePath) : [];
  return { project: await inspectAnywhere(search), search, exclude };
}

export const findProject = (terminal: Terminal, search: InspectOptions): Promise<Found> =>
  inspectAnywhere(search).then(
    (project) => ({ project, search, exclude: [] }),
    (error: Partial<NoManifest>) => {
      if (!error.projects?.length) throw error;
      return pickProjects(terminal, search, error.projects);
    },
  );
