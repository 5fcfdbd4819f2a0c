// What a script does before it lints, such as generating types. The hook does not do that.
import { objectOr, parseLoosely, stringsOf, valueAt } from '../../formats/config/json.ts';
import { join } from '../../formats/paths.ts';
import { commandsIn } from '../../formats/shell.ts';
import type { Package } from '../../model/project.ts';
import type { Tree } from '../repo/tree.ts';
import { shown } from './limits.ts';

const GENERATES = /(^|[^a-z])(gen|generate|codegen|typegen|build|compile|sync|prepare)([^a-z]|$)/;
const ONLY_CHECKS = /lint|prettier|format|fmt|biome|spell|^echo |^tsc .*--noEmit/;

export const generates = (words: string[]): string | undefined =>
  words.slice(0, 3).some((word) => GENERATES.test(word)) && !ONLY_CHECKS.test(words.join(' '))
    ? shown(words.join(' '))
    : undefined;

/** The script that the package manager runs first, or one that wireit does. */
export function scriptBefore({ scripts, manifest }: Package, name: string): string | undefined {
  const prepares = commandsIn(scripts[`pre${name}`] ?? '').some(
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
export function taskBefore(
  tree: Tree,
  dir: string,
  file: string,
  name: string,
): string | undefined {
  const path = join(dir, file);
  const graph = tree.has(path) ? parseLoosely(tree.peek(path)) : {};
  const tasks = objectOr(graph.tasks ?? graph.pipeline ?? graph.targetDefaults);
  return firstPreparing(valueAt(tasks, name, 'dependsOn'));
}
