// The trial runs that show that the hooks work.
import { HUSKY_HOOKS } from '../catalog/git-hooks.ts';
import { launch } from '../catalog/launch.ts';
import { isCode } from '../formats/shell.ts';
import { fromLines, toLines } from '../formats/text.ts';
import type { Choices } from '../model/choices.ts';
import type { HookProbe, LinterProbe, Plan } from '../model/plan.ts';
import type { Project } from '../model/project.ts';
import { hookPath, type Draft } from './draft/index.ts';
import { inFolder, remainingHooks } from './hooks/index.ts';
import { tasksOf, type Task, type Unit } from './lint/index.ts';
import { exampleMessage } from './messages/index.ts';
import type { Outcome } from './outcome.ts';

function hookProbes(draft: Draft, choices: Choices, { linting, messages }: Outcome): HookProbe[] {
  const { project } = draft;
  const probe = (hook: string, command: string | undefined): Omit<HookProbe, 'expect'> => {
    const lines = inFolder(project.main.dir, hook, command ? [command] : []);
    const actual = toLines(draft.text(hookPath(project, hook)) ?? '').filter(isCode);
    const isAll =
      actual.length === 1 && actual[0]?.endsWith(command ?? '\n') && project.main.dir === '';
    return {
      hook,
      substitute:
        isAll && draft.steps.some((step) => step.hook === hook) ? undefined : fromLines(lines),
    };
  };
  return remainingHooks(draft).flatMap((hook): HookProbe[] => {
    if (hook === 'pre-commit') return [{ ...probe(hook, linting.command), expect: 'pass' }];
    if (hook !== 'commit-msg' || !messages || messages.isCustom) {
      return HUSKY_HOOKS.includes(hook) ? [{ ...probe(hook, undefined), expect: 'pass' }] : [];
    }
    const common = probe(hook, messages.command);
    if (!messages.knowsRules) return [{ ...common, message: 'no type here', expect: 'judged' }];
    return [
      { ...common, message: 'no type here', expect: 'reject' },
      { ...common, message: exampleMessage(choices), expect: 'pass' },
    ];
  });
}

export function programFor(project: Project, { pkg }: Unit, { linter, facts }: Task): string[] {
  return facts.from === 'global'
    ? [linter.bin]
    : launch(project, linter.bin, { pkg, dependency: linter.package ?? '' });
}

function linterProbes(project: Project, units: Unit[]): LinterProbe[] {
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

export const planVerification = (
  draft: Draft,
  choices: Choices,
  outcome: Outcome,
): Plan['verify'] => ({
  hooksDir: draft.project.hooks.dir,
  gitVersion: draft.project.git.version,
  hooks: hookProbes(draft, choices, outcome),
  linters: linterProbes(draft.project, outcome.linting.generated),
});
