// The hook files: what they run already, and our block in each.

export { forceLineFeeds, planAttributes } from './attributes.ts';
export { WARNING, hookBody, inFolder } from './body.ts';
export {
  chainedSteps,
  forwardRareHooks,
  planChainScripts,
  planChainedHooks,
  rememberReplacedPath,
} from './chained.ts';
export { commandsOf, linesForProject, usersCommands } from './commands.ts';
export {
  HOOK_HEADER,
  fallsThrough,
  placeFor,
  planHookFiles,
  remainingHooks,
  writeHook,
} from './files.ts';
export {
  FOREIGN_SHEBANG,
  OLD_HEADER,
  dropOldHeader,
  existingHooks,
  hasForeignLineEnds,
  needsBash,
  normalizeScript,
  runUnderBash,
  upgradeOldHooks,
} from './repairs.ts';
