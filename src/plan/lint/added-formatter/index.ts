// What comes with a formatter that set-up adds: a config that fits the code, and a `format` script.
import { LINTERS, formatScriptOf } from '../../../catalog/linters/index.ts';
import type { Linter } from '../../../catalog/linters/shared/linter.ts';
import {
  activeExclusions,
  printPattern,
  seenFrom,
  tidy,
} from '../../../formats/file-sets/index.ts';
import { scriptFingerprint } from '../../../formats/own-lines/fingerprint.ts';
import { join } from '../../../formats/paths.ts';
import type { Decision } from '../../../model/choices.ts';
import type { Plan } from '../../../model/plan.ts';
import type { Claims, Draft } from '../../draft/index.ts';
import { addUnmatchedScript, removeScript } from '../../manifest/index.ts';
import { programFor } from '../config/command-line.ts';
import { isAddedFormatter, rootFacts } from '../detection.ts';
import type { PlannedConfig, Task } from '../tasks/task.ts';
import { configPathFor, describeStyle, fittedConfig, givenStyle } from './config.ts';

export { configPathFor, withFittedConfig } from './config.ts';

export type FittingPlan = Pick<Plan, 'styleQuestion' | 'fitted'>;

export const FITTED_LINTERS = LINTERS.filter(({ fitting }) => fitting);
const SCRIPT_NAMES = ['format'];

export function takeOutFormatScripts(draft: Draft, kept: string[] = []): void {
  for (const linter of FITTED_LINTERS.filter(({ name }) => !kept.includes(name)))
    removeScript(draft, SCRIPT_NAMES, formatScriptOf(linter) ?? '');
}

/** They are written once, and stay as they are. */
function keepEarlierParts(draft: Draft, claims: Claims, linter: Linter): void {
  const path = configPathFor(draft.project, linter);
  if (draft.unedited.has(path)) draft.generate(claims, path, draft.text(path) ?? '');
  claims.scripts.push(
    ...SCRIPT_NAMES.filter(
      (name) =>
        draft.recorded.has(scriptFingerprint(name)) &&
        draft.scripts()[name] === formatScriptOf(linter),
    ),
  );
}

/** The task of an added formatter that has the code to itself, and no config or script to follow. */
function taskToFit(
  { project }: Draft,
  { requested }: Decision,
  root: PlannedConfig,
): Task | undefined {
  return root.tasks.find(({ linter, formats, formattedBy, runs }) => {
    const { used, config } = rootFacts(project, linter);
    const isOpen = !config || project.fittedStyle?.linter === linter.name;
    // A later run fits it only when asked to, as after --no-install.
    const isDue = !used || requested.linters?.includes(linter.name);
    const hasCode = formats && !formattedBy?.length && runs.length === 0;
    return hasCode && isOpen && isDue && isAddedFormatter(project, linter);
  });
}

function writeConfig(draft: Draft, claims: Claims, { linter, files }: Task): FittingPlan {
  const { project } = draft;
  const { fittedStyle, main } = project;
  if (!fittedStyle) return {};
  const config = fittedConfig(project, fittedStyle, {
    ignored: tidy(seenFrom(main.dir, activeExclusions(files))).map((pattern) =>
      printPattern(pattern).replace(/\/\*\*$/, ''),
    ),
    hasGitignore: draft.text(join(main.dir, '.gitignore')) !== undefined,
  });
  if (Object.keys(config).length > 0)
    draft.generate(claims, configPathFor(project, linter), config);
  if (!fittedStyle.style) return {};
  const text = describeStyle(project, linter, fittedStyle.style);
  draft.detail(`${text}.`);
  return { fitted: { linter: linter.name, text } };
}

export function planAddedFormatter(
  draft: Draft,
  claims: Claims,
  decision: Decision,
  [root]: PlannedConfig[],
): FittingPlan {
  const { project } = draft;
  const { choices, onlyInstalls } = decision;
  takeOutFormatScripts(draft, choices.linters);
  for (const linter of FITTED_LINTERS) keepEarlierParts(draft, claims, linter);
  const task = root?.pkg === project.main && !onlyInstalls && taskToFit(draft, decision, root);
  if (!task) return {};

  const { linter, dir, files } = task;
  addUnmatchedScript(draft, claims, SCRIPT_NAMES, formatScriptOf(linter) ?? '');
  if (project.fittedStyle) return writeConfig(draft, claims, task);
  if (!choices.install) {
    draft.note(
      `${linter.title} keeps its default style, as it is not installed yet. To fit it to your code, install and run this again with "--linters ${choices.linters}".`,
    );
    return {};
  }
  draft.detail(`A real run fits ${linter.title} to the style of your code, and writes its config.`);
  const program = programFor(project, root, task);
  return {
    styleQuestion: { linter: linter.name, dir, program, files, given: givenStyle(project) },
  };
}
