// Do the configs of lint-staged and commitlint load, and do they do what they seem to?
import picomatch from 'picomatch';
import { writesFiles } from '../catalog/linters/identify.ts';
import { LINTERS } from '../catalog/linters/index.ts';
import { argumentsTo, calls, commandsIn, type Command } from '../catalog/resolver/index.ts';
import { isObject, objectOr, stringsOf } from '../formats/config/json.ts';
import { listed } from '../formats/text.ts';
import { atLeast, describeVersion } from '../formats/versions.ts';
import { describeConfig, type Package, type ToolConfig } from '../model/project.ts';
import type { Draft } from '../plan/draft/index.ts';
import { commandsFrom, commandsOf, existingHooks, isForWholeProject } from '../plan/hooks/index.ts';
import { allLintStagedConfigs, hasLintersKey, runsInOrder } from '../plan/lint/index.ts';
import { hasGitAdd, migrateLintStaged } from '../plan/migrate/index.ts';
import { when, type Examination, type Finding } from './finding.ts';
import { examineScope } from './scope.ts';

/** Options of lint-staged and commitlint that say where the config is. */
const NAMES_CONFIG = /^(-[cgx]$|--(config|extends|cwd))/;

const unloadable = (where: string, reason: string, cure = 'Correct the file.'): Finding => ({
  id: 'config-unloadable',
  severity: 'fault',
  where,
  cause: `It does not load: ${reason}.`,
  cure,
});

const competing = (tool: string, configs: ToolConfig[]): Finding[] =>
  when(configs.length > 1, () => ({
    id: 'competing-configs',
    severity: 'fault',
    where: configs[0]?.path ?? '',
    cause: `${tool} uses only one of ${listed(configs.map(describeConfig))}.`,
    cure: 'Merge them into one.',
  }));

