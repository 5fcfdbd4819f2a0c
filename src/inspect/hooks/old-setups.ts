// Finds older hook managers, and current ones that we must not fight with.
import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { OLD_MANAGERS } from '../../catalog/old-managers/index.ts';
import type { ManagerView } from '../../catalog/old-managers/old-manager.ts';
import { debugProgram } from '../../debug.ts';
import { join } from '../../formats/paths.ts';
import type { OldSetup } from '../../model/old-setup.ts';
import type { Package, ToolConfig } from '../../model/project.ts';
import { readConfigFile, readConfigKey } from '../repo/config-files.ts';
import type { Dependencies } from '../packages/dependencies.ts';
import type { Tree } from '../repo/tree.ts';

const LOAD_TIME_LIMIT = 10_000;
const LOADER = `
  const loaded = await import(process.argv[1]);
  const refuseCode = (key, value) => typeof value === 'function' ? process.exit(1) : value;
  (await import('node:fs')).writeSync(3, JSON.stringify(loaded.default, refuseCode));
  process.exit(0);`;

/** The one place where the repo's code runs, and only for `--migrate`. */
export function evaluateConfig(tree: Tree, config: ToolConfig, dir: string): ToolConfig {
  const logEnd = debugProgram([process.execPath, config.path], tree.absolute(dir));
  const { status, output } = spawnSync(
    process.execPath,
    ['--input-type=module', '--eval', LOADER, pathToFileURL(tree.absolute(config.path)).href],
    {
      cwd: tree.absolute(dir),
      timeout: LOAD_TIME_LIMIT,
      killSignal: 'SIGKILL',
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    },
  );
  logEnd(status);
  return status === 0 && output[3]?.length
    ? { path: config.path, value: JSON.parse(String(output[3])) }
    : { ...config, error: 'loading it did not give plain data within 10 seconds' };
}

export async function findOldSetups(
  tree: Tree,
  pkg: Package,
  dependencies: Dependencies,
  mayRunConfigs: boolean,
): Promise<OldSetup[]> {
  const view: ManagerView = {
    manifest: pkg.manifest,
    scripts: pkg.scripts,
    declares: (name) => name in pkg.dependencies,
    version: (name) => dependencies.version(pkg, name),
  };
  const setups: OldSetup[] = [];
  for (const manager of OLD_MANAGERS) {
    const live = manager.isLive(view);
    const configs: ToolConfig[] = [];
    for (const source of manager.sources) {
      if (source.startsWith('#')) configs.push(...readConfigKey(pkg, source.slice(1)));
      else if (pkg.entries.has(source)) {
        const config = await readConfigFile(tree, join(pkg.dir, source), pkg);
        const mustRun = config.partial && live && mayRunConfigs;
        configs.push(mustRun ? evaluateConfig(tree, config, pkg.dir) : config);
      }
    }
    if (!live && configs.length === 0) continue;
    const { title, package: name, paramsVariable, stdinVariable, installer } = manager;
    setups.push({
      title,
      dir: pkg.dir,
      live,
      configs,
      ...manager.commands(configs[0]?.value, view),
      manager: { package: name, paramsVariable, stdinVariable, installer },
    });
  }
  // Forks share their config, which is not dead while one of them reads it.
  const inUse = setups.flatMap(({ live, configs }) => (live ? configs : []));
  return setups.filter(
    ({ live, configs: [config] }) =>
      live || !inUse.some(({ path, key }) => path === config?.path && key === config.key),
  );
}
