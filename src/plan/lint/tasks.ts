// Decides which linter runs on which file type, in which folder.
import { LINTERS } from '../../catalog/linters/index.ts';
import type { Call, Linter } from '../../catalog/linters/linter.ts';
import { LOCKFILES } from '../../catalog/package-managers/index.ts';
import { TOOLS } from '../../catalog/tools.ts';
import { join, relative } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import { floorOf } from '../../formats/versions.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import type { Package, Project } from '../../model/project.ts';

export interface Task {
  linter: Linter;
  facts: LinterFacts;
  formats: boolean;
}

/** File types that get the same tasks, in the order they run. */
export interface Group {
  extensions: string[];
  tasks: Task[];
}

/** A folder from which linters run: the project's, or that of a package with tools of its own. */
export interface Unit {
  pkg: Package;
  groups: Group[];
  caveats: { linter: Linter; text: string }[];
}

const factsIn = (pkg: Package, linter: Linter): LinterFacts | undefined =>
  pkg.linters.find(({ name }) => name === linter.name);

export function rootFacts(project: Project, linter: Linter): LinterFacts {
  const facts = factsIn(project.main, linter);
  if (!facts) throw new Error(`${linter.name} was not inspected`);
  return facts;
}

export const detectedLinters = (project: Project): string[] =>
  LINTERS.filter((linter) =>
    [project.main, ...project.workspaces].some((pkg) => factsIn(pkg, linter)?.used),
  ).map(({ name }) => name);

function unitFor(pkg: Package, available: Omit<Task, 'formats'>[]): Unit {
  const able = available.map((task) => ({ ...task, ...task.linter.abilities(task.facts) }));
  const extensions = unique(able.flatMap(({ lints = [], formats = [] }) => [...lints, ...formats]));
  const groups = new Map<string, Group>();

  for (const extension of extensions) {
    const formatters = able.filter(({ formats }) => formats?.includes(extension));
    const owner = formatters.find(({ facts }) => facts.config) ?? formatters[0];
    const linting = able.filter(
      (task) =>
        task !== owner &&
        task.lints?.includes(extension) &&
        !owner?.linter.replaces?.includes(task.linter.name),
    );
    const tasks = [...linting, ...(owner ? [owner] : [])].map(({ linter, facts }) => ({
      linter,
      facts,
      formats: linter === owner?.linter,
    }));
    const key = tasks.map(({ linter, formats }) => `${linter.name}:${formats}`).join();
    const group = groups.get(key) ?? { extensions: [], tasks };
    group.extensions.push(extension);
    groups.set(key, group);
  }
  const caveats = able.flatMap(({ linter, caveats = [] }) =>
    caveats.map((text) => ({ linter, text })),
  );
  return { pkg, groups: [...groups.values()], caveats };
}

/** The project's own unit comes first. */
export function lintUnits(project: Project, chosen: string[]): [Unit, ...Unit[]] {
  const detected = detectedLinters(project);
  const linters = LINTERS.filter(({ name }) => chosen.includes(name));
  const availableIn = (pkg: Package): Omit<Task, 'formats'>[] =>
    linters.flatMap((linter) => {
      const facts = linter.native ? rootFacts(project, linter) : factsIn(pkg, linter);
      if (detected.includes(linter.name)) return facts?.used ? [{ linter, facts }] : [];
      const added = facts?.from === 'nowhere' ? TOOLS[linter.package ?? ''] : undefined;
      return facts
        ? [{ linter, facts: { ...facts, version: floorOf(added?.majors[0].range) } }]
        : [];
    });
  const shape = ({ groups }: Unit): string =>
    JSON.stringify(
      groups.map(({ extensions, tasks }) => [extensions, tasks.map(({ linter }) => linter.name)]),
    );

  const root = unitFor(project.main, availableIn(project.main));
  const own = project.workspaces
    .filter((pkg) => pkg.linters.length > 0)
    .map((pkg) => unitFor(pkg, availableIn(pkg)))
    .filter(
      (unit) =>
        shape(unit) !== shape(root) || tasksOf(unit).some(({ facts }) => facts.needsOwnFolder),
    );
  return [root, ...own];
}

/** Each linter once. */
export const tasksOf = (unit: Unit): Task[] => [
  ...new Map(unit.groups.flatMap(({ tasks }) => tasks).map((task) => [task.linter, task])).values(),
];

/** The linters that got at least one file type. */
export function wiredLinters(units: Unit[]): Linter[] {
  const wired = new Set(units.flatMap(tasksOf).map(({ linter }) => linter));
  return LINTERS.filter((linter) => wired.has(linter));
}

export function commandFor(project: Project, unit: Unit, task: Task, mode: Call['mode']): string[] {
  const pathTo = (path: string): string =>
    relative(unit.pkg.dir, join(project.main.dir, path)) || '.';
  return task.linter.command(task.facts, {
    mode,
    formats: task.formats,
    native: project.native,
    pathTo,
  });
}

/** The lockfiles that these file types would take in. */
export const lockfilesAmong = (extensions: string[]): string[] =>
  LOCKFILES.filter((name) => extensions.some((extension) => name.endsWith(`.${extension}`)));

export function globFor(extensions: string[]): string {
  const stems = lockfilesAmong(extensions).map((name) => name.replace(/\.\w+$/, ''));
  const stem = stems.length > 0 ? `!(${stems.join('|')})` : '*';
  return `${stem}.${extensions.length > 1 ? `{${extensions.join()}}` : extensions.join()}`;
}
