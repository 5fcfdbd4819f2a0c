// Decides which linter runs on which files, and which folders need a lint-staged config for that.
import { LINTERS } from '../../../catalog/linters/index.ts';
import type { Linter } from '../../../catalog/linters/shared/linter.ts';
import { movedTo } from '../../../catalog/linters/moving.ts';
import { TOOLS } from '../../../catalog/tools.ts';
import { placedIn, seenFrom } from '../../../formats/file-sets/file-set.ts';
import { upwards } from '../../../formats/paths.ts';
import { listed } from '../../../formats/text.ts';
import { newestIn } from '../../../formats/versions.ts';
import type { Choices } from '../../../model/choices.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { LinterRun } from '../../../model/script-facts.ts';
import type { Package, Project } from '../../../model/project.ts';
import { callsOf, withOptions, type Calls } from './linter-runs.ts';
import { detectedLinters, factsIn, rootFacts } from '../detection.ts';
import { withContradictionsNamed } from '../disagreement.ts';
import { excludedAreas, withExclusions } from './exclusions.ts';
import { withLastWord, withOneFixer, withoutHarm } from './safe-fixes.ts';
import { settleFormatting } from './formatters.ts';
import { differing, typesOf, type Job, type Unit } from './task.ts';
import { abilitiesIn, withOwnTypes } from './rare-types.ts';
import { scriptJobs } from './from-scripts.ts';

export type LintRequest = Pick<Choices, 'linters' | 'scope' | 'exclude'>;

/** Undefined where the linter cannot be started. */
function factsFor(
  project: Project,
  pkg: Package,
  { linter, isDetected }: Calls,
): LinterFacts | undefined {
  const facts = linter.native ? rootFacts(project, linter) : factsIn(pkg, linter);
  if (isDetected) return facts?.used ? facts : undefined;
  const added = facts?.from === 'nowhere' ? TOOLS[linter.package ?? ''] : undefined;
  return facts && { ...facts, version: newestIn(added?.majors[0].range) };
}

function usualJob(project: Project, linter: Linter, facts: LinterFacts, dir: string): Job {
  const reach = { include: [], exclude: [] };
  return {
    linter,
    facts,
    abilities: abilitiesIn(project, linter, facts),
    reach,
    dir,
    formats: false,
    runs: [],
  };
}

/** Whether it gives the same verdict when it starts in the package. */
function runsAlikeIn(
  pkg: Package,
  facts: LinterFacts,
  job: Job,
  home: Package | undefined,
): boolean {
  const {
    ignoreFile = '',
    alsoReads = '',
    runsAnywhere,
    runsBelowConfig,
    suppressions,
  } = job.linter;
  const hasOwnFile = pkg.entries.has(ignoreFile) || pkg.entries.has(alsoReads);
  if (facts.version !== job.facts.version || hasOwnFile) return false;
  const readsFolder = [pkg, home].some(
    (other) => other?.entries.has(ignoreFile) || other?.entries.has(suppressions?.file ?? ''),
  );
  const hasSameConfig = facts.config?.path === job.facts.config?.path;
  return runsAnywhere ?? Boolean(runsBelowConfig && hasSameConfig && !readsFolder);
}

/** A job from a folder above, cut down to a package's files. */
function inherit(job: Job, pkg: Package, facts: LinterFacts | undefined, home?: Package): Job {
  const include = placedIn(pkg.dir, seenFrom(pkg.dir, job.reach.include));
  const run =
    facts && job.facts.run && runsAlikeIn(pkg, facts, job, home)
      ? movedTo(pkg.dir, job.linter, job.facts.run)
      : undefined;
  const moved = {
    dir: pkg.dir,
    facts: { ...job.facts, run, rootIgnoreFile: facts?.rootIgnoreFile },
  };
  return { ...job, ...(run && moved), reach: { ...job.reach, include } };
}

/** A script says which types it wants, so there only a linter that cannot run at all is news. */
function caveatsOf({ linter, abilities, runs }: Job): Unit['caveats'] {
  const followsScript = runs.length > 0 && typesOf(abilities).length > 0 && !linter.replaces;
  return (followsScript ? [] : (abilities.caveats ?? [])).map((text) => ({ linter, text }));
}

const outranked = ({ linter, reach, yieldsTo }: Job): Unit['caveats'] =>
  yieldsTo && reach.include.length === 0
    ? [
        {
          linter,
          text: `is not run by itself: ${listed(yieldsTo, 'or')} sees to the layout of its files`,
        },
      ]
    : [];

class UnitPlanner {
  private readonly project: Project;
  private readonly request: LintRequest;
  private readonly calls: Calls[];
  private readonly packages: Map<string, Package>;
  private readonly scripted = new WeakMap<LinterRun[], Job[]>();
  private readonly gaps: Map<Linter, string[]>;

  constructor(project: Project, request: LintRequest) {
    const detected = detectedLinters(project);
    this.project = project;
    this.request = request;
    this.packages = new Map([project.main, ...project.workspaces].map((pkg) => [pkg.dir, pkg]));
    this.calls = LINTERS.filter(({ name }) => request.linters.includes(name)).map((linter) =>
      callsOf(project, linter, detected),
    );
    this.gaps = new Map(this.calls.map((calls) => [calls.linter, this.gapsOf(calls)]));
  }

