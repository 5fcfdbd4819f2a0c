import { ghooks } from './ghooks.ts';
import { husky0 } from './husky-0.ts';
import { husky4 } from './husky-4.ts';
import type { OldManager } from './old-manager.ts';
import { fastifyPreCommit, preCommitPackage } from './pre-commit-package.ts';
import { simpleGitHooks } from './simple-git-hooks.ts';
import { yorkie } from './yorkie.ts';

/** husky 5 to 8 is not here: its hooks are files, which plan/hooks/repairs.ts brings up to date. */
export const OLD_MANAGERS: OldManager[] = [
  husky0,
  husky4,
  yorkie,
  preCommitPackage,
  fastifyPreCommit,
  ghooks,
  simpleGitHooks,
];
