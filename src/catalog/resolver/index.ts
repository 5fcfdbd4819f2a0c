// The one answer to "what does this command line run, and in which folder?". Package scripts, hooks,
// lint-staged tasks and `prepare` all ask here. It is pure: files come from a `RepoView`.
import { wordsOf } from '../../formats/shell/parse.ts';
import { viewOfScripts } from './repo-view.ts';
import { resolveText } from './resolve.ts';

export { obstacleInGlob, obstacleInText, obstacleInWord, shown } from './limits.ts';
export { Packages, type WorkspacePackage } from './packages.ts';
export { ONLY_NAMES, RUNS_OWN_CODE, argumentsTo, calls } from './programs.ts';
export { viewOfProject, viewOfScripts, type RepoView } from './repo-view.ts';
export type { Command, Context, Resolution, ScriptCall } from './resolution.ts';
export { resolveScript, resolveText, scriptId } from './resolve.ts';
export { fileNamed } from './shell-files.ts';
export { isComputed } from './shell-state.ts';

/** The commands of a text, with those behind launchers such as `npx`. No script or file is followed. */
export const commandsIn = (text: string): string[][] =>
  resolveText(viewOfScripts({}), text).commands.map(wordsOf);
