// Are the programs there that the hooks and their tasks start?
import { GIT_HOOKS } from '../catalog/git-hooks.ts';
import { hookTasksOf } from '../catalog/hook-tasks.ts';
import { LINTERS } from '../catalog/linters/index.ts';
import { isComputed } from '../catalog/resolver/index.ts';
import { TOOLS } from '../catalog/tools.ts';
import { isWithin, nameOf } from '../formats/paths.ts';
import { unique } from '../formats/text.ts';
import type { Health } from '../model/health.ts';
import { canStartIn } from '../model/project.ts';
import { hookPath, type Draft } from '../plan/draft/index.ts';
import { resolveOwnLines, resolveUsersLines, viewOfDraft } from '../plan/hooks/index.ts';
import { allLintStagedConfigs, tasksIn } from '../plan/lint/index.ts';

const PROVIDERS = new Map([
  ...Object.entries(TOOLS).flatMap(([name, { bin }]) => (bin ? [[bin, name] as const] : [])),
  ...LINTERS.flatMap(({ bin, package: name }) => (name ? [[bin, name] as const] : [])),
]);

interface Needed {
  path: string;
  dir: string;
  program: string;
}

/** Shell code has built-ins and functions too, so there only the tools that we know are looked for. */
function neededPrograms(repo: Draft): Needed[] {
  const { project } = repo;
  const inHooks = GIT_HOOKS.flatMap((hook) => {
    const commands = [...resolveOwnLines(repo, hook), ...resolveUsersLines(repo, hook)];
    const path = hookPath(project, hook);
    return hookTasksOf(viewOfDraft(repo), commands).map((task) => ({ ...task, path, glob: '' }));
  });
  return [...tasksIn(repo, allLintStagedConfigs(project)), ...inHooks].flatMap((task) => {
    const { path, dir, glob, line, words, mayDownload } = task;
    const [program = ''] = words;
    const isStartedAsWritten = glob && line.split(' ')[0] === program && /^[\w.-]+$/.test(program);
    const isKnown = glob !== undefined && PROVIDERS.has(program) && !mayDownload;
    const isHere = isWithin(project.main.dir, dir) && !isComputed(dir) && !dir.startsWith('..');
    return (isStartedAsWritten || isKnown) && isHere ? { path, dir, program } : [];
  });
}

const NEEDS_NODE = /^(node|npm|npx|pnpm|yarn)$/;

/** The hooks' own commands that start Node without a launcher which could stand in for it. */
export const nodeCalls = (repo: Draft): { path: string; program: string }[] =>
  GIT_HOOKS.flatMap((hook) =>
    [...resolveOwnLines(repo, hook), ...resolveUsersLines(repo, hook)]
      .filter(({ depth }) => depth === 1)
      .map(({ words }) => ({ path: hookPath(repo.project, hook), program: nameOf(words[0] ?? '') }))
      .filter(({ program }) => NEEDS_NODE.test(program) || PROVIDERS.has(program)),
  );

export function missingPrograms(
  repo: Draft,
  { findsProgram, lockfile }: Health,
): { uninstalled: string[]; undeclared: Needed[] } {
  const { installed, packageManager, main } = repo.project;
  const uninstalled: string[] = [];
  const undeclared = new Map<string, Needed>();
  for (const needed of neededPrograms(repo)) {
    const { path, dir, program } = needed;
    if (findsProgram(dir, program) || !canStartIn(repo.project, dir)) continue;
    const known = PROVIDERS.get(program);
    const declared = {
      ...main.dependencies,
      ...viewOfDraft(repo).packages.around(dir)?.dependencies,
    };
    const provider = [known, program].find((name) => name && name in declared);
    if (provider && !packageManager.plugAndPlay) uninstalled.push(provider);
    // Without a `.bin` folder to look in, any dependency might provide an unknown program.
    const isCertain =
      (installed && !packageManager.plugAndPlay) ||
      (known !== undefined && lockfile !== '' && !lockfile.includes(known));
    if (!provider && isCertain) undeclared.set(`${path} ${program}`, needed);
  }
  return { uninstalled: unique(uninstalled), undeclared: [...undeclared.values()] };
}
