// The linters' lines in the pipeline job.
import {
  ANY_DEPTH,
  activeExclusions,
  patternsBelow,
  covers,
  escapePath,
  fixedFolder,
  mapFileSet,
  seenFrom,
  tidy,
  type Pattern,
} from '../../../formats/file-sets/index.ts';
import { groupBy } from '../../../formats/collections.ts';
import { isWithin, join, relative } from '../../../formats/paths.ts';
import { commandLine, quote } from '../../../formats/shell/quote.ts';
import type { Project } from '../../../model/project.ts';
import type { Draft } from '../../draft/index.ts';
import { commandFor, programFor, scriptOptionsOf, throughScript } from '../config/command-line.ts';
import { releaseFiles } from '../tasks/exclusions.ts';
import { without, type Task, type PlannedConfig } from '../tasks/task.ts';
import type { Linting } from '../plan.ts';

/** In a plain pathspec, `*` also matches slashes. */
function pathspecOf({ dir, name }: Pattern, isExcluded: boolean): string {
  const isPlain = name.startsWith('*') && dir === `${join(fixedFolder(dir), ANY_DEPTH)}/`;
  const magic = isPlain ? [] : ['glob'];
  const prefix = isExcluded ? ['exclude', ...magic] : magic;
  const pattern = isPlain ? dir.slice(0, -ANY_DEPTH.length) + name : dir + name;
  return prefix.length > 0 ? `:(${prefix.join()})${pattern}` : pattern;
}

/** The job runs in bash, whose braces keep the list short. */
function pathspecWords(patterns: Pattern[], isExcluded: boolean): string[] {
  const specs = tidy(patterns).map((pattern) => pathspecOf(pattern, isExcluded));
  return [...groupBy(specs, (spec) => spec.replace(/\w+$/, ''))].map(([stem, group]) =>
    group.length === 1
      ? quote(group.join())
      : `${quote(stem)}{${group.map((spec) => spec.slice(stem.length)).join()}}`,
  );
}

function isOnServer(draft: Draft, { linter, facts }: Task, hasJava: boolean): boolean {
  const isThere = linter.native ? Boolean(linter.package) && hasJava : facts.from !== 'global';
  if (!isThere)
    draft.note(`The pipeline leaves out ${linter.title}, which its runner does not have.`);
  return isThere;
}

function lineFor(project: Project, config: PlannedConfig, task: Task, inner: Pattern[]): string {
  // A release tool's pull request does not go through the hook that would fix these.
  const skipped = [...inner, ...releaseFiles(project), ...(task.overruledIn ?? [])];
  const files = mapFileSet(without(task, skipped).files, (patterns) =>
    seenFrom(task.dir, patterns),
  );
  const pathspecs = [
    ...pathspecWords(files.include, false),
    ...pathspecWords(activeExclusions(files), true),
  ];
  const check = commandFor(project, task, {
    mode: 'check',
    program: programFor(project, config, task),
  });
  const command = commandLine(throughScript(project, task.dir, scriptOptionsOf(task), check));
  const line = `changed ${pathspecs.join(' ')} | xargs -0 -r ${command}`;
  const dir = relative(project.main.dir, task.dir);
  return `${dir ? `(cd ${quote(`./${dir}`)} && ${line})` : line} || status=1`;
}

/** The lines call the job's `changed <pathspecs>`, and set `status` on a failure. */
export function lintCheckLines(draft: Draft, { configs }: Linting, hasJava: boolean): string[] {
  const dirs = configs.map(({ pkg }) => pkg.dir);
  return configs.flatMap((config) => {
    const inner = dirs
      .filter((dir) => dir !== config.pkg.dir && isWithin(config.pkg.dir, dir))
      .flatMap((dir) => patternsBelow(escapePath(dir), ['*']));
    return config.tasks
      .filter(
        (task) =>
          isOnServer(draft, task, hasJava) &&
          !covers([...inner, ...(task.overruledIn ?? [])], task.files.include),
      )
      .map((task) => lineFor(draft.project, config, task, inner));
  });
}