/** A file that both globs match, built from the names and folders that they mention. */
function sharedFile(first: string, second: string): string | undefined {
  const both = `${first} ${second}`;
  const names = (both.match(/[\w-]+/g) ?? []).flatMap((word) => [`a.${word}`, `${word}.json`]);
  const folders = ['', ...[first, second].map((glob) => /^[\w@./-]*\//.exec(glob)?.[0] ?? '')];
  const matchers = [first, second].map((glob) =>
    picomatch(glob, { dot: true, matchBase: !glob.includes('/') }),
  );
  return folders
    .flatMap((folder) => [...names, 'a.js'].map((name) => folder.replace(/^\.\//, '') + name))
    .find((file) => matchers.every((matches) => matches(file)));
}

function examineTasks(repo: Draft, pkg: Package, config: ToolConfig, isSerial: boolean): Finding[] {
  const where = config.path;
  const programsOf = (line: string): string[][] =>
    commandsFrom(repo, line, pkg.dir).flatMap(({ words, isFollowed }) =>
      isFollowed ? [] : [words],
    );
  const tasks = Object.entries(objectOr(config.value)).map(([glob, commands]) => ({
    glob,
    lines: stringsOf(commands),
    commands: stringsOf(commands).flatMap(programsOf),
  }));
  const writers = tasks.filter(({ glob, commands }) => glob !== '' && commands.some(writesFiles));
  const [overlap] = writers.flatMap((first, at) =>
    writers.slice(at + 1).flatMap((second) => {
      const file = sharedFile(first.glob, second.glob);
      return file ? [`"${first.glob}" and "${second.glob}" both match ${file}`] : [];
    }),
  );
  // File names reach the last command of a task, and through `npm run` that of its script.
  const getsFiles = (line: string): boolean => {
    const last = /^(ba)?sh -c/.test(line) ? undefined : programsOf(line).at(-1);
    return last !== undefined && ['tsc', 'vue-tsc'].some((bin) => calls([last], bin));
  };
  const typeTask = tasks.flatMap(({ lines }) => lines).find(getsFiles);

  const brokenLinters = LINTERS.flatMap((linter) => {
    const facts = (pkg.linters.length > 0 ? pkg : repo.project.main).linters.find(
      ({ name }) => name === linter.name,
    );
    const isCalledPlainly = tasks.some(({ lines }) =>
      lines.some(
        (line) => calls(commandsIn(line), linter.bin) && !/ (-c|--config)\b|FLAT_CONFIG/.test(line),
      ),
    );
    if (!isCalledPlainly || !facts?.config || !linter.abilities(facts).hasUnreadableConfig)
      return [];
    const { path } = facts.config;
    return unloadable(
      path,
      `${linter.title} version ${describeVersion(facts.version)} does not read ${path}`,
      'Convert the config to the format of that version.',
    );
  });
  return [
    ...brokenLinters,
    ...when(overlap && !isSerial, () => ({
      id: 'overlapping-globs',
      severity: 'fault',
      where,
      cause: `${overlap}. lint-staged runs them at the same time, so one's fixes can overwrite the other's.`,
      cure: 'Give each file type one glob with a list of commands.',
    })),
    ...when(typeTask, () => ({
      id: 'tsc-given-files',
      severity: 'fault',
      where,
      cause: `"${typeTask}" gets the staged file names, and with those tsc does not use tsconfig.json.`,
      cure: 'Take it out, and run "create-hook-setup --checks typecheck".',
    })),
  ];
}

function examineLintStaged(
  repo: Draft,
  pkg: Package,
  config: ToolConfig,
  isSerial: boolean,
): Finding[] {
  const { path, value, error, partial } = config;
  if (error) return [unloadable(path, error)];
  const isModern = atLeast(repo.project.tools['lint-staged']?.version, '10');
  const convert = { edit: (draft: Draft) => migrateLintStaged(draft, config) };
  if (hasLintersKey(config)) {
    return when(isModern, () => ({
      ...unloadable(
        path,
        '"linters" is a format from before lint-staged 10',
        'Move the globs to the top level.',
      ),
      fix: partial ? undefined : convert,
    }));
  }
  const isTask = (task: unknown): boolean =>
    [task].flat(2).every((item) => typeof item === 'string');
  if (
    !partial &&
    !(isObject(value) && Object.keys(value).length > 0 && Object.values(value).every(isTask))
  ) {
    return [unloadable(path, 'it must map one or more globs to commands')];
  }
  return [
    ...examineTasks(repo, pkg, config, isSerial),
    ...when(isModern && hasGitAdd(config), () => ({
      id: 'git-add-step',
      severity: 'warning',
      where: path,
      cause:
        'lint-staged stages the fixes itself, and a "git add" step can collide with it over the index.',
      cure: 'Take the step out.',
      fix: convert,
    })),
  ];
}

export const examineConfigs: Examination = (repo, health) => {
  const { project } = repo;
  const packages = [project.main, ...project.workspaces];
  const inHooks = (keeps?: (command: Command) => boolean): string[][] =>
    existingHooks(repo).flatMap(({ path, text }) => commandsOf(repo, text, path, keeps));
  const isSerial = inHooks().some((words) => calls([words], 'lint-staged') && runsInOrder(words));
  const looksForConfig = (tool: string): boolean =>
    inHooks(isForWholeProject(repo)).some((words) =>
      argumentsTo(tool, words)?.every((arg) => !NAMES_CONFIG.test(arg)),
    );
  const lacksConfig = (tool: string, configs: ToolConfig[]): Finding[] =>
    when(configs.length === 0 && looksForConfig(tool), () => ({
      id: 'config-missing',
      severity: 'fault',
      where: repo.manifestPath(),
      cause: `A hook runs ${tool}, which finds no config and so blocks the commit.`,
      cure: 'Run create-hook-setup to write one.',
    }));
  return [
    ...packages.flatMap((pkg) => [
      ...competing('lint-staged', pkg.lintStagedConfigs),
      ...pkg.lintStagedConfigs.flatMap((config) => examineLintStaged(repo, pkg, config, isSerial)),
    ]),
    ...examineScope(repo, health),
    ...lacksConfig('lint-staged', allLintStagedConfigs(project)),
    ...competing('commitlint', project.commitlintConfigs),
    ...project.commitlintConfigs.flatMap(({ path, error }) =>
      error ? unloadable(path, error) : [],
    ),
    ...health.missingExtends.map(({ path, name }) =>
      unloadable(
        path,
        `it extends ${name}, which is not a dependency`,
        `Add ${name} to devDependencies.`,
      ),
    ),
    ...lacksConfig('commitlint', project.commitlintConfigs),
  ];
};
