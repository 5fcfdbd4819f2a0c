// Decides which linter runs on which files, and which folders need a lint-staged config for that.
import { LINTERS } from '../../../catalog/linters/index.ts';
import type { Linter } from '../../../catalog/linters/shared/linter.ts';
import { moveRun } from '../../../catalog/linters/shared/cwd.ts';
import { TOOLS } from '../../../catalog/tools.ts';
import { placedIn, seenFrom, type Pattern } from '../../../formats/file-sets/index.ts';
import { upwards } from '../../../formats/paths.ts';
import { listed } from '../../../formats/text.ts';
import { newestIn } from '../../../formats/versions.ts';
import type { Choices } from '../../../model/choices.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { LinterRun } from '../../../model/script-facts.ts';
import type { Package, Project } from '../../../model/project.ts';
import { runsOfLinter, withOptions, type LinterRuns } from './linter-runs.ts';
import { detectedLinters, factsIn, rootFacts } from '../detection.ts';
import { withContradictionsNamed } from './strictness.ts';
import { patternsNamed, withExclusions } from './exclusions.ts';
import { withLastWord, withOneFixer, withoutHarm } from './safe-fixes.ts';
import { settleFormatting } from './formatters.ts';
import { differing, typesOf, type Task, type PlannedConfig } from './task.ts';
import { fileTypesOf } from './file-types.ts';
import { withOwnTypes } from './rare-types.ts';
import { scriptTasks } from './from-scripts.ts';

export type LintRequest = Pick<Choices, 'linters' | 'scope' | 'exclude'>;

/** Undefined where the linter cannot be started. */
function factsFor(
  project: Project,
  pkg: Package,
  { linter, isDetected }: LinterRuns,
): LinterFacts | undefined {
  const facts = linter.native ? rootFacts(project, linter) : factsIn(pkg, linter);
  if (isDetected) return facts?.used ? facts : undefined;
  const added = facts?.from === 'nowhere' ? TOOLS[linter.package ?? ''] : undefined;
  return facts && { ...facts, version: newestIn(added?.majors[0].range) };
}

function usualTask(project: Project, linter: Linter, facts: LinterFacts, pkg: Package): Task {
  const files = { include: [], exclude: [] };
  return {
    linter,
    facts,
    ...fileTypesOf(project, pkg, linter, facts),
    files,
    dir: pkg.dir,
    formats: false,
    runs: [],
  };
}

/** A task from a folder above, cut down to a package's files. */
function inherit(task: Task, pkg: Package, facts: LinterFacts | undefined, home?: Package): Task {
  const include = placedIn(pkg.dir, seenFrom(pkg.dir, task.files.include));
  const run =
    facts && home && task.facts.run
      ? moveRun(task.linter, task.facts.run, { pkg: home, facts: task.facts }, { pkg, facts })
      : undefined;
  const moved = {
    dir: pkg.dir,
    facts: { ...task.facts, run, rootIgnoreFile: facts?.rootIgnoreFile },
  };
  return { ...task, ...(run && moved), files: { ...task.files, include } };
}

/** A script says which types it wants, so there only a linter that cannot run at all is news. */
function caveatsOf({ linter, abilities, runs }: Task): PlannedConfig['caveats'] {
  const followsScript = runs.length > 0 && typesOf(abilities).length > 0 && !linter.replaces;
  return (followsScript ? [] : (abilities.caveats ?? [])).map((text) => ({
    linter,
    text,
    isFault: abilities.hasUnreadableConfig,
  }));
}

const outranked = ({ linter, files, formattedBy }: Task): PlannedConfig['caveats'] =>
  formattedBy && files.include.length === 0
    ? [
        {
          linter,
          text: `is not run by itself: ${listed(formattedBy, 'or')} already formats its files`,
        },
      ]
    : [];

class ConfigPlanner {
  private readonly project: Project;
  private readonly request: LintRequest;
  private readonly linterRuns: LinterRuns[];
  private readonly packages: Map<string, Package>;
  private readonly scripted = new WeakMap<LinterRun[], Task[]>();
  private readonly gaps: Map<Linter, string[]>;
  private readonly excluded: Pattern[];

  constructor(project: Project, request: LintRequest) {
    const detected = detectedLinters(project);
    this.project = project;
    this.request = request;
    this.excluded = patternsNamed(project, request.exclude);
    this.packages = new Map([project.main, ...project.workspaces].map((pkg) => [pkg.dir, pkg]));
    this.linterRuns = LINTERS.filter(({ name }) => request.linters.includes(name)).map((linter) =>
      runsOfLinter(project, linter, detected),
    );
    this.gaps = new Map(
      this.linterRuns.map((linterRuns) => [linterRuns.linter, this.gapsOf(linterRuns)]),
    );
  }

  /** False where the root's config certainly serves the package, which spares planning it. */
  mayNeedConfig(pkg: Package): boolean {
    const { project } = this;
    if (pkg.subproject) return true;
    return this.linterRuns.some((linterRuns) => {
      const { linter, byOwner, byPackage } = linterRuns;
      if (this.followsScripts(pkg, linterRuns)) return byOwner.has(pkg.dir);
      const facts = factsIn(pkg, linter);
      const isAsAtRoot =
        facts?.config === rootFacts(project, linter).config && !facts?.needsOwnFolder;
      return !(linter.isFormatter && isAsAtRoot) || byPackage.has(pkg.dir);
    });
  }

