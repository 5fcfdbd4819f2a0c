// Finds the package scripts that run husky's installer, and the folder that they activate.
import { join } from '../../formats/paths.ts';
import {
  argumentsTo,
  commandsAndGroupsIn,
  commandsIn,
  scriptsStartedBy,
} from '../../formats/shell.ts';
import type { Installer } from '../../model/hook-facts.ts';
import type { Package } from '../../model/project.ts';
import type { Tree } from '../repo/tree.ts';

const LIFECYCLE = ['prepare', 'postinstall', 'install', 'preinstall', 'prepublish', 'postprepare'];
const IMPORTS_HUSKY = /(import|require|from)[\s(]*\\?["'`]husky\\?["'`]|["'`]husky install/;
const FOLDER_ARGUMENT = /(?:install|default|husky)\(\s*\\?["'`]([\w./-]+)/;
const NO_FOLDER = /^(install$|init$|-|&?[<>])/;
const SCRIPT_FILE = /^[\w./-]+\.([cm]?[jt]s|sh)$/;

export function findInstallers(tree: Tree, pkg: Package): Installer[] {
  const seen = new Set<string>();

  const search = (event: string, script: string): Installer[] => {
    if (seen.has(script)) return [];
    seen.add(script);
    let cwd = pkg.dir;
    const outer: string[] = [];
    return commandsAndGroupsIn(pkg.scripts[script] ?? '').flatMap((words): Installer[] => {
      if (words[0] === '(') outer.push(cwd);
      if (words[0] === ')') cwd = outer.pop() ?? cwd;
      if (words[0] === 'cd') cwd = join(cwd, words[1] ?? '');
      const started = scriptsStartedBy(words, pkg.scripts).filter((name) => name !== script);
      if (started.length > 0) return started.flatMap((name) => search(event, name));

      const args = argumentsTo('husky', words);
      if (args && !['add', 'set', 'uninstall'].includes(args[0] ?? '')) {
        const dir = args.find((arg) => !NO_FOLDER.test(arg)) ?? '.husky';
        return [{ event, script, dir: cwd === '' ? join(dir) : undefined }];
      }
      const sources = words.map((word) =>
        SCRIPT_FILE.test(word) ? (tree.text(join(cwd, word)) ?? '') : word,
      );
      const source = sources.find(
        (text, at) =>
          IMPORTS_HUSKY.test(text) ||
          (words[at]?.endsWith('.sh') &&
            commandsIn(text).some((line) => argumentsTo('husky', line))),
      );
      if (source === undefined) return [];
      const dir = FOLDER_ARGUMENT.exec(source)?.[1] ?? '.husky';
      return [{ event, script, dir: join(dir) }];
    });
  };
  return [...LIFECYCLE, ...Object.keys(pkg.scripts)].flatMap((name) => search(name, name));
}
