// The linters' lines in the pipeline job.
import {
  ANY_DEPTH,
  activeExclusions,
  areasBelow,
  covers,
  escapePath,
  fixedFolder,
  mapReach,
  seenFrom,
  tidy,
  type Area,
} from '../../../formats/file-sets/file-set.ts';
import { groupBy } from '../../../formats/collections.ts';
import { isWithin, join, relative } from '../../../formats/paths.ts';
import { commandLine, quote } from '../../../formats/shell.ts';
import type { Project } from '../../../model/project.ts';
import type { Draft } from '../../draft/index.ts';
import { commandFor, programFor, scriptOptionsOf, throughScript } from '../config/command-line.ts';
import { releaseFiles } from '../tasks/exclusions.ts';
import { without, type Job, type Unit } from '../tasks/task.ts';
import type { Linting } from '../plan.ts';

/** In a plain pathspec, `*` also matches slashes. */
function pathspecOf({ dir, name }: Area, isExcluded: boolean): string {
  const isPlain = name.startsWith('*') && dir === `${join(fixedFolder(dir), ANY_DEPTH)}/`;
  const magic = isPlain ? [] : ['glob'];
  const prefix = isExcluded ? ['exclude', ...magic] : magic;
  const pattern = isPlain ? dir.slice(0, -ANY_DEPTH.length) + name : dir + name;
  return prefix.length > 0 ? `:(${prefix.join()})${pattern}` : pattern;
}

/** The job runs in bash, whose braces keep the list short. */
function pathspecWords(areas: Area[], isExcluded: boolean): string[] {
  const specs = tidy(areas).map((area) => pathspecOf(area, isExcluded));
  return [...groupBy(specs, (spec) => spec.replace(/\w+$/, ''))].map(([stem, group]) =>
    group.length === 1
      ? quote(group.join())
      : `${quote(stem)}{${group.map((spec) => spec.slice(stem.length)).join()}}`,
  );
}

function isOnServer(draft: Draft, { linter, facts }: Job, hasJava: boolean): boolean {
  const isThere = linter.native ? Boolean(linter.package) && hasJava : facts.from !== 'global';
  if (!isThere)
    draft.note(`The pipeline leaves out ${linter.title}, which its runner does not have.`);
  return isThere;
}

function lineFor(project: Project, unit: Unit, job: Job, inner: Area[]): string {
  // A release tool's pull request does not go through the hook that would fix these.
  const skipped = [...inner, ...releaseFiles(project), ...(job.overruledIn ?? [])];
  const reach = mapReach(without(job, skipped).reach, (areas) => seenFrom(job.dir, areas));
  const pathspecs = [
    ...pathspecWords(reach.include, false),
    ...pathspecWords(activeExclusions(reach), true),
  ];
  const check = commandFor(project, job, {
    mode: 'check',
    program: programFor(project, unit, job),
  });
  const command = commandLine(throughScript(project, job.dir, scriptOptionsOf(job), check));
  const line = `changed ${pathspecs.join(' ')} | xargs -0 -r ${command}`;
  const dir = relative(project.main.dir, job.dir);
  return `${dir ? `(cd ${quote(`./${dir}`)} && ${line})` : line} || status=1`;
}

/** The lines call the job's `changed <pathspecs>`, and set `status` on a failure. */
export function lintCheckLines(draft: Draft, { units }: Linting, hasJava: boolean): string[] {
  const dirs = units.map(({ pkg }) => pkg.dir);
  return units.flatMap((unit) => {
    const inner = dirs
      .filter((dir) => dir !== unit.pkg.dir && isWithin(unit.pkg.dir, dir))
      .flatMap((dir) => areasBelow(escapePath(dir), ['*']));
    return unit.jobs
      .filter(
        (job) =>
          isOnServer(draft, job, hasJava) &&
          !covers([...inner, ...(job.overruledIn ?? [])], job.reach.include),
      )
      .map((job) => lineFor(draft.project, unit, job, inner));
  });
}
