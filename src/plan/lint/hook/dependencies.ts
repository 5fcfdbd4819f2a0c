// Provides what the hook calls: lint-staged, the linters that the repo lacks, and our scripts.
import { LINT_STAGED } from '../../../catalog/config-names.ts';
import { RUN_LINTER, optionsUsedIn, runLinterWith } from '../../../catalog/run-linter.ts';
import { CONTINUES_ON_ERROR, TOOLS } from '../../../catalog/tools.ts';
import { join, nameOf } from '../../../formats/paths.ts';
import { listed, unique } from '../../../formats/text.ts';
import { atLeast } from '../../../formats/versions.ts';
import type { Choices } from '../../../model/choices.ts';
import type { Claims, Draft } from '../../draft/index.ts';
import { newestRange, requireTool, versionOf } from '../../manifest/index.ts';
import { scriptOptionsOf } from '../config/command-line.ts';
import { detectedLinters, rootFacts } from '../detection.ts';
import { allLintStagedConfigs, hasLintersKey } from '../existing/configs.ts';
import { wiredLinters, type PlannedConfig } from '../tasks/task.ts';
import type { Division } from '../existing/division.ts';

/** The first versions of lint-staged that can do each thing. */
const SINCE = {
  stagesFixes: '10.0.0',
  hasVerbose: '10.2.0',
  configPerPackage: '12.5.0',
};

const canGoOnAfterFailure = (draft: Draft): boolean =>
  [versionOf(draft, 'lint-staged'), newestRange(draft, 'lint-staged')].some((version) =>
    atLeast(version, '16'),
  );

/** Whether `--warn-only` must keep each task from failing, as lint-staged is too old to go on. */
export function softensTasks(draft: Draft, { warnOnly }: Choices, division: Division): boolean {
  const softens = warnOnly && !canGoOnAfterFailure(draft);
  if (warnOnly && (division.usersArgs || (softens && division.users.length > 0))) {
    draft.note(
      '--warn-only does not change your own lint-staged set-up, so its tasks still block a commit.',
    );
  }
  return softens;
}

function oldestUsable(draft: Draft, choices: Choices, division: Division): string | undefined {
  const { usersArgs, users, generated } = division;
  // An old config that could not be converted needs the old version.
  const keepsOldFormat = users.some(
    (config) =>
      hasLintersKey(config) &&
      draft.text(config.path) === draft.project.files.get(config.path)?.text,
  );
  if (keepsOldFormat || (usersArgs && generated.length === 0 && !choices.migrate)) return undefined;
  if (choices.warnOnly && !usersArgs && canGoOnAfterFailure(draft)) return CONTINUES_ON_ERROR;
  if (generated.length > 1) return SINCE.configPerPackage;
  return usersArgs ? SINCE.stagesFixes : SINCE.hasVerbose;
}

export function provideLintStaged(
  draft: Draft,
  claims: Claims,
  choices: Choices,
  division: Division,
): void {
  requireTool(draft, claims, 'lint-staged', oldestUsable(draft, choices, division));
  const readsYaml = division.users.some(({ path }) => /(\.ya?ml|\.lintstagedrc)$/.test(path));
  if (readsYaml && atLeast(versionOf(draft, 'lint-staged'), '17'))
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

/** The Node script, with the options that the configs which stay, and the pipeline, use. */
export function provideScript(draft: Draft, claims: Claims, inPipeline: PlannedConfig[]): void {
  const configs = [
    ...draft.paths().filter((path) => nameOf(path) === LINT_STAGED.generated),
    ...allLintStagedConfigs(draft.project).map(({ path }) => path),
  ].filter((path) => claims.files.has(path) || !draft.unedited.has(path));
  const options = unique([
    ...unique(configs.map((path) => draft.text(path) ?? '')).flatMap(optionsUsedIn),
    ...inPipeline
      .flatMap(({ tasks }) => tasks.flatMap(scriptOptionsOf))
      .map((option) => option.replace(/=.*/s, '')),
  ]);
  const path = join(draft.project.main.dir, RUN_LINTER);
  if (options.length === 0 || draft.generate(claims, path, runLinterWith(options))) return;
  const missing = options.filter((option) => !draft.text(path)?.includes(option));
  if (missing.length > 0) {
    draft.toDo(
      `${path} was edited, and lacks ${listed(missing)}, which a task now needs. Delete it and run this again.`,
    );
  }
}
