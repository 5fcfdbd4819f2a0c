// The trial runs that show that the linters start.
import { ANY_DEPTH, seenFrom, unescapePath } from '../../../formats/file-sets/file-set.ts';
import type { LinterProbe } from '../../../model/plan.ts';
import type { Project } from '../../../model/project.ts';
import { flagsOf, programFor } from '../config/command-line.ts';
import { typesOf, type Job, type Unit } from '../tasks/task.ts';

/** A made-up file that the hook would give the job, as seen from the job's folder. */
function sampleFor({ reach, dir, abilities }: Job): string {
  const [{ dir: folder = '', name = '*' } = {}] = seenFrom(dir, reach.include);
  const file = name === '*' ? `*.${typesOf(abilities)[0]}` : name;
  return unescapePath((folder.replaceAll(ANY_DEPTH, '') + file).replace(/(?<!\\)\*/g, 'probe'));
}

export function linterProbes(project: Project, units: Unit[]): LinterProbe[] {
  const probes = units.flatMap((unit) =>
    unit.jobs.flatMap((job) => {
      const probe = job.linter.probe?.(job.facts, sampleFor(job), flagsOf(job));
      if (!probe) return [];
      const { args, input, started = [0] } = probe;
      const words = [...programFor(project, unit, job), ...args];
      return {
        title: job.linter.title,
        dir: job.dir,
        words,
        env: job.facts.run?.env,
        input,
        started,
      };
    }),
  );
  return [...new Map(probes.map((probe) => [JSON.stringify(probe), probe])).values()];
}
