// What a script does before it lints, such as generating types. The hook does not do that.
import { objectOr, parseLoosely, stringsOf, valueAt } from '../../formats/config/json.ts';
import { join } from '../../formats/paths.ts';
import { writtenCommands } from '../../formats/shell/parse.ts';
import { shown } from './limits.ts';
import type { WorkspacePackage } from './packages.ts';
import type { RepoView } from './repo-view.ts';

const GENERATES = /(^|[^a-z])(gen|generate|codegen|typegen|build|compile|sync|prepare)([^a-z]|$)/;
const ONLY_CHECKS = /lint|prettier|format|fmt|biome|spell|^echo |^tsc .*--noEmit/;

export const generates = (words: string[]): string | undefined =>
  words.slice(0, 3).some((word) => GENERATES.test(word)) && !ONLY_CHECKS.test(words.join(' '))
    ? shown(words.join(' '))
    : undefined;

/** The script that the package manager runs first, or one that wireit does. */
export function scriptBefore(
  { scripts, manifest }: WorkspacePackage,
  name: string,
): string | undefined {
  const prepares = writtenCommands(scripts[`pre${name}`] ?? '').some(
    (words) => GENERATES.test(words.join(' ')) || !ONLY_CHECKS.test(words.join(' ')),
  );
  if (prepares) return shown(`pre${name}`);
  return firstPreparing(valueAt(manifest, 'wireit', name, 'dependencies'));
}

export function firstPreparing(tasks: unknown): string | undefined {
  const task = stringsOf(tasks).find(
    (name) => !ONLY_CHECKS.test(name) && !/topo|transit/.test(name),
  );
  return task && shown(task.replace(/^\^/, ''));
}

/** The task that turbo.json or nx.json puts before this one. */
export function taskBefore(repo: RepoView, file: string, name: string): string | undefined {
  const graph = parseLoosely(repo.read(join(repo.packages.main.dir, file)));
  const tasks = objectOr(graph.tasks ?? graph.pipeline ?? graph.targetDefaults);
  return firstPreparing(valueAt(tasks, name, 'dependsOn'));
}
