// Converts lint-staged configs from before version 10.
import { LINT_STAGED } from '../../catalog/config-names.ts';
import { IN_ORDER } from '../../catalog/lint-staged/command-line.ts';
import { firstWith } from '../../catalog/lint-staged/releases.ts';
import { globsIn, hasLintersKey, patternsOfGlob } from '../../catalog/lint-staged/tasks.ts';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { RUN_LINTER, runLinterWith } from '../../catalog/run-linter.ts';
import { overlaps, printPattern } from '../../formats/file-sets/index.ts';
import { isScriptConfig } from '../../formats/config/data.ts';
import {
  isObject,
  objectOr,
  printJson,
  stringsOf,
  type JsonObject,
} from '../../formats/config/json.ts';
import { join, parentOf, relative } from '../../formats/paths.ts';
import { commandLine } from '../../formats/shell/quote.ts';
import { below } from '../../formats/versions.ts';
import { describeConfig, type Project, type ToolConfig } from '../../model/project.ts';
import type { Draft } from '../draft/index.ts';
import { taskLine } from '../lint/index.ts';

const isGitAdd = (command: unknown): boolean =>
  typeof command === 'string' && command.trim() === 'git add';

const tasksOf = (config: ToolConfig): JsonObject => Object.fromEntries(globsIn(config));

export const hasGitAdd = (config: ToolConfig): boolean =>
  Object.values(tasksOf(config)).flat().some(isGitAdd);

/** Before version 7, a task could be the name of a package script. */
const isScriptName = ({ main, tools }: Project, task: string): boolean =>
  task in main.scripts && below(tools['lint-staged']?.version, firstWith('needsNpmRun'));

export const namesScripts = (project: Project, config: ToolConfig): boolean =>
  stringsOf(Object.values(tasksOf(config)).flat()).some((task) => isScriptName(project, task));

/** What to put around a glob's commands, so that they still skip what `ignore` named. */
function skipping(
  draft: Draft,
  dir: string,
  glob: string,
  ignore: string[],
): (task: string) => string {
  const skips = ignore
    .flatMap(patternsOfGlob)
    .filter((pattern) => overlaps([pattern], patternsOfGlob(glob)))
    .map((pattern) => `--skip=${printPattern(pattern)}`);
  if (skips.length === 0) return String;
  const path = join(draft.project.main.dir, RUN_LINTER);
  if (draft.text(path) === undefined) draft.write(path, runLinterWith(['--skip']));
  return (task) => `${taskLine(['node', relative(dir, path), ...skips])} ${task} --`;
}

/** Edits the text, so that comments and layout stay. Returns undefined if a step is left. */
function withoutGitAdd(text: string, isYaml: boolean): string | undefined {
  const edited = (isYaml ? text.replace(/^[ \t]*- +(["']?)git add\1[ \t]*\r?\n?/gm, '') : text)
    .replace(/,\s*(["'`]) *git add *\1(?=\s*[,\]])/g, '')
    .replace(/(?<=\[\s*)(["'`])git add\1\s*,?\s*/g, '');
  return /(["'`])git add\1/.test(edited) ||
    (isYaml && /:\s*\n(?!\s+[-#["'])/.test(`${edited.trimEnd()}\n`))
    ? undefined
    : edited;
}

function converted(draft: Draft, config: ToolConfig): JsonObject {
  const { packageManager } = draft.project;
  const ignore = hasLintersKey(config) ? stringsOf(objectOr(config.value).ignore) : [];
  const modern = (command: string): string =>
    isScriptName(draft.project, command)
      ? commandLine(PACKAGE_MANAGERS[packageManager.name].runScript(command))
      : command;
  return Object.fromEntries(
    Object.entries(tasksOf(config)).map(([glob, commands]) => {
      const kept = stringsOf(commands)
        .filter((command) => !isGitAdd(command))
        .map(modern)
        .map(skipping(draft, parentOf(config.path), glob, ignore));
      return [glob, typeof commands === 'string' ? (kept[0] ?? []) : kept];
    }),
  );
}

export function migrateLintStaged(draft: Draft, config: ToolConfig): void {
  const { path, key, partial } = config;
  const text = draft.text(path) ?? '';
  const options = hasLintersKey(config) ? objectOr(config.value) : {};
  const isPlain =
    !partial &&
    !stringsOf(options.ignore).some((pattern) => /^!|[!*]\(|\[!/.test(pattern)) &&
    !Object.values(tasksOf(config)).some(isObject);
  const onlyGitAdd = !hasLintersKey(config) && !namesScripts(draft.project, config);
  const isYaml = !isScriptConfig(path) && !text.trimStart().startsWith('{');
  const edited = onlyGitAdd ? withoutGitAdd(text, isYaml) : undefined;

  if (edited !== undefined) draft.write(path, edited);
  else if (!isPlain) {
    draft.note(`${describeConfig(config)} cannot be converted faithfully, so it stays as it is.`);
  } else if (key) draft.editManifest([key], converted(draft, config), parentOf(path));
  else {
    // JSON is YAML too, so only a script needs another name.
    const target = isScriptConfig(path) ? join(parentOf(path), LINT_STAGED.generated) : path;
    draft.delete(path);
    draft.write(target, printJson(converted(draft, config), draft.style));
  }

  const flags = [
    options.concurrent === false && IN_ORDER.join(' '),
    options.relative && '--relative',
  ];
  for (const flag of isPlain ? flags.filter(Boolean) : []) {
    draft.toDo(`lint-staged now takes that option as a flag: add "${flag}" where it is called.`);
  }
}
