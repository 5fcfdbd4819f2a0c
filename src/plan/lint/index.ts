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
export { lintCheckLines } from './pipeline.ts';
export { planLinting, takeOutLintScript, type Linting } from './plan.ts';
export { linterProbes } from './probes.ts';
export { detectedLinters, lintUnits, rootFacts, wiredLinters } from './tasks.ts';
