// Finds another hook manager that runs this repo.
import { calls, commandsIn } from '../../catalog/resolver/index.ts';
import { RIVAL_MANAGERS } from '../../catalog/rival-managers.ts';
import { join } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { Package, Project } from '../../model/project.ts';
import { manifestPath } from '../packages/manifest.ts';
import type { Tree } from '../repo/tree.ts';

export function findRivalManager(
  tree: Tree,
  main: Package,
  configHooks: string[],
): Project['rivalManager'] {
  const commands = Object.values(main.scripts).flatMap(commandsIn);
  for (const { title, file, packages, installCommands, unless } of RIVAL_MANAGERS) {
    const [path] = unique(['', main.dir]).flatMap((dir) =>
      [...tree.list(dir), ...[...tree.list(join(dir, '.config'))].map((name) => `.config/${name}`)]
        .filter((name) => file.test(name))
        .map((name) => join(dir, name)),
    );
    const installing = commands.filter((words) => !words.some((word) => unless?.test(word)));
    const inManifest =
      packages.some((name) => name in main.dependencies) ||
      installCommands.some((command) => calls(installing, command));
    if (path || inManifest) return { title, evidence: path ?? manifestPath(main.dir) };
  }
  const [name] = configHooks;
  return name === undefined
    ? undefined
    : { title: "Git's own config", evidence: `hook.${name}.command in .git/config` };
}
