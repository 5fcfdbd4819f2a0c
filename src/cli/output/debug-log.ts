// Prints the log of --debug, and adds the main decisions with their reasons.
import { version } from '../../../package.json';
import { debug, debugLog } from '../../debug.ts';
import { DEFAULTS, type Choices, type Decision } from '../../model/choices.ts';
import type { Plan } from '../../model/plan.ts';
import type { Project } from '../../model/project.ts';

export function startDebugLog(): void {
  debugLog.subscribe((line) => process.stderr.write(`debug: ${line}\n`));
  const { platform, arch } = process;
  debug(`create-hook-setup ${version}, Node ${process.version}, ${platform} ${arch}`);
}

export function debugProject(project: Project): void {
  if (!debugLog.hasSubscribers) return;
  const { root, main, workspaces, git, hooks, node, packageManager } = project;
  debug(`project: ${main.dir || '.'} in ${root}, with ${workspaces.length} packages below it`);
  debug(`Git: ${git.version}, with the hooks in ${hooks.dir}`);
  debug(`package manager: ${packageManager.name}, decided by ${packageManager.decidedBy}`);
  debug(`Node for the tools: ${node.version}, decided by ${node.raisedBy ?? node.source}`);
  for (const { dir, linters } of [main, ...workspaces]) {
    for (const { name, version: release, from, config } of linters.filter(({ used }) => used))
      debug(
        `linter in ${dir || '.'}: ${name} ${release ?? '(version unknown)'}, from ${from}, config ${config?.path ?? 'none'}`,
      );
  }
}

export function debugPlan({ choices, requested, earlier }: Decision, plan: Plan): void {
  if (!debugLog.hasSubscribers) return;
  const sourceOf = (key: keyof Choices): string => {
    if ((requested as Partial<Choices>)[key] !== undefined) return 'an option or an answer';
    const [value, before, usual] = [choices, earlier, DEFAULTS].map((all: Partial<Choices>) =>
      JSON.stringify(all[key]),
    );
    return value === before && value !== usual
      ? 'what the repo has already'
      : 'detection or default';
  };
  for (const key of Object.keys(choices) as (keyof Choices)[])
    debug(`choice ${key}: ${JSON.stringify(choices[key])}, decided by ${sourceOf(key)}`);
  for (const line of [...plan.scope, ...plan.details]) debug(`plan: ${line}`);
}
