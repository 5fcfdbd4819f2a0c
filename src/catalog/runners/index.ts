// Programs that start package scripts or other programs, and how they pass arguments on.
import { nameOf } from '../../formats/paths.ts';
import { PACKAGE_RUNNERS } from './package-managers.ts';
import { readRunner, type Handover, type Runner } from './runner.ts';
import { TASK_RUNNERS } from './task-runners.ts';
import { WRAPPERS, node } from './wrappers.ts';

export const RUNNERS: Record<string, Runner> = { ...PACKAGE_RUNNERS, ...TASK_RUNNERS, ...WRAPPERS };

/** Undefined for a program that starts nothing else. */
export function handoversOf([program = '', ...args]: string[]): Handover[] | undefined {
  const file = program.includes('node_modules/') ? nameOf(program) : program;
  const name = file.replace(/(?<=.)@[^/]*$|\.(cmd|[cm]?js)$/, '');
  if (Object.hasOwn(RUNNERS, name)) return readRunner(name, RUNNERS[name] as Runner, args);
  const startsTool = name === 'node' && args.some((word) => /^--run\b|node_modules\//.test(word));
  return startsTool ? readRunner(name, node, args) : undefined;
}
