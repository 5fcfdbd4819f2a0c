// The lint-staged configs and the pre-commit step that runs them.
import warnScript from '../../templates/checks/warn.sh?raw';
import { CHECKS_DIR, LINT_STAGED } from '../catalog/config-names.ts';
import { launch } from '../catalog/launch.ts';
import { LINTERS } from '../catalog/linters/index.ts';
import type { Linter } from '../catalog/linters/linter.ts';
import { TOOLS } from '../catalog/tools.ts';
import { isWithin, join, parentOf, relative } from '../formats/paths.ts';
import { argumentsTo, calls, commandLine } from '../formats/shell.ts';
import { listed, unique } from '../formats/text.ts';
import { atLeast } from '../formats/versions.ts';
import type { Project, ToolConfig } from '../inspect/project.ts';
import type { Choices } from './choices.ts';
import type { Draft } from './draft.ts';
import { commandsOf, usersCommands } from './hook-commands.ts';
import {
  commandFor,
  detectedLinters,
  globFor,
  lintUnits,
  rootFacts,
  tasksOf,
} from './lint-tasks.ts';
import { wiredLinters, type Task, type Unit } from './lint-tasks.ts';
import { newestRange, requireTool, versionOf } from './packages.ts';

/** It stages the fixes itself from 10, finds a config per package from 12.5, and can go on after a failure from 16.2. */
const NEEDS = { basics: '10.0.0', packages: '12.5.0', warnOnly: '16.2.0' };

export const allLintStagedConfigs = (project: Project): ToolConfig[] => [
  ...[project.main, ...project.workspaces].flatMap((pkg) => pkg.lintStagedConfigs),
  ...project.otherLintStagedConfigs,
];

export const describeConfig = ({ path, key }: ToolConfig): string =>
  key ? `"${key}" in ${path}` : path;

const mentions = (text: string, name: string): boolean =>
  new RegExp(`(?<![\\w-])${name}(?![\\w-])`).test(text);

/** The linters that these configs call, directly or through a package script. */
export function lintersNamedIn(draft: Draft, configs: ToolConfig[]): string[] {
  const scripts = Object.entries(draft.project.main.scripts);
  const texts = configs.map(({ key, path, value, partial }) =>
    partial && !key ? (draft.text(path) ?? '') : JSON.stringify(Object.values(value ?? {})),
  );
  const direct = unique(texts)
    .join('\n')
    .replace(/--ignore-path \S+/g, '');
  const started = scripts.filter(([name]) =>
    new RegExp(`(npm|yarn|bun|nr)( -\\S+| run)* ${name.replace(/\W/g, '\\$&')}(?![\\w:-])`).test(
      direct,
    ),
  );
  const text = [direct, ...started.map(([, script]) => script)].join('\n');
  return LINTERS.filter(({ bin, aliases = [] }) =>
    [bin, ...aliases].some((name) => mentions(text, name)),
  ).map(({ name }) => name);
}

/** The words that start a task. Under Plug'n'Play only the root's binaries are on PATH. */
export function taskWords(project: Project, unit: Unit, task: Task, words: string[]): string[] {
  const [bin = '', ...args] = words;
  const dependency = task.linter.package ?? '';
  return unit.pkg !== project.main && bin === task.linter.bin && dependency in unit.pkg.dependencies
    ? [...launch(project, bin, { pkg: unit.pkg, dependency }), ...args]
    : words;
}

