// What the user's own pre-commit lines lint, and whether that is the whole project or a part.
import { linterCommand } from '../../../catalog/linters/identify.ts';
import { LINTERS } from '../../../catalog/linters/index.ts';
import { sortAfterSubcommand } from '../../../catalog/linters/shared/arguments.ts';
import type { Linter } from '../../../catalog/linters/shared/linter.ts';
import {
  argumentsTo,
  calls,
  obstacleInWord,
  resolveText,
  type Command,
} from '../../../catalog/resolver/index.ts';
import { covers, escapePath, patternsBelow } from '../../../formats/file-sets/index.ts';
import { isWithin, join, relative } from '../../../formats/paths.ts';
import { wordsOf } from '../../../formats/shell/parse.ts';
import type { Project } from '../../../model/project.ts';
import { namedBy } from '../../../model/script-facts.ts';
import type { Draft } from '../../draft/index.ts';
import {
  isForWholeProject,
  pausedCommands,
  resolveUsersLines,
  viewOfDraft,
} from '../../hooks/index.ts';
import { detectedLinters } from '../detection.ts';
import { patternsNamed } from '../tasks/exclusions.ts';
import type { PlannedConfig } from '../tasks/task.ts';

/** `vp test` is the same program as `vp lint`, and lints nothing. */
const commandNames = ({ bin, cli, aliases = [] }: Linter): string[] => [
  ...(cli?.needsSubcommand
    ? Object.keys(cli.subcommands ?? {}).map((name) => `${bin} ${name}`)
    : [bin]),
  ...aliases,
];

/** As seen from the project. Undefined where the command gets all of it, or the shell picks the files. */
function pathsOf({ main }: Project, { words, dir }: Command): string[] | undefined {
  const found = linterCommand(words);
  if (!found || found.wrapper) return undefined;
  const given = sortAfterSubcommand(found.linter.cli ?? {}, found.words);
  const paths = given.paths.map(({ word }) => join(dir, word));
  const isOpen = paths.some((path) => obstacleInWord(path) || isWithin(path, main.dir));
  return paths.length === 0 || isOpen ? undefined : paths.map((path) => relative(main.dir, path));
}

/** `eslint docs` in the hook does not stand for `"lint": "eslint ."`. */
function checksAllThatScriptsDo(project: Project, linter: Linter, commands: Command[]): boolean {
  const paths = commands.map((command) => pathsOf(project, command));
  if (paths.includes(undefined)) return true;
  const runs = project.lintScripts.runs.filter(
    ({ linter: name, from, fixes, ignoresFailure }) =>
      name === linter.name && from === project.main.dir && !fixes && !ignoresFailure,
  );
  const given = patternsNamed(
    project,
    paths.flatMap((own) => own ?? []),
  );
  return covers(given, runs.flatMap(namedBy));
}

/** The linters that the user's hook or the pre-commit framework runs without lint-staged. */
export function lintersRunElsewhere(draft: Draft): Linter[] {
  const { project } = draft;
  const commands = [
    ...resolveUsersLines(draft, 'pre-commit'),
    ...resolveText(viewOfDraft(draft), project.hooks.other.frameworkCommands.join('\n')).commands,
  ].filter(isForWholeProject(draft));
  const detected = detectedLinters(project);
  return LINTERS.filter((linter) => {
    const own = commands.filter((command) =>
      commandNames(linter).some((name) => calls([wordsOf(command)], name)),
    );
    return (
      detected.includes(linter.name) &&
      own.length > 0 &&
      checksAllThatScriptsDo(project, linter, own)
    );
  });
}

/**
 * The arguments of the user's call of lint-staged, which sees only the files below the folder that
 * it starts in. A call that misses what the project's own scripts check in `configs` does not count.
 */
export function usersLintStagedArgs(draft: Draft, configs: PlannedConfig[]): string[] | undefined {
  const scripted = configs
    .flatMap(({ tasks }) => tasks)
    .filter(({ runs }) => runs.some(({ from }) => from === draft.project.main.dir))
    .flatMap(({ files }) => files.include);
  const isWhole = isForWholeProject(draft);
  const running = resolveUsersLines(draft, 'pre-commit').filter(
    (command) =>
      isWhole(command) || covers(patternsBelow(escapePath(command.dir), ['*']), scripted),
  );
  return [...running.map(wordsOf), ...pausedCommands(draft, 'pre-commit')]
    .map((words) => argumentsTo('lint-staged', words))
    .find(Boolean);
}
