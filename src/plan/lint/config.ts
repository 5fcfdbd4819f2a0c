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
import { layOut, type Entry } from './layout.ts';

export const configPathOf = ({ pkg }: Unit): string => join(pkg.dir, LINT_STAGED.generated);

const wrapperPath = (project: Project): string => join(project.main.dir, CHECKS_DIR, 'warn.sh');

function configFor(project: Project, unit: Unit, entries: Entry[], wrapped: boolean): object {
  // lint-staged refuses an empty config, and changes folder only when it finds more than one.
  if (entries.length === 0) return { '*': [] };
  const wrapper = wrapped ? `sh ${relative(unit.pkg.dir, wrapperPath(project))} ` : '';
  return Object.fromEntries(
    entries.map(({ reach, jobs }) => {
      const tasks = unique(jobs.map((job) => wrapper + taskFor(project, unit, job)));
      return [printGlob(reach), tasks.length === 1 ? tasks[0] : tasks];
    }),
  );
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
  const layouts = units.map((unit) => ({ unit, ...layOut(unit) }));
  for (const { unit, entries } of layouts)
    draft.generate(claims, configPathOf(unit), configFor(project, unit, entries, wrapped));
  const tasks = units.map((unit) => draft.text(configPathOf(unit))).join();
  for (const linter of wiredLinters(units)) provideLinter(draft, claims, linter, tasks);
  return layouts.some(({ needsOrder }) => needsOrder);
}
