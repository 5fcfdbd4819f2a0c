// Provides what the hook calls: lint-staged, the linters that the repo lacks, and our scripts.
import { LINT_STAGED } from '../../../catalog/config-names.ts';
import { RUN_LINTER, optionsUsedIn, runLinterWith } from '../../../catalog/run-linter.ts';
import { TOOLS } from '../../../catalog/tools.ts';
import { join, nameOf } from '../../../formats/paths.ts';
import { listed, unique } from '../../../formats/text.ts';
import { atLeast } from '../../../formats/versions.ts';
import type { Choices } from '../../../model/choices.ts';
import type { Claims, Draft } from '../../draft/index.ts';
import { newestRange, requireTool, versionOf } from '../../manifest/index.ts';
import { scriptOptionsOf } from '../config/command-line.ts';
import { detectedLinters, rootFacts } from '../detection.ts';
import { allLintStagedConfigs, hasLintersKey } from '../existing/configs.ts';
import { wiredLinters, type Unit } from '../tasks/task.ts';
import type { Shares } from '../existing/division.ts';

/** The first versions of lint-staged that can do each thing. */
const SINCE = { stagesFixes: '10.0.0', configPerPackage: '12.5.0', goesOnAfterFailure: '16.2.0' };

const canGoOnAfterFailure = (draft: Draft): boolean =>
  [versionOf(draft, 'lint-staged'), newestRange(draft, 'lint-staged')].some((version) =>
    atLeast(version, '16'),
  );

/** Whether `--warn-only` must keep each task from failing, as lint-staged is too old to go on. */
export function softensTasks(draft: Draft, { warnOnly }: Choices, shares: Shares): boolean {
  const softens = warnOnly && !canGoOnAfterFailure(draft);
  if (warnOnly && (shares.usersCall || (softens && shares.users.length > 0))) {
    draft.note(
      '--warn-only cannot soften your own lint-staged set-up: see "--continue-on-error --no-revert" in lint-staged 16.2.',
    );
  }
  return softens;
}

function oldestUsable(draft: Draft, choices: Choices, shares: Shares): string | undefined {
  const { usersCall, users, generated } = shares;
  // An old config that could not be converted needs the old version.
  const keepsOldFormat = users.some(
    (config) =>
      hasLintersKey(config) &&
      draft.text(config.path) === draft.project.files.get(config.path)?.text,
  );
  if (keepsOldFormat || (usersCall && generated.length === 0 && !choices.migrate)) return undefined;
  if (choices.warnOnly && !usersCall && canGoOnAfterFailure(draft)) return SINCE.goesOnAfterFailure;
  return generated.length > 1 ? SINCE.configPerPackage : SINCE.stagesFixes;
}

export function provideLintStaged(
  draft: Draft,
  claims: Claims,
  choices: Choices,
  shares: Shares,
): void {
  requireTool(draft, claims, 'lint-staged', oldestUsable(draft, choices, shares));
  const readsYaml = shares.users.some(({ path }) => /(\.ya?ml|\.lintstagedrc)$/.test(path));
  if (readsYaml && atLeast(versionOf(draft, 'lint-staged'), '17'))
    requireTool(draft, claims, 'yaml');
}

export function provideLinters(draft: Draft, claims: Claims, units: Unit[]): void {
  const { project } = draft;
  for (const linter of wiredLinters(units)) {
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

/** The Node script, with the options that the configs which stay, and the pipeline's units, use. */
export function provideScript(draft: Draft, claims: Claims, inPipeline: Unit[]): void {
  const configs = [
    ...draft.paths().filter((path) => nameOf(path) === LINT_STAGED.generated),
    ...allLintStagedConfigs(draft.project).map(({ path }) => path),
  ].filter((path) => claims.files.has(path) || !draft.unedited.has(path));
  const options = unique([
    ...unique(configs.map((path) => draft.text(path) ?? '')).flatMap(optionsUsedIn),
    ...inPipeline
      .flatMap(({ jobs }) => jobs.flatMap(scriptOptionsOf))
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
