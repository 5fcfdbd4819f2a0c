// package.json: packages, scripts, husky's installer, and the install that follows.

export { activation, changesDependencies, isActive, planInstall } from './install.ts';
export {
  modernizeInstallers,
  planInstaller,
  removeInstaller,
  workingInstaller,
} from './installer.ts';
export {
  addedPackages,
  declaration,
  describeNode,
  dropPackage,
  dropUnused,
  newestRange,
  noteOldNode,
  requireTool,
  versionOf,
} from './packages.ts';
export { addScript, removeScript, scriptFingerprint } from './scripts.ts';
