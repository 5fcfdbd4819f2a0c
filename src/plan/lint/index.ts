// Linting the staged files: lint-staged, and the linters that it runs.

export {
  chooseLinting,
  earlierLinting,
  hasLintStep,
  lintTools,
  linterSource,
  refuseMissingLinters,
} from './choices.ts';
export { allLintStagedConfigs, hasLintersKey } from './existing-configs.ts';
export { planFormatting } from './formatting.ts';
export { noteMissingLinter } from './gaps.ts';
export { planLinting, takeOutLintScript, type Linting } from './plan.ts';
export { linterProbes } from './probes.ts';
export {
  commandFor,
  detectedLinters,
  lintUnits,
  lockfilesAmong,
  rootFacts,
  type Task,
  type Unit,
  wiredLinters,
} from './tasks.ts';
