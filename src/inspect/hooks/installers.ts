// Finds the package scripts that run husky's installer, and the folder that they activate.
import { argumentsTo, resolveScript, type Command } from '../../catalog/resolver/index.ts';
import { join } from '../../formats/paths.ts';
import type { Installer } from '../../model/hook-facts.ts';
import type { Package } from '../../model/project.ts';
import { viewOfTree } from '../repo/repo-view.ts';
import type { Tree } from '../repo/tree.ts';

const LIFECYCLE = ['prepare', 'postinstall', 'install', 'preinstall', 'prepublish', 'postprepare'];
const IMPORTS_HUSKY = /(import|require|from)[\s(]*\\?["'`]husky\\?["'`]|["'`]husky install/;
const FOLDER_ARGUMENT = /(?:install|default|husky)\(\s*\\?["'`]([\w./-]+)/;
const NO_FOLDER = /^(install$|init$|-)/;
const NODE_FILE = /^[\w./-]+\.[cm]?[jt]s$/;

/** Nothing, or the one folder that a command activates: as husky's program, or from Node code. */
function activatedBy(tree: Tree, { words, dir }: Command): Installer['dir'][] {
  const args = argumentsTo('husky', words);
  if (args && !['add', 'set', 'uninstall'].includes(args[0] ?? '')) {
    const folder = args.find((arg) => !NO_FOLDER.test(arg)) ?? '.husky';
    return [dir === '' ? join(folder) : undefined];
  }
  const code = words
    .map((word) => (NODE_FILE.test(word) ? (tree.text(join(dir, word)) ?? '') : word))
    .find((text) => IMPORTS_HUSKY.test(text));
  return code === undefined ? [] : [join(FOLDER_ARGUMENT.exec(code)?.[1] ?? '.husky')];
}

export function findInstallers(tree: Tree, pkg: Package): Installer[] {
  const repo = viewOfTree(tree, { main: pkg, workspaces: [] });
  // A script counts once, for the first event that reaches it.
  const seen = new Set<string>();
  const isNew = ({ script }: { script: string }): boolean =>
    !seen.has(script) && Boolean(seen.add(script));

  return [...LIFECYCLE, ...Object.keys(pkg.scripts)].flatMap((event) => {
    const start = { pkg, script: event };
    return (isNew(start) ? resolveScript(repo, start, isNew).commands : [])
      .filter(({ isFollowed }) => !isFollowed)
      .flatMap((command) =>
        activatedBy(tree, command).map((dir) => ({ event, script: command.script, dir })),
      );
  });
}
