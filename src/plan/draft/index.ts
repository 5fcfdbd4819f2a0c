// The repo with a plan's edits laid over it, and what an earlier run left there.

export { allOf, noClaims, type Claims, type HookEvent, type Step } from './claims.ts';
export { decisionFingerprints, decisionOn, listsDecisions, type Decided } from './decisions.ts';
export { Draft, isDependencySection, type MigratedDraft } from './draft.ts';
export { jsonStyle } from './json-style.ts';
export {
  attributesPath,
  earlierFiles,
  hookPath,
  ownHookLines,
  ownRecord,
  wasSetUp,
} from './earlier-run.ts';
export { releaseEditedBlock, writeMarkdownBlock } from './marked-block.ts';
export { allOwnLines, ownLines, usersLines, withOwnLines, withoutSiblings } from './own-lines.ts';
export { editorConfig } from './editorconfig.ts';
