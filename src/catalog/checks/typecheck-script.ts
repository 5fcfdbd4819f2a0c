// Finds the package scripts that check types, and the TypeScript projects that they reach.
import { isWithin, join, nameOf, parentOf } from '../../formats/paths.ts';
import type { Package, Project } from '../../model/project.ts';
import { linterCommand } from '../linters/identify.ts';
import { calls, resolveScript, viewOfProject, type Command } from '../resolver/index.ts';

const COMPILERS = ['tsc', 'tsgo', 'vue-tsc'];
const CHECKERS = [...COMPILERS, 'svelte-check', 'astro check', 'nuxt typecheck', 'nuxi typecheck'];
const TEST_RUNNERS = ['jest', 'vitest', 'mocha', 'ava', 'playwright'];

const NAMES_TYPES = /type|tsc|(^|[:-])ts($|[:-])|^check$/i;
const NAMES_CHECK = /check|lint|test|verify/i;
const BUILDS = /^(-b|--build)$/;

export interface TypecheckScript {
  name: string;
  /** The configs that it checks, with the projects that these stand for. */
  configs: string[];
  /** It ends with a compiler, which therefore gets the options that are added to the call. */
  takesOptions: boolean;
}

/** A reference or an option names the file, or its folder. */
export const configAt = (dir: string, target: string): string =>
  join(dir, target, target.endsWith('.json') ? '' : 'tsconfig.json');

const isOneOf = (programs: string[], { words }: Command): boolean =>
  programs.some((program) => calls([words], program));

const has = ({ words }: Command, option: RegExp): boolean =>
  words.some((word) => option.test(word));

function configsOf({ typescript }: Project, command: Command): string[] {
  const { words, dir } = command;
  const named = words.find((_, at) => /^(-p|--project|--tsconfig)$/.test(words[at - 1] ?? ''));
  const config = configAt(dir, named ?? '');
  const paths = typescript.map(({ path }) => path);
  if (has(command, BUILDS)) return [config, ...paths.filter((path) => isWithin(dir, path))];
  // A config such as tsconfig.check.json is the team's way to check the project beside it.
  const isVariant = !paths.includes(config) && nameOf(config) !== 'tsconfig.json';
  const takesFolder = isVariant || !isOneOf(COMPILERS, command);
  return [config, ...paths.filter((path) => takesFolder && parentOf(path) === parentOf(config))];
}

function readScript(project: Project, pkg: Package, name: string): TypecheckScript[] {
  const commands = resolveScript(viewOfProject(project), { pkg, script: name }).commands.filter(
    ({ isFollowed }) => !isFollowed,
  );
  const checkers = commands.filter((command) => isOneOf(CHECKERS, command));
  const last = commands.at(-1);
  const takesOptions =
    last?.depth === 1 &&
    last.redirects.length === 0 &&
    isOneOf(COMPILERS, last) &&
    !has(last, BUILDS) &&
    !has(last, /^--(incremental|tsBuildInfoFile|composite)/i);
  const emitsNothing = (command: Command): boolean =>
    !isOneOf(COMPILERS, command) ||
    has(command, /^--noEmit$/i) ||
    project.typescript.some(
      ({ path, options }) => options.noEmit && configsOf(project, command).includes(path),
    );
  // References are checked by building them, and the last compiler can be told to write nothing.
  const onlyChecks = (command: Command): boolean =>
    emitsNothing(command) ||
    (NAMES_CHECK.test(name) && (has(command, BUILDS) || (takesOptions && command === last)));
  const doesMore = commands.some(
    (command) =>
      linterCommand(command.words) || isOneOf(TEST_RUNNERS, command) || has(command, /^--watch$/),
  );
  const givesVerdict = checkers.every(
    (command) => !command.ignoresFailure && !has(command, /^-w$/) && onlyChecks(command),
  );
  if (checkers.length === 0 || doesMore || !givesVerdict) return [];
  return [
    { name, configs: checkers.flatMap((command) => configsOf(project, command)), takesOptions },
  ];
}

/** Those that reach the most come first. `typecheck:strict` beside `typecheck` is no rule of the team. */
export function typecheckScriptsOf(project: Project, pkg: Package): TypecheckScript[] {
  const found = Object.keys(pkg.scripts)
    .filter((name) => NAMES_TYPES.test(name) && !/^(pre|post)|build/.test(name))
    .flatMap((name) => readScript(project, pkg, name));
  return found
    .filter(({ name }) => !found.some((other) => name.startsWith(`${other.name}:`)))
    .sort((a, b) => b.configs.length - a.configs.length || a.name.length - b.name.length);
}
