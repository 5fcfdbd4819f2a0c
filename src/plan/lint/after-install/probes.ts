// The trial runs that show that the linters start.
import { ANY_DEPTH, seenFrom, unescapePath } from '../../../formats/file-sets/index.ts';
import type { LinterProbe } from '../../../model/plan.ts';
import { canStartIn, type Project } from '../../../model/project.ts';
import { flagsOf, programFor } from '../config/command-line.ts';
import { typesOf, type Task, type PlannedConfig } from '../tasks/task.ts';

/** A made-up file that the hook would give the task, as seen from the task's folder. */
function sampleFor({ files, dir, abilities }: Task): string {
  const [{ dir: folder = '', name = '*' } = {}] = seenFrom(dir, files.include);
  const file = name === '*' ? `*.${typesOf(abilities)[0]}` : name;
  return unescapePath((folder.replaceAll(ANY_DEPTH, '') + file).replace(/(?<!\\)\*/g, 'probe'));
}

export function linterProbes(project: Project, configs: PlannedConfig[]): LinterProbe[] {
  const probes = configs
    .filter(({ pkg }) => canStartIn(project, pkg.dir))
    .flatMap((config) =>
      config.tasks.flatMap((task) => {
        const probe = task.linter.probe?.(task.facts, sampleFor(task), flagsOf(task));
        if (!probe) return [];
        const { args, input, started = [0] } = probe;
        const words = [...programFor(project, config, task), ...args];
        return {
          title: task.linter.title,
          dir: task.dir,
          words,
          env: task.facts.run?.env,
          input,
          started,
        };
      }),
    );
  return [...new Map(probes.map((probe) => [JSON.stringify(probe), probe])).values()];
}
