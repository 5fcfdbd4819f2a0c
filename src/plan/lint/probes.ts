// The trial runs that show that the linters start.
import { launch } from '../../catalog/launch.ts';
import type { LinterProbe } from '../../model/plan.ts';
import type { Project } from '../../model/project.ts';
import { tasksOf, type Task, type Unit } from './tasks.ts';

export function programFor(project: Project, { pkg }: Unit, { linter, facts }: Task): string[] {
  return facts.from === 'global'
    ? [linter.bin]
    : launch(project, linter.bin, { pkg, dependency: linter.package ?? '' });
}

export function linterProbes(project: Project, units: Unit[]): LinterProbe[] {
  return units.flatMap((unit) =>
    tasksOf(unit).flatMap((task) => {
      const probe = task.linter.probe?.(task.facts);
      if (!probe) return [];
      const { args, input, started = [0] } = probe;
      const words = [...programFor(project, unit, task), ...args];
      return [{ title: task.linter.title, dir: unit.pkg.dir, words, input, started }];
    }),
  );
}
