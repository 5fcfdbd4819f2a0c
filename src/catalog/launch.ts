import type { Package, Project } from '../model/project.ts';

/** The words that start a dependency's binary in a package. Plug'n'Play has no `.bin` folder. */
export function launch(
  project: Project,
  bin: string,
  from?: { pkg: Package; dependency: string },
): string[] {
  const { packageManager } = from?.pkg.subproject ?? project;
  if (!packageManager.plugAndPlay) return [bin];
  const inherited =
    from && from.pkg !== project.main && !(from.dependency in from.pkg.dependencies);
  const owner = from && !inherited ? from.pkg : project.main;
  const flags = [
    ...(inherited ? ['--top-level'] : []),
    ...(bin in owner.scripts ? ['--binaries-only'] : []),
  ];
  return flags.length > 0 ? ['yarn', 'run', ...flags, bin] : ['yarn', bin];
}

/** The same for a hook's own line. Where a teammate has no Node, bunx puts Bun in its place. */
export const launchInHook: typeof launch = (project, bin, from) =>
  project.packageManager.name === 'bun'
    ? ['bunx', '--no-install', bin]
    : launch(project, bin, from);

/** How a hook starts a nested project's tool that takes `--cwd`. Undefined where it needs a launcher. */
export function launchFromGitRoot(project: Project, bin: string): string[] | undefined {
  const { dir } = project.main;
  if (dir === '' || launchInHook(project, bin).length > 1) return undefined;
  const folder = dir.startsWith('-') ? `./${dir}` : dir;
  return [`${folder}/node_modules/.bin/${bin}`, '--cwd', folder];
}

export const launchNode = (project: Project): string[] =>
  project.packageManager.plugAndPlay ? ['yarn', 'node'] : ['node'];
