import {
  LOCKFILES,
  MANAGER_COMMANDS,
  PACKAGE_MANAGERS,
  ownerOf,
  type ManagerCommand,
} from '../../catalog/package-managers/index.ts';
import { stringsOf, valueAt } from '../../formats/config/json.ts';
import { join } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import { atLeast, floorOf } from '../../formats/versions.ts';
import type { PackageManagerFacts } from '../../model/toolchain-facts.ts';
import type { ProjectPackages } from '../packages/workspaces.ts';
import { savePrefixOf, sharesLockfile } from './manager-settings.ts';
import { inspectManagerVersion } from './manager-version.ts';
import { lockfileInUse } from './lockfile-in-use.ts';
import type { Tree } from '../repo/tree.ts';

interface Candidate {
  command: string | undefined;
  source: 'flag' | 'packageManager' | 'devEngines' | 'lockfile' | 'config' | 'launcher';
  version?: string;
}

export function inspectPackageManager(
  tree: Tree,
  { main, workspaces, pnpmWorkspace }: ProjectPackages,
  requested: ManagerCommand | undefined,
): PackageManagerFacts {
  const lockfiles = LOCKFILES.filter((name) => main.entries.has(name));
  const field = /^\^?(\w+)@?(\d+\.\d+\.\d+)?/.exec(
    stringsOf(main.manifest.packageManager)[0] ?? '',
  );
  const [devEngine] = [valueAt(main.manifest, 'devEngines', 'packageManager')].flat();
  const launcher = /^(\w+)\/(\S+)/.exec(process.env.npm_config_user_agent ?? '');
  const hasYarnrc = main.entries.has('.yarnrc.yml');

  // A root that is about to get its package.json goes by the projects below it.
  const below = main.entries.has('package.json')
    ? []
    : workspaces.flatMap(({ subproject }) => subproject?.packageManager ?? []);

  const candidates: Candidate[] = [
    { command: requested, source: 'flag' },
    { command: field?.[1], source: 'packageManager', version: field?.[2] },
    {
      command: stringsOf(valueAt(devEngine, 'name'))[0],
      source: 'devEngines',
      version: floorOf(valueAt(devEngine, 'version')),
    },
    ...lockfiles.map((name): Candidate => ({ command: ownerOf(name), source: 'lockfile' })),
    { command: Object.keys(pnpmWorkspace)[0] && 'pnpm', source: 'config' },
    { command: hasYarnrc ? 'yarn' : undefined, source: 'config' },
    ...below
      .filter(({ isNamed }) => isNamed)
      .map(({ name, inUse }): Candidate => ({
        command: inUse?.command ?? PACKAGE_MANAGERS[name].command,
        source: 'config',
        version: name === 'yarn-berry' ? '2.0.0' : undefined,
      })),
    { command: launcher?.[1], source: 'launcher', version: launcher?.[2] },
  ];
  const { command, source } = candidates.find((candidate) =>
    MANAGER_COMMANDS.some((known) => known === candidate.command),
  ) ?? { command: 'npm', source: undefined };

  const isBerry = (): boolean => {
    const [declared, launched] = [candidates.slice(0, -1), candidates.slice(-1)].map(
      (list) => list.find((other) => other.command === 'yarn' && other.version)?.version,
    );
    if (declared) return atLeast(declared, '2');
    const lockfile = tree.peek(join(main.dir, 'yarn.lock'));
    if (lockfile?.trim()) return /^__metadata:/m.test(lockfile);
    return hasYarnrc || atLeast(launched, '2');
  };
  const name = command === 'yarn' && isBerry() ? 'yarn-berry' : (command as ManagerCommand);
  const manager = PACKAGE_MANAGERS[name];
  const yarnrc = tree.text(join(main.dir, '.yarnrc.yml')) ?? '';
  const lockfile = lockfiles.find((file) => ownerOf(file) === command);
  const isAmbiguous = source === 'lockfile' && unique(lockfiles.map(ownerOf)).length > 1;
  return {
    name,
    decidedBy: source ?? 'default',
    isNamed: source !== undefined && source !== 'flag' && source !== 'launcher',
    pinnedBy: source === 'packageManager' || source === 'devEngines' ? source : undefined,
    version: inspectManagerVersion(tree, main, manager, lockfile),
    conflict: isAmbiguous ? lockfiles : [],
    inUse: isAmbiguous ? lockfileInUse(tree, main.dir, lockfiles) : undefined,
    lockfile: lockfile && join(main.dir, lockfile),
    sharesLockfile: sharesLockfile(tree, main.dir, manager, lockfile),
    savePrefix: savePrefixOf(tree, main, manager),
    plugAndPlay:
      name === 'yarn-berry' && !/^\W?nodeLinker:\s*["']?(node-modules|pnpm)/m.test(yarnrc),
  };
}
