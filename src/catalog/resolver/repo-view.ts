// What the resolver may know of a repo. Inspection backs it with the disk, and a plan with its draft.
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
