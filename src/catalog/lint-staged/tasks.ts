// Reads a lint-staged config, ours or the user's, into the programs that it starts.
// https://github.com/lint-staged/lint-staged#configuration
import { objectOr } from '../../formats/config/json.ts';
import { stringsIn, withoutComments } from '../../formats/config/text.ts';
import { ANY_DEPTH, patternsOf, type Pattern } from '../../formats/file-sets/index.ts';
import { parentOf } from '../../formats/paths.ts';
import type { ToolConfig } from '../../model/project.ts';
import { STAGED_FILES, hookTasksOf, unreadTask, type HookTask } from '../hook-tasks.ts';
import { resolveText, type RepoView } from '../resolver/index.ts';

export interface ConfigTask extends HookTask {
  /** The config's file, and the folder from which its globs count. */
  path: string;
  configDir: string;
  /** Undefined where the config computes it. */
  glob: string | undefined;
}

/** Before lint-staged 10, the globs stood under this key. */
export const hasLintersKey = ({ value }: ToolConfig): boolean => 'linters' in objectOr(value);

export const globsIn = (config: ToolConfig): [glob: string, tasks: unknown][] =>
  Object.entries(objectOr(hasLintersKey(config) ? objectOr(config.value).linters : config.value));

/** A glob without a slash counts in every folder. */
export const patternsOfGlob = (glob: string): Pattern[] =>
  patternsOf(glob.includes('/') ? glob.replace(/^\//, '') : ANY_DEPTH + glob);

export function readTasks(repo: RepoView, config: ToolConfig): ConfigTask[] {
  const { path, key, partial, hidesKeys } = config;
  const dir = parentOf(path);
  const tasksOf = (line: unknown, glob?: string): ConfigTask[] => {
    const tasks =
      typeof line === 'string'
        ? hookTasksOf(repo, resolveText(repo, `${line} ${STAGED_FILES}`, { dir }).commands, line)
        : [unreadTask(dir)];
    return tasks.map((task) => ({ ...task, path, configDir: dir, glob }));
  };
  const written = globsIn(config).flatMap(([glob, lines]) =>
    [lines].flat(2).flatMap((line) => tasksOf(line, glob)),
  );
  if (!partial || key) return written;

  // The strings in the code show which linters it starts, though not on which files.
  const guessed = stringsIn(withoutComments(repo.read(path) ?? ''))
    .filter((text) => !written.some(({ line }) => line === text))
    .flatMap((text) => tasksOf(text.replace(/\$\{.*/, '')))
    .filter(({ linter }) => linter);
  return [...written, ...guessed, ...(hidesKeys ? tasksOf(undefined) : [])];
}
