// Which release of its package manager a team uses, found without starting it.
import fs from 'node:fs';
import path from 'node:path';
import type { PackageManager, Setting } from '../../catalog/package-managers/package-manager.ts';
import { parseLoosely, stringsOf, valueAt } from '../../formats/config/json.ts';
import { join, upwards } from '../../formats/paths.ts';
import { floorOf } from '../../formats/versions.ts';
import type { Package } from '../../model/project.ts';
import type { ManagerVersionFacts } from '../../model/toolchain-facts.ts';
import { findOnPath } from './executables.ts';
import { findSetting } from './manager-settings.ts';
import type { Tree } from '../repo/tree.ts';

const RELEASE = String.raw`(\d+\.\d+\.\d+(?:-[\w.]+)?)`;

/** The release in text such as `pnpm@9.1.0+sha512…`, where `lead` is `pnpm@`. */
const releaseAfter = (lead: string, text: unknown): string | undefined =>
  new RegExp(`^${lead}${RELEASE}(?:$|[+\\s])`).exec(stringsOf(text)[0] ?? '')?.[1];

/** Undefined behind a shim, as of Corepack or Volta, and for a program that is no package. */
function releaseOnPath({ command, package: name }: PackageManager): string | undefined {
  const [program] = findOnPath(command);
  if (!program) return undefined;
  const dir = path.dirname(fs.realpathSync(program));
  // On Windows the program is a script beside node_modules.
  for (const folder of [dir, path.dirname(dir), path.join(dir, 'node_modules', name)]) {
    try {
      const manifest = parseLoosely(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
      if (manifest.name === name) return releaseAfter('', manifest.version);
    } catch {
      // No package is there.
    }
  }
  return undefined;
}

export function inspectManagerVersion(
  tree: Tree,
  { dir, manifest }: Package,
  manager: PackageManager,
  lockfile: string | undefined,
): ManagerVersionFacts {
  const { command, pinnedIn, installedBy, releasesFor, ci } = manager;
  const captured = (folder: string, setting: Setting | undefined): string | undefined =>
    setting && findSetting(tree, folder, [setting])?.[1];
  const asdf = { file: '.tool-versions', pattern: new RegExp(`^${command}\\s+${RELEASE}`, 'm') };
  const devEngine = [valueAt(manifest, 'devEngines', 'packageManager')]
    .flat()
    .find((entry) => valueAt(entry, 'name') === command);
  const ranges = stringsOf([valueAt(devEngine, 'version'), valueAt(manifest, 'engines', command)]);
  const pins = [
    releaseAfter(`\\^?${command}@`, manifest.packageManager),
    captured(dir, pinnedIn),
    releaseAfter('', valueAt(manifest, 'volta', command)),
    ...upwards(dir).map((folder) => captured(folder, asdf)),
    ...ranges.map((range) => releaseAfter('', range.includes(' ') ? '' : range)),
  ];
  const pinned = pins.find(Boolean);
  const allowed = ranges.filter(floorOf);
  // A manager that comes with Node needs no choosing, unless the repo asks for a release.
  const isOpen = !pinned && (ci.usual !== undefined || allowed.length > 0);
  return {
    pinned,
    allowed,
    forLockfile: lockfile ? releasesFor?.(tree.peek(join(dir, lockfile)) ?? '') : undefined,
    local: isOpen
      ? (releaseOnPath(manager) ??
        releaseAfter(`${command}/`, process.env.npm_config_user_agent) ??
        captured(dir, installedBy))
      : undefined,
  };
}
