// Provides what the hook calls: lint-staged, the linters that the repo lacks, and our scripts.
import { firstWith, hasFeature } from '../../../catalog/lint-staged/releases.ts';
import { hasLintersKey } from '../../../catalog/lint-staged/tasks.ts';
import { RUN_LINTER, runLinterWith } from '../../../catalog/run-linter.ts';
import { TOOLS } from '../../../catalog/tools.ts';
import { join, relative } from '../../../formats/paths.ts';
import { listed, unique } from '../../../formats/text.ts';
import type { Choices } from '../../../model/choices.ts';
import { subprojectAt } from '../../../model/project.ts';
import type { Claims, Draft } from '../../draft/index.ts';
import { newestRange, requireTool, versionOf } from '../../manifest/index.ts';
import { detectedLinters, rootFacts } from '../detection.ts';
import { configsInDraft, tasksIn } from '../existing/configs.ts';
import { wiredLinters, type PlannedConfig } from '../tasks/task.ts';
import type { Division } from '../existing/division.ts';

const canGoOnAfterFailure = (draft: Draft): boolean =>
  [versionOf(draft, 'lint-staged'), newestRange(draft, 'lint-staged')].some((version) =>
    hasFeature(version, 'continuesOnError'),
  );

/** Whether `--warn-only` must keep each task from failing, as lint-staged is too old to go on. */
export function needsWarnOnlyPerTask(
  draft: Draft,
  { warnOnly }: Choices,
  division: Division,
): boolean {
  const perTask = warnOnly && !canGoOnAfterFailure(draft);
  if (warnOnly && (division.usersCall || (perTask && division.users.length > 0))) {
    draft.note(
      '--warn-only does not change your own lint-staged set-up, so its tasks still block a commit.',
    );
  }
  return perTask;
}

function oldestUsable(draft: Draft, choices: Choices, division: Division): string | undefined {
  const { usersCall, users, generated } = division;
  // An old config that could not be converted needs the old version.
  const keepsOldFormat = users.some(
    (config) =>
      hasLintersKey(config) &&
      draft.text(config.path) === draft.project.files.get(config.path)?.text,
  );
  if (keepsOldFormat || (usersCall && generated.length === 0 && !choices.migrate)) return undefined;
  if (choices.warnOnly && !usersCall && canGoOnAfterFailure(draft))
    return firstWith('continuesOnError');
  if (generated.length > 1) return firstWith('configPerPackage');
  return firstWith(usersCall ? 'stagesFixes' : 'hasVerbose');
}

/** The path of the lint-staged that a hook such as `cd client && npx lint-staged` starts. */
export function subprojectsCopy({ project }: Draft, { usersCall }: Division): string | undefined {
  const pkg = usersCall && subprojectAt(project, usersCall.startDir);
  if (!pkg || !('lint-staged' in pkg.dependencies)) return undefined;
  return `./${relative(project.main.dir, pkg.dir)}/node_modules/.bin/lint-staged`;
}

export function provideLintStaged(
  draft: Draft,
  claims: Claims,
  choices: Choices,
  division: Division,
): void {
  if (subprojectsCopy(draft, division)) return;
  requireTool(draft, claims, 'lint-staged', oldestUsable(draft, choices, division));
  const readsYaml = division.users.some(({ path }) => /(\.ya?ml|\.lintstagedrc)$/.test(path));
  if (readsYaml && hasFeature(versionOf(draft, 'lint-staged'), 'needsYamlPackage'))
    requireTool(draft, claims, 'yaml');
}

export function provideLinters(draft: Draft, claims: Claims, configs: PlannedConfig[]): void {
  const { project } = draft;
  for (const linter of wiredLinters(configs)) {
    for (const [path, text] of Object.entries(linter.scripts ?? {}))
      draft.generate(claims, join(project.main.dir, path), text);
    if (!linter.native && detectedLinters(project).includes(linter.name)) continue;
    if (rootFacts(project, linter).from === 'global') {
      draft.note(
        `${linter.title} is installed globally here, so every teammate needs it on PATH too.`,
      );
    } else if (linter.package && linter.package in TOOLS)
      requireTool(draft, claims, linter.package);
  }
}

/** The Node script, with the options that the configs which stay use. */
export function provideScript(draft: Draft, claims: Claims): void {
  const configs = configsInDraft(draft)
    .filter(({ path }) => claims.files.has(path) || !draft.unedited.has(path))
    // Reading the others would only cost time.
    .filter(({ path }) => draft.text(path)?.includes(RUN_LINTER));
  const options = unique(
    tasksIn(draft, configs)
      .flatMap(({ scriptOptions = [] }) => scriptOptions)
      .map((option) => option.replace(/=.*/s, '')),
  );
  const path = join(draft.project.main.dir, RUN_LINTER);
  if (options.length === 0 || draft.generate(claims, path, runLinterWith(options))) return;
  const missing = options.filter((option) => !draft.text(path)?.includes(option));
  if (missing.length > 0) {
    draft.toDo(
      `${path} was edited, and lacks ${listed(missing)}, which a task now needs. Delete it and run this again.`,
    );
  }
}