  configFor(pkg: Package): PlannedConfig {
    const tasks = this.linterRuns.flatMap((linterRuns) => {
      const wanted = withContradictionsNamed(this.tasksFor(pkg, linterRuns));
      return withOneFixer(
        wanted.map((task) => withoutHarm(task, this.packages.get(task.dir), linterRuns)),
      );
    });
    const ordered = settleFormatting(tasks, pkg.dir);
    const caveats = [...tasks.flatMap(caveatsOf), ...ordered.flatMap(outranked)];
    const settled = ordered
      .map((task) => this.withGapsNamed(withExclusions(this.project, task, this.excluded)))
      .filter(({ files }) => files.include.length > 0);
    return { pkg, tasks: settled, caveats };
  }

  /** A package whose script gives no task must not drop out unnoticed. */
  private gapsOf(linterRuns: LinterRuns): string[] {
    const { main } = this.project;
    return [...linterRuns.byOwner].flatMap(([dir, runs]) => {
      // A root without a config may still serve packages that have one.
      const isFollowed = this.tasksOf(runs, linterRuns).some(
        ({ abilities }) => dir === main.dir || typesOf(abilities).length > 0,
      );
      if (isFollowed || runs.every(({ ignoresFailure }) => ignoresFailure)) return [];
      return `the script in ${dir || 'the root'} is left out, as the linter or a config that it reads is missing there`;
    });
  }

  private withGapsNamed(task: Task): Task {
    return task.runs.length > 0 ? differing(task, ...(this.gaps.get(task.linter) ?? [])) : task;
  }

  private tasksOf(runs: LinterRun[] | undefined, linterRuns: LinterRuns): Task[] {
    if (!runs?.[0]) return [];
    const known = this.scripted.get(runs);
    if (known) return known;
    const owner = this.packages.get(runs[0].owner);
    const facts = owner && factsFor(this.project, owner, linterRuns);
    const tasks = facts ? scriptTasks(this.project, owner, linterRuns, facts, runs) : [];
    this.scripted.set(runs, tasks);
    return tasks;
  }

  /** Scripts set the scope in their own project, and in a subproject that has the linter from the root. */
  private followsScripts(pkg: Package, { linter, byOwner }: LinterRuns): boolean {
    if (this.request.scope === 'all') return false;
    if (pkg.subproject && byOwner.has(pkg.dir)) return true;
    if (pkg.subproject && factsIn(pkg, linter)?.from === 'package') return false;
    for (const dir of byOwner.keys()) if (!this.packages.get(dir)?.subproject) return true;
    return false;
  }

  private tasksFor(pkg: Package, linterRuns: LinterRuns): Task[] {
    const { project } = this;
    const { linter, byOwner, scoping } = linterRuns;
    const facts = factsFor(project, pkg, linterRuns);
    if (!this.followsScripts(pkg, linterRuns))
      return facts ? [usualTask(project, linter, withOptions(pkg, linterRuns, facts), pkg)] : [];

    const own = this.tasksOf(byOwner.get(pkg.dir), linterRuns);
    // A package's own scripts count among those above it if they were left to the root.
    const inherited = upwards(pkg.dir)
      .slice(pkg === project.main || byOwner.has(pkg.dir) ? 1 : 0)
      .flatMap((dir) => this.tasksOf(scoping.get(dir), linterRuns))
      .filter((task) => !linter.skipsFolder?.(task.facts, pkg.dir))
      .map((task) => inherit(task, pkg, facts, this.packages.get(task.dir)));
    return withLastWord(own, inherited);
  }
}

/** What a config does without being told by a script. */
const usualShape = ({ tasks }: PlannedConfig): string =>
  JSON.stringify(
    tasks
      .filter(({ runs }) => runs.length === 0)
      .map(({ linter, files }) => [linter.name, files.include.map(({ name }) => name)]),
  );

function planAll(project: Project, request: LintRequest): [PlannedConfig, ...PlannedConfig[]] {
  const planner = new ConfigPlanner(project, request);
  const root = planner.configFor(project.main);
  const differs = (config: PlannedConfig): boolean =>
    usualShape(config) !== usualShape(root) ||
    config.tasks.some(({ facts, runs }) =>
      runs.length > 0
        ? runs.some(({ owner }) => owner === config.pkg.dir)
        : facts.needsOwnFolder || facts.run?.from === config.pkg.dir,
    );
  const own = project.workspaces
    .filter((pkg) => pkg.linters.length > 0 && planner.mayNeedConfig(pkg))
    .map((pkg) => planner.configFor(pkg))
    .filter(differs)
    .map((config) => withOwnTypes(project, config));
  return [root, ...own];
}

const planned = new WeakMap<
  Project,
  { key: string; configs: [PlannedConfig, ...PlannedConfig[]] }
>();

/** The project's own config comes first. The plan and the report ask the same, so the last answer is kept. */
export function plannedConfigs(
  project: Project,
  request: LintRequest,
): [PlannedConfig, ...PlannedConfig[]] {
  const key = JSON.stringify([request.linters, request.scope, request.exclude]);
  const known = planned.get(project);
  const configs = known?.key === key ? known.configs : planAll(project, request);
  planned.set(project, { key, configs });
  return configs;
}
