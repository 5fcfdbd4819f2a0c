// Linting the staged files: lint-staged, and the linters that it runs.

export {
  chooseLinting,
  earlierLinting,
  hasLintStep,
  isReadyToRun,
  lintTools,
  linterSource,
  refuseMissingLinters,
} from './choices.ts';
export { commandFor, taskLine } from './config/command-line.ts';
export { detectedLinters, factsIn, rootFacts } from './detection.ts';
export {
  allLintStagedConfigs,
  configsInDraft,
  tasksIn,
  usersLintStagedConfigs,
} from './existing/configs.ts';
export {
  filesNamedBy,
  frameworkTasks,
  lintStagedCalls,
  lintStagedCallsIn,
  usersLineTasks,
} from './existing/hook-lines.ts';
export { overlapOf } from './existing/overlap.ts';
export { planFormatting } from './after-install/format-new-files.ts';
export { noteMissingLinter } from './notes/left-out.ts';
export { inPackage } from './notes/scope.ts';
export { ignoreFilesOf, takeOutIgnoreLines } from './config/ignore-files.ts';
export { isUnsure, typesOf, wiredLinters, type Task } from './tasks/task.ts';
export {
  formattedWithout,
  namesPackages,
  rivalFormatters,
  usersLinting,
  whyNotRun,
} from './offers.ts';
export { lintCommands, newPackagesCommands } from './hook/pipeline.ts';
export { planLinting, type Linting } from './plan.ts';
export { linterProbes } from './after-install/probes.ts';
export { fallenBehind, openQuestions } from './after-install/questions.ts';
export { planRehearsal } from './after-install/rehearsal.ts';
export { takeOutLintScript } from './hook/package-script.ts';
export { plannedConfigs, type LintRequest } from './tasks/by-package.ts';
export {
  FITTED_LINTERS,
  configPathFor,
  takeOutFormatScripts,
  withFittedConfig,
} from './added-formatter/index.ts';
export { lintedSubprojects, missingInstalls } from './subprojects.ts';
