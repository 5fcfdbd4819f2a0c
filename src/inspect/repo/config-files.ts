import type { ConfigNames } from '../../catalog/config-names.ts';
import { readConfigData } from '../../formats/config/data.ts';
import { valueAt } from '../../formats/config/json.ts';
import { join } from '../../formats/paths.ts';
import type { Package, ToolConfig } from '../../model/project.ts';
import { manifestPath } from '../packages/manifest.ts';
import type { Tree } from './tree.ts';

export async function readConfigFile(tree: Tree, path: string, pkg?: Package): Promise<ToolConfig> {
  const file = tree.read(path);
  if (file?.encoding === 'utf16') return { path, error: 'it is saved as UTF-16' };
  const data = await readConfigData(path, file?.text ?? '', pkg?.manifest.type === 'module');
  // Bytes of a legacy code page do no harm in a comment, but would garble a value.
  const isGarbled =
    file?.encoding === 'latin1' && /[\x80-\xff]/.test(JSON.stringify(data.value ?? ''));
  return isGarbled ? { path, error: 'it is not saved as UTF-8' } : { path, ...data };
}

export function readConfigKey(pkg: Package, key: string): ToolConfig[] {
  const value = valueAt(pkg.manifest, ...key.split('.'));
  return value === undefined ? [] : [{ path: manifestPath(pkg.dir), key, value }];
}

/** Every config of one tool in a package's folder. */
export async function findConfigs(
  tree: Tree,
  pkg: Package,
  names: ConfigNames,
): Promise<ToolConfig[]> {
  const configs = readConfigKey(pkg, names.key);
  for (const name of names.files) {
    if (pkg.entries.has(name)) configs.push(await readConfigFile(tree, join(pkg.dir, name), pkg));
  }
  for (const name of ['package.yaml', 'package.yml']) {
    if (!pkg.entries.has(name)) continue;
    const { path, value } = await readConfigFile(tree, join(pkg.dir, name));
    const config = valueAt(value, names.key);
    // `partial` keeps the plan from rewriting a file that holds more than this config.
    if (config !== undefined) configs.push({ path, value: config, partial: true });
  }
  return configs;
}
