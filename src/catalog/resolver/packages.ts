// A workspace's packages, and those that a runner's filters select.
import { escapePath, hasWildcard, matcherFor } from '../../formats/file-sets/index.ts';
import { groupBy } from '../../formats/collections.ts';
import { join, relative, upwards } from '../../formats/paths.ts';
import type { Package } from '../../model/project.ts';
import { matchingProjects } from '../nx/patterns.ts';
import type { ChildCommand, NxOptions, Selection, Selector } from '../runners/runner.ts';
import { obstacleInGlob, obstacleInWord } from './limits.ts';

export type WorkspacePackage = Pick<
  Package,
  'dir' | 'name' | 'manifest' | 'entries' | 'scripts' | 'dependencies' | 'nx' | 'subproject'
>;

export interface Selected {
  chosen: WorkspacePackage[];
  /** Those that a negated filter takes out. */
  excluded: WorkspacePackage[];
}

/** turbo's name for the root package. */
const ROOT = '//';

function fitting(glob: string): (text: string) => boolean {
  if (!hasWildcard(glob)) return (text) => text === glob;
  const isMatch = matcherFor(`./${glob}`);
  return (text) => text !== '' && isMatch(text);
}

/** In place of filters that cannot be read, it selects every package and names the obstacle. */
export function withReadableFilters(child: ChildCommand): ChildCommand {
  const { packages, nx, dir } = child;
  const globs = (packages?.selectors ?? []).flatMap((selector) => [selector.name, selector.dir]);
  const obstacle = [dir, ...globs, ...(nx?.projects ?? []), ...(nx?.exclude ?? [])]
    .map((glob) => glob && glob !== ROOT && (obstacleInWord(glob) ?? obstacleInGlob(glob)))
    .find(Boolean);
  if (!obstacle) return child;
  return {
    ...child,
    dir: undefined,
    packages: packages && { selectors: [], root: 'never' },
    nx: nx && { ...nx, projects: ['*'], exclude: [] },
    obstacle: child.obstacle ?? obstacle,
  };
}

/** Its first filter is this package's exact name. */
export const namesPackage = ({ packages }: ChildCommand, { name }: WorkspacePackage): boolean =>
  [name, ROOT].includes(packages?.selectors[0]?.name ?? '');

export class Packages {
  readonly all: WorkspacePackage[];
  readonly main: WorkspacePackage;
  private readonly byDir: Map<string, WorkspacePackage>;
  private readonly byName: Map<string, WorkspacePackage[]>;

  constructor({ main, workspaces }: { main: WorkspacePackage; workspaces: WorkspacePackage[] }) {
    this.main = main;
    this.all = [main, ...workspaces];
    this.byDir = new Map(this.all.map((pkg) => [pkg.dir, pkg]));
    this.byName = groupBy(this.all, ({ name = '' }) => name);
  }

  /** The package whose scripts a package manager runs in this folder. */
  around(dir: string): WorkspacePackage | undefined {
    return this.above(dir).find((pkg) => pkg === this.main || pkg.entries.has('package.json'));
  }

  /** Undefined for a command that has no filters, and so stays where it is. */
  selectedBy({ nx, packages }: ChildCommand, from: string): Selected | undefined {
    return nx ? this.selectForNx(nx, from) : packages && this.select(packages, from);
  }

  private above(dir: string): WorkspacePackage[] {
    return upwards(dir).flatMap((folder) => this.byDir.get(folder) ?? []);
  }

  private selectForNx({ projects, exclude }: NxOptions, from: string): Selected {
    if (!projects) {
      const [here] = this.above(from);
      const usual = here === this.main ? this.all.find(({ nx }) => nx?.isDefault) : undefined;
      return { chosen: [usual ?? here ?? []].flat(), excluded: [] };
    }
    const all = this.all.map((pkg) => ({
      pkg,
      ...(pkg.nx ?? { name: pkg.name ?? '', root: relative(this.main.dir, pkg.dir), tags: [] }),
    }));
    const matching = (patterns: string[]): WorkspacePackage[] =>
      matchingProjects(all, patterns).map(({ pkg }) => pkg);
    const wanted = new Set(matching(projects));
    const negated = projects.flatMap((pattern) => /^!(.+)/.exec(pattern)?.[1] ?? []);
    const excluded = new Set([
      ...matching(negated).filter((pkg) => !wanted.has(pkg)),
      ...matching(exclude),
    ]);
    const chosen = [...wanted].filter((pkg) => !excluded.has(pkg) && (pkg.nx || pkg !== this.main));
    return { chosen, excluded: [...excluded] };
  }

  private select({ selectors, root }: Selection, from: string): Selected {
    const picked = (isNegated: boolean): WorkspacePackage[] =>
      selectors
        .filter((selector) => Boolean(selector.isNegated) === isNegated)
        .flatMap((selector) => this.withRelatives(selector, this.matching(selector, from)));
    const wanted = selectors.every(({ isNegated }) => isNegated) ? this.all : picked(false);
    const excluded = new Set(picked(true));
    const chosen = new Set(root === 'always' ? [this.main, ...wanted] : wanted);
    if (root === 'never') chosen.delete(this.main);
    const isChosen = (pkg: WorkspacePackage): boolean => !excluded.has(pkg) && !pkg.subproject;
    return { chosen: [...chosen].filter(isChosen), excluded: [...excluded] };
  }

  private matching({ name, dir, isPrivate }: Selector, from: string): WorkspacePackage[] {
    const place =
      dir === undefined ? undefined : join(hasWildcard(dir) ? escapePath(from) : from, dir);
    const isThere = place === undefined ? () => true : fitting(place);
    return this.named(name).filter(
      (pkg) => isThere(pkg.dir) && (!isPrivate || pkg.manifest.private === true),
    );
  }

  private named(glob: string | undefined): WorkspacePackage[] {
    if (glob === undefined) return this.all;
    if (glob === ROOT) return [this.main];
    const isMatch = fitting(glob);
    const found = this.byName.get(glob) ?? this.all.filter(({ name = '' }) => isMatch(name));
    if (found.length > 0) return found;
    // A scope may be left out where the rest names one package.
    const unscoped = this.all.filter(({ name = '' }) => isMatch(name.replace(/^@.*\//, '')));
    return unscoped.length === 1 ? unscoped : [];
  }

  private withRelatives(selector: Selector, start: WorkspacePackage[]): WorkspacePackage[] {
    const closure = (next: (pkg: WorkspacePackage) => WorkspacePackage[]): WorkspacePackage[] => {
      const found = new Set(start.flatMap(next));
      for (const pkg of found) for (const other of next(pkg)) found.add(other);
      return [...found];
    };
    const dependencies = (pkg: WorkspacePackage): WorkspacePackage[] =>
      Object.keys(pkg.dependencies).flatMap((name) => this.byName.get(name) ?? []);
    const dependents = ({ name = '' }: WorkspacePackage): WorkspacePackage[] =>
      this.all.filter((pkg) => Object.hasOwn(pkg.dependencies, name));
    return [
      ...(selector.skipsSelf ? [] : start),
      ...(selector.withDependencies ? closure(dependencies) : []),
      ...(selector.withDependents ? closure(dependents) : []),
    ];
  }
}
