// Writes one folder's lint-staged config, and provides what its tasks call.
import warnScript from '../../../templates/checks/warn.sh?raw';
import { CHECKS_DIR, LINT_STAGED } from '../../catalog/config-names.ts';
import type { Linter } from '../../catalog/linters/linter.ts';
import { TOOLS } from '../../catalog/tools.ts';
import { printGlob } from '../../formats/globs.ts';
import { join, relative } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { Project } from '../../model/project.ts';
import type { Claims, Draft } from '../draft/index.ts';
import { requireTool } from '../manifest/index.ts';
import { taskFor } from './commands.ts';
import { detectedLinters, rootFacts } from './detection.ts';
import { wiredLinters, type Unit } from './job.ts';
import { layOut, reachIn } from './layout.ts';

export const configPathOf = ({ pkg }: Unit): string => join(pkg.dir, LINT_STAGED.generated);

const wrapperPath = (project: Project): string => join(project.main.dir, CHECKS_DIR, 'warn.sh');

function configFor(
  project: Project,
  unit: Unit,
  wrapped: boolean,
): { config: object; needsOrder: boolean } {
  const { entries, needsOrder } = layOut(unit);
  const wrapper = wrapped ? `sh ${relative(unit.pkg.dir, wrapperPath(project))} ` : '';
  const globs = entries.map(({ reach, jobs }) => {
    const tasks = unique(jobs.map((job) => wrapper + taskFor(project, unit, job)));
    return [printGlob(reach), tasks.length === 1 ? tasks[0] : tasks];
  });
  // lint-staged refuses an empty config, and changes folder only when it finds more than one.
  return { config: globs.length > 0 ? Object.fromEntries(globs) : { '*': [] }, needsOrder };
}

function provideLinter(draft: Draft, claims: Claims, linter: Linter, tasks: string): void {
  const { project } = draft;
  for (const [name, text] of Object.entries(linter.scripts ?? {})) {
    if (tasks.includes(name))
      draft.generate(claims, join(project.main.dir, CHECKS_DIR, name), text);
  }
  if (!linter.native && detectedLinters(project).includes(linter.name)) return;
  if (rootFacts(project, linter).from === 'global') {
    draft.note(
      `${linter.title} is installed globally here, so every teammate needs it on PATH too.`,
    );
  } else if (linter.package && linter.package in TOOLS) requireTool(draft, claims, linter.package);
}

/** `wrapped` keeps every task from failing. Returns whether the globs must run one after another. */
export function generateConfigs(
  draft: Draft,
  claims: Claims,
  units: Unit[],
  wrapped: boolean,
): boolean {
  const { project } = draft;
  if (wrapped && units.length > 0) draft.generate(claims, wrapperPath(project), warnScript);
  // In a large monorepo most packages get the same config, which is then worked out once.
  const layouts = new Map<string, { config: object; needsOrder: boolean }>();
  for (const unit of units) {
    const key = JSON.stringify([
      relative(unit.pkg.dir, project.main.dir),
      unit.jobs.map((job) => [
        taskFor(project, unit, job),
        reachIn(unit, job),
        job.runs.length > 0,
      ]),
    ]);
    const layout = layouts.get(key) ?? configFor(project, unit, wrapped);
    layouts.set(key, layout);
    draft.generate(claims, configPathOf(unit), layout.config);
  }
  const tasks = units.map((unit) => draft.text(configPathOf(unit))).join();
  for (const linter of wiredLinters(units)) provideLinter(draft, claims, linter, tasks);
  return [...layouts.values()].some(({ needsOrder }) => needsOrder);
}
