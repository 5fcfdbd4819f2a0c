// What the resolver may know of a repo. Inspection backs it with the disk, and a plan with its draft.
import type { Project } from '../../model/project.ts';
import { Packages } from './packages.ts';

export interface RepoView {
  packages: Packages;
  /** The text of a file, by its path from the Git root. */
  read(path: string): string | undefined;
  has(path: string): boolean;
}

/** A repo of which only one package's scripts are known. */
export function viewOfScripts(scripts: Record<string, string>): RepoView {
  const main = { dir: '', name: undefined, manifest: {}, entries: new Set<string>(), scripts };
  return {
    packages: new Packages({ main: { ...main, dependencies: {} }, workspaces: [] }),
    read: () => undefined,
    has: () => false,
  };
}

const views = new WeakMap<Project, RepoView>();

/** The repo as inspection found it. */
export function viewOfProject(project: Project): RepoView {
  const view = views.get(project) ?? {
    packages: new Packages(project),
    read: (path) => project.files.get(path)?.text,
    has: (path) => project.files.has(path),
  };
  views.set(project, view);
  return view;
}
