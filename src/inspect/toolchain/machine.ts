import os from 'node:os';
import path from 'node:path';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { join } from '../../formats/paths.ts';
import { normalize } from '../../formats/text.ts';
import type { MachineFacts } from '../../model/project.ts';
import type { ManagerName } from '../../model/toolchain-facts.ts';
import { findGlobally } from './executables.ts';
import { findSetting } from './manager-settings.ts';
import { Tree } from '../repo/tree.ts';

const VERSION_MANAGER = /[\\/]\.?(nvm|fnm|asdf|mise|volta|nodenv|proto)(_multishells)?[\\/]/;
/** What Bun puts on PATH for the programs that it starts. A hook does not get it. */
const BUN_AS_NODE = /\/bun-node-[^/]*\/node/;

/** As npm, pnpm and Yarn 1 spell the setting. */
const SCRIPT_SHELL = ['.npmrc', 'pnpm-workspace.yaml', '.yarnrc'].map((file) => ({
  file,
  pattern: /^\s*script-?shell[\s=:]+(.*)/im,
}));

export function inspectMachine(tree: Tree, dir: string, manager: ManagerName): MachineFacts {
  const home = new Tree(os.homedir());
  const config = new Tree(process.env.XDG_CONFIG_HOME || path.join(home.root, '.config'));
  const huskyInit = config.peek('husky/init.sh') ?? '';

  const scriptsOff = (PACKAGE_MANAGERS[manager].scriptsOff ?? []).flatMap(({ file, pattern }) => {
    const own = normalize(tree.text(join(dir, file)) ?? '');
    if (pattern.test(own)) return join(dir, file);
    const isOverridden = /^\s*ignore-?scripts\W+false/im.test(own);
    return !isOverridden && pattern.test(home.peek(file) ?? '') ? `~/${file}` : [];
  });
  const inEnvironment =
    process.env.npm_config_ignore_scripts ?? process.env.NPM_CONFIG_IGNORE_SCRIPTS;

  const nodes = findGlobally('node').filter((copy) => !BUN_AS_NODE.test(copy));
  const managers = nodes.map((copy) => VERSION_MANAGER.exec(copy)?.[1]);
  const isLoaded = /PATH|nvm|fnm|asdf|mise|volta|nodenv|proto/.test(huskyInit);

  const scriptShell =
    process.env.npm_config_script_shell ??
    (findSetting(tree, dir, SCRIPT_SHELL) ?? findSetting(home, '', SCRIPT_SHELL))?.[1];

  let huskyDisabledBy: string | undefined;
  if (/^(export +)?HUSKY=["']?0/m.test(huskyInit)) huskyDisabledBy = '~/.config/husky/init.sh';
  if (process.env.HUSKY === '0') huskyDisabledBy = 'the environment';
  return {
    huskyDisabledBy,
    scriptsIgnoredBy: scriptsOff[0] ?? (inEnvironment === 'true' ? 'the environment' : undefined),
    scriptsRunInPowerShell: /pwsh|powershell/i.test(scriptShell ?? ''),
    hasNode: nodes.length > 0 || isLoaded,
    nodeOnlyFrom: managers.every(Boolean) && !isLoaded ? managers[0] : undefined,
  };
}