function configFor(project: Project, unit: Unit, wrapped: boolean): object {
  // lint-staged refuses an empty config, and changes folder only when it finds more than one.
  if (unit.groups.length === 0) return { '*': [] };
  const wrapper = ['sh', relative(unit.pkg.dir, join(project.main.dir, CHECKS_DIR, 'warn.sh'))];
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

function noteGaps(draft: Draft, choices: Choices, units: Unit[], users: ToolConfig[]): void {
  const { project } = draft;
  const wired = wiredLinters(units);
  for (const { pkg, caveats } of units) {
    for (const { linter, text } of caveats) {
      const isRootOfOthers = pkg === project.main && !rootFacts(project, linter).config;
      if (isRootOfOthers && wired.includes(linter)) continue;
      draft.note(`${linter.title}${pkg === project.main ? '' : ` in ${pkg.dir}`} ${text}.`);
    }
  }
  const titles = (keep: (linter: Linter) => boolean): string =>
    listed(LINTERS.filter(keep).map(({ title }) => title));
  const named = lintersNamedIn(draft, users);
  const replaced = LINTERS.filter(
    (linter) => named.includes(linter.name) || wired.includes(linter),
  ).flatMap((linter) => [
    ...(linter.replaces ?? []),
    ...(linter.alsoRuns?.(rootFacts(project, linter)) ?? []),
  ]);
  const isLeftOut = (linter: Linter): boolean =>
    [...detectedLinters(project), ...choices.linters].includes(linter.name) &&
    ![...named, ...replaced].includes(linter.name) &&
    !wired.includes(linter);

  if (users.length > 0) {
    const where = users.length > 3 ? `${users.length} files` : listed(users.map(describeConfig));
    const leftOut = titles(isLeftOut);
    draft.note(
      `Your lint-staged config (${where}) is used${leftOut && `. It leaves out ${leftOut}`}.`,
    );
  } else {
    const unchosen = titles(
      (linter) => isLeftOut(linter) && !choices.linters.includes(linter.name),
    );
    if (unchosen) draft.note(`Found but not wired: ${unchosen}. --linters changes the list.`);
  }
}

function provideLinter(draft: Draft, linter: Linter): void {
  const { project } = draft;
  for (const [name, text] of Object.entries(linter.scripts ?? {})) {
    draft.generate(join(project.main.dir, CHECKS_DIR, name), text);
  }
  if (!linter.native && detectedLinters(project).includes(linter.name)) return;
  if (rootFacts(project, linter).from === 'global') {
    draft.note(
      `${linter.title} is installed globally here, so every teammate needs it on PATH too.`,
    );
  } else if (linter.package && linter.package in TOOLS) requireTool(draft, linter.package);
}

export interface Linting {
  /** The linters that the hook runs, by folder, whoever wrote the config. */
  units: Unit[];
  /** Those whose config we write. */
  generated: Unit[];
  /** A command that loads lint-staged, unless nothing runs it. */
  command: string | undefined;
}

export function planLinting(draft: Draft, choices: Choices): Linting {
  const { project } = draft;
  const alreadyRuns = usersCommands(draft, 'pre-commit');
  const usersCall = alreadyRuns.map((words) => argumentsTo('lint-staged', words)).find(Boolean);
  const detected = detectedLinters(project);
  const inFramework = commandsOf(draft, project.hooks.other.frameworkCommands.join('\n'), '');
  const calledDirectly = LINTERS.filter(
    ({ name, bin, aliases = [] }) =>
      detected.includes(name) &&
      [bin, ...aliases].some((tool) => calls([...alreadyRuns, ...inFramework], tool)),
  );
  for (const { title } of calledDirectly) {
    draft.note(`Your pre-commit hook already runs ${title}, so it is not added again.`);
  }
  const remaining = choices.linters.filter(
    (name) => !calledDirectly.some((linter) => linter.name === name),
  );
  const candidates = lintUnits(project, remaining);

  const users = allLintStagedConfigs(project).filter(({ path }) => draft.isUsers(path));
  const namesConfig = usersCall?.some((arg) => /^(-c$|--config)/.test(arg));
  const isComplete = namesConfig || (usersCall && users.length > 0);
  const userDirs = unique(users.map(({ path }) => parentOf(path)));
  const pathOf = ({ pkg }: Unit): string => join(pkg.dir, LINT_STAGED.generated);
  // The nearest config wins, so a new one below the user's would shadow it.
  const writable = candidates.filter((unit) =>
    draft.unedited.has(pathOf(unit))
      ? !userDirs.includes(unit.pkg.dir)
      : !isComplete && !userDirs.some((dir) => isWithin(dir, unit.pkg.dir)),
  );
  const hasWork = writable.some(({ groups }) => groups.length > 0) || users.length > 0;
  const runs = choices.lintStaged && hasWork;
  const generated = runs ? writable : [];
  noteGaps(draft, choices, writable, choices.lintStaged ? users : []);
  const running = unique([
    ...[...calledDirectly, ...wiredLinters(generated)].map(({ name }) => name),
    ...lintersNamedIn(draft, runs ? users : []).filter((name) => detected.includes(name)),
  ]);
  const units =
    generated.length === candidates.length && calledDirectly.length + users.length === 0
      ? candidates
      : lintUnits(project, running);
  if (!runs) return { units, generated, command: undefined };

  const canGoOn = [versionOf(draft, 'lint-staged'), newestRange(draft, 'lint-staged')].some(
    (version) => atLeast(version, '16'),
  );
  const wrapped = choices.warnOnly && !canGoOn;
  if (wrapped) draft.generate(join(project.main.dir, CHECKS_DIR, 'warn.sh'), warnScript);
  if (choices.warnOnly && (usersCall || (wrapped && users.length > 0))) {
    draft.note(
      '--warn-only cannot soften your own lint-staged set-up: see "--continue-on-error --no-revert" in lint-staged 16.2.',
    );
  }
  for (const unit of generated) draft.generate(pathOf(unit), configFor(project, unit, wrapped));
  for (const linter of unique(generated.flatMap(tasksOf).map((task) => task.linter))) {
    provideLinter(draft, linter);
  }

  // An old config that could not be converted needs the old version.
  const keepsOldFormat = users.some(
    ({ path, value }) =>
      draft.text(path) === project.files.get(path)?.text && 'linters' in Object(value),
  );
  let floor = generated.length > 1 ? NEEDS.packages : NEEDS.basics;
  if (choices.warnOnly && canGoOn && !usersCall) floor = NEEDS.warnOnly;
  requireTool(
    draft,
    'lint-staged',
    keepsOldFormat || (!generated[0] && usersCall && !choices.migrate) ? undefined : floor,
  );
  const readsYaml = users.some(({ path }) => /(\.ya?ml|\.lintstagedrc)$/.test(path));
  if (readsYaml && atLeast(versionOf(draft, 'lint-staged'), '17')) requireTool(draft, 'yaml');

  const program = launch(project, 'lint-staged');
  if (!usersCall) {
    const softened = wrapped ? ['--verbose'] : ['--continue-on-error', '--no-revert'];
    const command = commandLine([...program, ...(choices.warnOnly ? softened : [])]);
    draft.steps.push({ hook: 'pre-commit', name: 'lint-staged', command, warns: choices.warnOnly });
  }
  return { units, generated, command: commandLine(program) };
}
