// Linting the staged files: lint-staged, and the linters that it runs.

export {
  chooseLinting,
  earlierLinting,
  hasLintStep,
  isReadyToRun,
  lintTools,
  linterSource,
  namedConfig,
  refuseMissingLinters,
} from './choices.ts';
export { taskLine } from './commands.ts';
export { detectedLinters, rootFacts } from './detection.ts';
export { allLintStagedConfigs, hasLintersKey } from './existing-configs.ts';
export { planFormatting } from './formatting.ts';
export { noteMissingLinter } from './gaps.ts';
export { takeOutIgnoreBlocks } from './ignore-files.ts';
export { wiredLinters } from './job.ts';
export { lintCheckLines } from './pipeline.ts';
export { planLinting, type Linting } from './plan.ts';
export { linterProbes } from './probes.ts';
export { planRehearsal } from './rehearsal.ts';
export { takeOutLintScript } from './script.ts';
export { runsInOrder } from './step.ts';
export { lintUnits } from './units.ts';
