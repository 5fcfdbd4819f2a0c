// What follows the file changes: the install, switching husky on, and the proof.
import { HUSKY_HOOKS } from '../catalog/git-hooks.ts';
import { launch, launchNode } from '../catalog/launch.ts';
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import { parseJson, objectOr } from '../formats/json.ts';
import { join, relative } from '../formats/paths.ts';
import { isCode } from '../formats/shell.ts';
import { fromLines, toLines } from '../formats/text.ts';
import type { Project } from '../inspect/project.ts';
import type { Choices } from './choices.ts';
import { exampleMessage } from './commitlint.ts';
import type { Draft } from './draft.ts';
import { inFolder } from './hook-body.ts';
import { remainingHooks } from './hook-files.ts';
import { commandFor, tasksOf, type Task, type Unit } from './lint-tasks.ts';
import type { Outcome } from './outcome.ts';
import { hookPath } from './own-blocks.ts';
import type { HookProbe, LinterProbe, Plan } from './plan.ts';

export function changesDependencies(draft: Draft): boolean {
  const dependenciesIn = (text: string | null): string =>
    JSON.stringify(
      Object.entries(objectOr(parseJson(text ?? '{}'))).filter(([key]) => /ependencies$/.test(key)),
    );
  return draft
    .changes()
    .some(
      ({ path, before, after }) =>
        path.endsWith('package.json') && dependenciesIn(before) !== dependenciesIn(after),
    );
}

export function planInstall(draft: Draft, always = false): Plan['install'] {
  const { installed, tools, packageManager, main } = draft.project;
  const isMissing = (name: string): boolean => !tools[name]?.installed || !tools[name].locked;
  const isDue =
    always || !installed || changesDependencies(draft) || [...draft.needed].some(isMissing);
  if (!isDue) return undefined;
  const { name, installArgs, skipScriptsArgs, undoes } = PACKAGE_MANAGERS[packageManager.name];
  // Adding tools is no reason to run the repo's scripts. A clone's first install is.
  const runsScripts =
    !installed || undoes?.test(`${main.scripts.postinstall} ${main.scripts.prepare}`);
  return { manager: name, args: [...installArgs, ...(runsScripts ? [] : skipScriptsArgs)] };
}

export function isActive({ git, hooks }: Project): boolean {
  const configured = git.config['core.hookspath']?.replaceAll('\\', '/');
  return (
    hooks.runtime === 9 && configured !== undefined && join(configured) === join(hooks.dir, '_')
  );
}

export const activation = (project: Project): Plan['activate'] => ({
  hooksDir: project.hooks.dir,
  node: launchNode(project),
});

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

function programFor(project: Project, { pkg }: Unit, { linter, facts }: Task): string[] {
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

export function planFormatting(draft: Draft, { linting }: Outcome): Plan['format'] {
  const { project } = draft;
  const [root] = linting.units;
  const group = root?.groups.find(
    ({ extensions, tasks }) => extensions.includes('json') && tasks.at(-1)?.formats,
  );
  const task = group?.tasks.at(-1);
  const paths = draft
    .changes()
    .filter(
      ({ path, before }) => draft.generated.has(path) || (before === null && path.endsWith('.md')),
    )
    .map(({ path }) => path)
    .filter(
      (path) => /\.(mjs|yml|md)$/.test(path) || (path.endsWith('.json') && !draft.style.isCertain),
    );
  if (!root || !task || paths.length === 0) return undefined;
  const [, ...args] = commandFor(project, root, task, 'fix');
  const files = paths.map((path) => relative(project.main.dir, path));
  return {
    dir: project.main.dir,
    words: [...programFor(project, root, task), ...args, ...files],
    paths,
  };
}
