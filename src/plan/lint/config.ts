// Writes one folder's lint-staged config, and provides what its tasks call.
import warnScript from '../../../templates/checks/warn.sh?raw';
import { CHECKS_DIR, LINT_STAGED } from '../../catalog/config-names.ts';
import { launch } from '../../catalog/launch.ts';
import type { Linter } from '../../catalog/linters/linter.ts';
import { TOOLS } from '../../catalog/tools.ts';
import { join, relative } from '../../formats/paths.ts';
import { commandLine } from '../../formats/shell.ts';
import type { Project } from '../../model/project.ts';
import type { Claims, Draft } from '../draft/index.ts';
import { requireTool } from '../manifest/index.ts';
import {
  commandFor,
  detectedLinters,
  globFor,
  rootFacts,
  wiredLinters,
  type Task,
  type Unit,
} from './tasks.ts';

export const configPathOf = ({ pkg }: Unit): string => join(pkg.dir, LINT_STAGED.generated);

const wrapperPath = (project: Project): string => join(project.main.dir, CHECKS_DIR, 'warn.sh');

/** The words that start a task. Under Plug'n'Play only the root's binaries are on PATH. */
function taskWords(project: Project, unit: Unit, task: Task, words: string[]): string[] {
  const [bin = '', ...args] = words;
  const dependency = task.linter.package ?? '';
  return unit.pkg !== project.main && bin === task.linter.bin && dependency in unit.pkg.dependencies
    ? [...launch(project, bin, { pkg: unit.pkg, dependency }), ...args]
    : words;
}

function configFor(project: Project, unit: Unit, wrapped: boolean): object {
  // lint-staged refuses an empty config, and changes folder only when it finds more than one.
  if (unit.groups.length === 0) return { '*': [] };
  const wrapper = ['sh', relative(unit.pkg.dir, wrapperPath(project))];
  return Object.fromEntries(
    unit.groups.map(({ extensions, tasks }) => {
      const commands = tasks.map((task) =>
        commandLine([
          ...(wrapped ? wrapper : []),
          ...taskWords(project, unit, task, commandFor(project, unit, task, 'fix')),
        ]),
      );
      return [globFor(extensions), commands.length === 1 ? commands[0] : commands];
    }),
  );
}

function provideLinter(draft: Draft, claims: Claims, linter: Linter): void {
  const { project } = draft;
  for (const [name, text] of Object.entries(linter.scripts ?? {})) {
    draft.generate(claims, join(project.main.dir, CHECKS_DIR, name), text);
  }
  if (!linter.native && detectedLinters(project).includes(linter.name)) return;
  if (rootFacts(project, linter).from === 'global') {
    draft.note(
      `${linter.title} is installed globally here, so every teammate needs it on PATH too.`,
    );
  } else if (linter.package && linter.package in TOOLS) requireTool(draft, claims, linter.package);
}

/** `wrapped` keeps every task from failing. */
export function generateConfigs(
  draft: Draft,
  claims: Claims,
  units: Unit[],
  wrapped: boolean,
): void {
  if (wrapped && units.length > 0) draft.generate(claims, wrapperPath(draft.project), warnScript);
  for (const unit of units)
    draft.generate(claims, configPathOf(unit), configFor(draft.project, unit, wrapped));
  for (const linter of wiredLinters(units)) provideLinter(draft, claims, linter);
}
