// The repo with a plan's edits laid over it, and what an earlier run left there.

export { allOf, noClaims, type Claims, type HookEvent, type Step } from './claims.ts';
export { Draft, isDependencySection, type MigratedDraft } from './draft.ts';
export { jsonStyle } from './json-style.ts';
export { releaseEditedBlock, withBlock } from './marked-block.ts';
export { attributesBlock, attributesPath, hookPath, ownBlocks, wasSetUp } from './earlier-run.ts';
export { writeBlock } from './write-block.ts';
