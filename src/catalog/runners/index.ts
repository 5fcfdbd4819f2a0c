// Programs that start package scripts or other programs, and how they pass arguments on.
import { nameOf } from '../../formats/paths.ts';
import { PACKAGE_RUNNERS } from './package-managers.ts';
import { behindOwnScript } from './run-linter.ts';
import { readRunner, type ChildCommand, type Runner } from './runner.ts';
import { TASK_RUNNERS } from './task-runners.ts';
import { WRAPPERS, node } from './wrappers.ts';

export const RUNNERS: Record<string, Runner> = { ...PACKAGE_RUNNERS, ...TASK_RUNNERS, ...WRAPPERS };

/** Without the path into node_modules, a version or an extension. */
const programName = (word: string): string =>
  (word.includes('node_modules/') ? nameOf(word) : word).replace(
    /(?<=.)@[^/]*$|\.(cmd|[cm]?js)$/,
    '',
  );

export const isRunner = (word: string): boolean => Object.hasOwn(RUNNERS, programName(word));

/** Undefined for a program that starts nothing else. */
export function childCommandsOf([program = '', ...args]: string[]): ChildCommand[] | undefined {
  const name = programName(program);
  if (isRunner(program)) return readRunner(name, RUNNERS[name] as Runner, args);
  const own = behindOwnScript([program, ...args]);
  if (own) return [own];
  const startsTool = name === 'node' && args.some((word) => /^--run\b|node_modules\//.test(word));
  return startsTool ? readRunner(name, node, args) : undefined;
}