  /** False where the root's config certainly serves the package, which spares planning it. */
  mayNeedUnit(pkg: Package): boolean {
    const { project, request } = this;
    return this.calls.some(({ linter, byOwner, byPackage }) => {
      if (byOwner.size > 0 && request.scope !== 'all') return byOwner.has(pkg.dir);
      const facts = factsIn(pkg, linter);
      const isAsAtRoot =
        facts?.config === rootFacts(project, linter).config && !facts?.needsOwnFolder;
      return !(linter.isFormatter && isAsAtRoot) || byPackage.has(pkg.dir);
    });
  }

  unitFor(pkg: Package): Unit {
    const jobs = this.calls.flatMap((calls) => {
      const wanted = withContradictionsNamed(this.jobsFor(pkg, calls));
      return withOneFixer(wanted.map((job) => withoutHarm(job, this.packages.get(job.dir), calls)));
    });
    const excluded = excludedAreas(this.project.main.dir, this.request.exclude);
    const ordered = settleFormatting(jobs, pkg.dir);
    const caveats = [...jobs.flatMap(caveatsOf), ...ordered.flatMap(outranked)];
    const settled = ordered
      .map((job) => this.withGapsNamed(withExclusions(this.project, job, excluded)))
      .filter(({ reach }) => reach.include.length > 0);
    return { pkg, jobs: settled, caveats };
  }

  /** A package whose script gives no job must not drop out unnoticed. */
  private gapsOf(calls: Calls): string[] {
    const { main } = this.project;
    return [...calls.byOwner].flatMap(([dir, runs]) => {
      // A root without a config may still serve packages that have one.
      const isFollowed = this.jobsOf(runs, calls).some(
        ({ abilities }) => dir === main.dir || typesOf(abilities).length > 0,
      );
      if (isFollowed || runs.every(({ ignoresFailure }) => ignoresFailure)) return [];
      return `the script in ${dir || 'the root'} is left out, as the linter or a config that it reads is missing there`;
    });
  }

  private withGapsNamed(job: Job): Job {
    return job.runs.length > 0 ? differing(job, ...(this.gaps.get(job.linter) ?? [])) : job;
  }

  private jobsOf(runs: LinterRun[] | undefined, calls: Calls): Job[] {
    if (!runs?.[0]) return [];
    const known = this.scripted.get(runs);
    if (known) return known;
    const owner = this.packages.get(runs[0].owner);
    const facts = owner && factsFor(this.project, owner, calls);
    const jobs = facts ? scriptJobs(this.project, calls, facts, runs) : [];
    this.scripted.set(runs, jobs);
    return jobs;
  }

  private jobsFor(pkg: Package, calls: Calls): Job[] {
    const { project, request } = this;
    const { linter, byOwner, scoping } = calls;
    const facts = factsFor(project, pkg, calls);
    if (byOwner.size === 0 || request.scope === 'all')
      return facts ? [usualJob(project, linter, withOptions(pkg, calls, facts), pkg.dir)] : [];

    const own = this.jobsOf(byOwner.get(pkg.dir), calls);
    // A package's own scripts count among those above it if they were left to the root.
    const inherited = upwards(pkg.dir)
      .slice(pkg === project.main || byOwner.has(pkg.dir) ? 1 : 0)
      .flatMap((dir) => this.jobsOf(scoping.get(dir), calls))
      .filter((job) => !linter.skipsFolder?.(job.facts, pkg.dir))
      .map((job) => inherit(job, pkg, facts, this.packages.get(job.dir)));
    return withLastWord(own, inherited);
  }
}

/** What a unit does without being told by a script. */
const usualShape = ({ jobs }: Unit): string =>
  JSON.stringify(
    jobs
      .filter(({ runs }) => runs.length === 0)
      .map(({ linter, reach }) => [linter.name, reach.include.map(({ name }) => name)]),
  );

function planUnits(project: Project, request: LintRequest): [Unit, ...Unit[]] {
  const planner = new UnitPlanner(project, request);
  const root = planner.unitFor(project.main);
  const differs = (unit: Unit): boolean =>
    usualShape(unit) !== usualShape(root) ||
    unit.jobs.some(({ facts, runs }) =>
      runs.length > 0
        ? runs.some(({ owner }) => owner === unit.pkg.dir)
        : facts.needsOwnFolder || facts.run?.from === unit.pkg.dir,
    );
  const own = project.workspaces
    .filter((pkg) => pkg.linters.length > 0 && planner.mayNeedUnit(pkg))
    .map((pkg) => planner.unitFor(pkg))
    .filter(differs)
    .map((unit) => withOwnTypes(project, unit));
  return [root, ...own];
}

const planned = new WeakMap<Project, { key: string; units: [Unit, ...Unit[]] }>();

/** The project's own unit comes first. The plan and the report ask the same, so the last answer is kept. */
export function lintUnits(project: Project, request: LintRequest): [Unit, ...Unit[]] {
  const key = JSON.stringify([request.linters, request.scope, request.exclude]);
  const known = planned.get(project);
  const units = known?.key === key ? known.units : planUnits(project, request);
  planned.set(project, { key, units });
  return units;
}
