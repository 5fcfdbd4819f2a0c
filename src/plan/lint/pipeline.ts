// The linters' lines in the pipeline job.
import { launch } from '../../catalog/launch.ts';
import { isWithin, relative } from '../../formats/paths.ts';
import { commandLine, quote } from '../../formats/shell.ts';
import type { Draft } from '../draft/index.ts';
import type { Linting } from './plan.ts';
import { commandFor, lockfilesAmong, type Task, type Unit } from './tasks.ts';

function lintLines(draft: Draft, hasJava: boolean, unit: Unit, units: Unit[]): string[] {
  const { project } = draft;
  const isOnServer = ({ linter, facts }: Task): boolean => {
    // GitHub's runners have Java. GitLab's Node image has nothing native.
    const available = linter.native ? linter.package && hasJava : facts.from !== 'global';
    if (!available)
      draft.note(`The pipeline leaves out ${linter.title}, which its runner does not have.`);
    return Boolean(available);
  };
  const extensionsByCommand = new Map<string, string[]>();
  for (const { extensions, tasks } of unit.groups) {
    for (const task of tasks.filter(isOnServer)) {
      const [bin = '', ...args] = commandFor(project, unit, task, 'check');
      const program = task.linter.native
        ? [...(project.packageManager.plugAndPlay ? ['yarn', 'exec'] : []), bin]
        : launch(project, bin, { pkg: unit.pkg, dependency: task.linter.package ?? '' });
      const command = commandLine([...program, ...args]);
      extensionsByCommand.set(command, [
        ...(extensionsByCommand.get(command) ?? []),
        ...extensions,
      ]);
    }
  }
  const inner = units
    .filter((other) => other !== unit && isWithin(unit.pkg.dir, other.pkg.dir))
    .map((other) => `:(exclude,literal)${relative(unit.pkg.dir, other.pkg.dir)}`);
  const dir = relative(project.main.dir, unit.pkg.dir);
  return [...extensionsByCommand].map(([command, extensions]) => {
    const pathspecs = [
      ...extensions.map((extension) => `*.${extension}`),
      ...lockfilesAmong(extensions).map((name) => `:!*${name}`),
      ...inner,
    ];
    const line = `changed ${commandLine(pathspecs)} | xargs -0 -r ${command}`;
    return `${dir ? `(cd ${quote(`./${dir}`)} && ${line})` : line} || status=1`;
  });
}

/** The lines call the job's `changed <pathspecs>`, and set `status` on a failure. */
export const lintCheckLines = (draft: Draft, { units }: Linting, hasJava: boolean): string[] =>
  units.flatMap((unit) => lintLines(draft, hasJava, unit, units));
