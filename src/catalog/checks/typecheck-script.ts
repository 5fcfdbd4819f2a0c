// Finds the package script that checks a package's types.
import { isWithin } from '../../formats/paths.ts';
import type { Package, Project } from '../../model/project.ts';
import { linterCommand } from '../linters/identify.ts';
import { calls, resolveScript, viewOfProject, type Command } from '../resolver/index.ts';

const COMPILERS = ['tsc', 'tsgo', 'vue-tsc'];
const CHECKERS = [...COMPILERS, 'svelte-check', 'astro check', 'nuxt typecheck', 'nuxi typecheck'];
const TEST_RUNNERS = ['jest', 'vitest', 'mocha', 'ava', 'playwright'];

const NAMES_TYPES = /type|tsc|(^|[:-])ts($|[:-])|^check$/i;
const NAMES_CHECK = /check|lint|test|verify/i;

export interface TypecheckScript {
  name: string;
  /** It goes on into other packages, or into the projects that a config references. */
  isRecursive: boolean;
  /** It ends with a compiler, which therefore gets what is added to the call, and has no cache. */
  takesCache: boolean;
}

const isOneOf = (programs: string[], { words }: Command): boolean =>
  programs.some((program) => calls([words], program));

const has = ({ words }: Command, option: RegExp): boolean =>
  words.some((word) => option.test(word));

const BUILDS = /^(-b|--build)$/;

function readScript(project: Project, pkg: Package, name: string): TypecheckScript | undefined {
  const commands = resolveScript(viewOfProject(project), { pkg, script: name }).commands.filter(
    ({ isFollowed }) => !isFollowed,
  );
  const checkers = commands.filter((command) => isOneOf(CHECKERS, command));
  const emitsNothing = (command: Command): boolean =>
    has(command, /^--noEmit$/i) ||
    project.typescript.some(({ path, options }) => options.noEmit && isWithin(command.dir, path));
  const doesMore = commands.some(
    (command) =>
      linterCommand(command.words) || isOneOf(TEST_RUNNERS, command) || has(command, /^--watch$/),
  );
  const givesVerdict = checkers.every(
    (command) =>
      !command.ignoresFailure &&
      !has(command, /^-w$/) &&
      (NAMES_CHECK.test(name) || emitsNothing(command)),
  );
  const last = commands.at(-1);
  if (!last || checkers.length === 0 || doesMore || !givesVerdict) return undefined;
  return {
    name,
    isRecursive: checkers.some((command) => command.pkg !== pkg || has(command, BUILDS)),
    takesCache:
      last.depth === 1 &&
      last.redirects.length === 0 &&
      isOneOf(COMPILERS, last) &&
      !has(last, BUILDS) &&
      !has(last, /^--(incremental|tsBuildInfoFile|composite)/i),
  };
}

/** `typecheck` comes before `typecheck:web`, which it probably includes. */
export const typecheckScriptOf = (project: Project, pkg: Package): TypecheckScript | undefined =>
  Object.keys(pkg.scripts)
    .filter((name) => NAMES_TYPES.test(name) && !/^(pre|post)|build/.test(name))
    .sort(
      (a, b) => Number(NAMES_CHECK.test(b)) - Number(NAMES_CHECK.test(a)) || a.length - b.length,
    )
    .map((name) => readScript(project, pkg, name))
    .find(Boolean);
