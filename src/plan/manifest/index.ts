// package.json: packages, scripts, husky's installer, and the install that follows.
import { scriptFingerprint } from '../../formats/own-lines/fingerprint.ts';
import type { Claims, Draft } from '../draft/index.ts';
import { workingInstaller } from './installer.ts';
import { ownershipFingerprints } from './ownership.ts';

export { manifestsWithBom, planPackageBasics, stripManifestBoms } from './basics.ts';
export { declineBuild, hasUndecidedBuild, removeBuildEntry } from './builds.ts';
export { changesDependencies, noteOtherLockfiles, planInstall } from './install.ts';
export {
  failsInPowerShell,
  installerEvent,
  modernizeInstallers,
  planInstaller,
  removeInstaller,
  skippedByCmd,
  workingInstaller,
} from './installer.ts';
export {
  declaration,
  describeNodeSource,
  dropPackage,
  newestRange,
  noteFailingBuilds,
  noteOldNode,
  requireTool,
  versionOf,
} from './packages.ts';
export { addUnmatchedScript, noteMatchedScripts, pickedUpScripts } from './script-names.ts';
export { removeScript } from './scripts.ts';
export { dropUnused } from './usage.ts';

/** Fingerprints of the scripts and packages that set-up added, for a later run to know them by. */
export const manifestFingerprints = (draft: Draft, { scripts }: Claims): string[] => [
  ...scripts.map(scriptFingerprint),
  ...ownershipFingerprints(draft, !workingInstaller(draft.project)),
];
