import type { ManagerName } from '../../model/toolchain-facts.ts';
import { bun } from './bun.ts';
import { npm } from './npm.ts';
import type { PackageManager } from './package-manager.ts';
import { pnpm } from './pnpm.ts';
import { yarnBerry } from './yarn-berry.ts';
import { yarn } from './yarn.ts';

export const PACKAGE_MANAGERS: Record<ManagerName, PackageManager> = {
  npm,
  pnpm,
  yarn,
  'yarn-berry': yarnBerry,
  bun,
};

/** The values of `--pm`. */
export const MANAGER_COMMANDS = ['npm', 'yarn', 'pnpm', 'bun'] as const;
export type ManagerCommand = (typeof MANAGER_COMMANDS)[number];

export const LOCKFILES = [
  ...new Set(Object.values(PACKAGE_MANAGERS).flatMap((manager) => manager.lockfiles)),
];

/** The command of the manager that writes a lockfile of this name. */
export const ownerOf = (lockfile: string): string | undefined =>
  Object.values(PACKAGE_MANAGERS).find(({ lockfiles }) => lockfiles.includes(lockfile))?.command;
