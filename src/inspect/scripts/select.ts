// Finds the packages that a runner's filters pick.
import { matchingProjects } from '../../catalog/nx/patterns.ts';
import type { NxCall, Selection, Selector } from '../../catalog/runners/runner.ts';
import { escapePath, hasWildcard } from '../../formats/file-sets/file-set.ts';
import { groupBy } from '../../formats/collections.ts';
import { matcherFor } from '../../formats/file-sets/glob-match.ts';
import { join, relative, upwards } from '../../formats/paths.ts';
import type { Package } from '../../model/project.ts';
import type { Layout } from '../packages/workspaces.ts';

/** turbo's name for the root package. */
const ROOT = '//';

export function fitting(glob: string): (text: string) => boolean {
  if (!hasWildcard(glob)) return (text) => text === glob;
  const isMatch = matcherFor(`./${glob}`);
  return (text) => text !== '' && isMatch(text);
}

export class Packages {
  readonly all: Package[];
  private readonly main: Package;
  private readonly byDir: Map<string, Package>;
  private readonly byName: Map<string, Package[]>;

  constructor({ main, workspaces }: Layout) {
    this.main = main;
    this.all = [main, ...workspaces];
    this.byDir = new Map(this.all.map((pkg) => [pkg.dir, pkg]));
    this.byName = groupBy(this.all, ({ name = '' }) => name);
  }

  /** The package whose scripts a package manager runs in this folder. */
  around(dir: string): Package | undefined {
    return this.above(dir).find((pkg) => pkg === this.main || pkg.entries.has('package.json'));
  }

  private above(dir: string): Package[] {
    return upwards(dir).flatMap((folder) => this.byDir.get(folder) ?? []);
  }

  selectForNx({ projects, exclude }: NxCall, from: string): ReturnType<Packages['select']> {
    if (!projects) {
      const [here] = this.above(from);
      const usual = here === this.main ? this.all.find(({ nx }) => nx?.isDefault) : undefined;
      return { chosen: [usual ?? here ?? []].flat(), excluded: [] };
    }
    const all = this.all.map((pkg) => ({
      pkg,
      ...(pkg.nx ?? { name: pkg.name ?? '', root: relative(this.main.dir, pkg.dir), tags: [] }),
    }));
    const matching = (patterns: string[]): Package[] =>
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

  /** `excluded` are those that a negated filter takes out. */
  select({ selectors, root }: Selection, from: string): { chosen: Package[]; excluded: Package[] } {
    const picked = (isNegated: boolean): Package[] =>
      selectors
        .filter((selector) => Boolean(selector.isNegated) === isNegated)
        .flatMap((selector) => this.withRelatives(selector, this.matching(selector, from)));
    const wanted = selectors.every(({ isNegated }) => isNegated) ? this.all : picked(false);
    const excluded = new Set(picked(true));
    const chosen = new Set(root === 'always' ? [this.main, ...wanted] : wanted);
    if (root === 'never') chosen.delete(this.main);
    return { chosen: [...chosen].filter((pkg) => !excluded.has(pkg)), excluded: [...excluded] };
  }

  private matching({ name, dir, isPrivate }: Selector, from: string): Package[] {
    const place =
      dir === undefined ? undefined : join(hasWildcard(dir) ? escapePath(from) : from, dir);
    const isThere = place === undefined ? () => true : fitting(place);
    return this.named(name).filter(
      (pkg) => isThere(pkg.dir) && (!isPrivate || pkg.manifest.private === true),
    );
  }

  private named(glob: string | undefined): Package[] {
    if (glob === undefined) return this.all;
    if (glob === ROOT) return [this.main];
    const isMatch = fitting(glob);
    const found = this.byName.get(glob) ?? this.all.filter(({ name = '' }) => isMatch(name));
    if (found.length > 0) return found;
    // A scope may be left out where the rest names one package.
    const unscoped = this.all.filter(({ name = '' }) => isMatch(name.replace(/^@.*\//, '')));
    return unscoped.length === 1 ? unscoped : [];
  }

  private withRelatives(selector: Selector, start: Package[]): Package[] {
    const closure = (next: (pkg: Package) => Package[]): Package[] => {
      const found = new Set(start.flatMap(next));
      for (const pkg of found) for (const other of next(pkg)) found.add(other);
      return [...found];
    };
    const dependencies = (pkg: Package): Package[] =>
      Object.keys(pkg.dependencies).flatMap((name) => this.byName.get(name) ?? []);
    const dependents = ({ name = '' }: Package): Package[] =>
      this.all.filter((pkg) => Object.hasOwn(pkg.dependencies, name));
    return [
      ...(selector.skipsSelf ? [] : start),
      ...(selector.withDependencies ? closure(dependencies) : []),
      ...(selector.withDependents ? closure(dependents) : []),
    ];
  }
}
