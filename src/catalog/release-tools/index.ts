import { bumpp } from './bumpp.ts';
import { changesets } from './changesets.ts';
import { lerna } from './lerna.ts';
import { np } from './np.ts';
import { releaseIt } from './release-it.ts';
import { releasePlease } from './release-please.ts';
import type { ReleaseTool } from './release-tool.ts';
import { semanticRelease } from './semantic-release.ts';
import { commitAndTagVersion, standardVersion } from './standard-version.ts';
import { npmVersion, versionScript, yarnVersion } from './version-commands.ts';

export const RELEASE_TOOLS: ReleaseTool[] = [
  changesets,
  releaseIt,
  lerna,
  np,
  bumpp,
  standardVersion,
  commitAndTagVersion,
  semanticRelease,
  releasePlease,
  npmVersion,
  yarnVersion,
  versionScript,
];
