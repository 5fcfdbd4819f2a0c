// Rewrites an old manager's command as lines of a husky hook.
import { HUSKY_HOOKS, STDIN_HOOKS } from '../../catalog/git-hooks.ts';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import {
  commandLine,
  findBashSyntax,
  quote,
  quoteCode,
  reachableCommands,
} from '../../formats/shell.ts';
import type { OldCommand, OldSetup } from '../../model/old-setup.ts';
import type { Draft } from '../draft/index.ts';
import { inFolder } from '../hooks/index.ts';

const TAKES_NO_ARGUMENTS = [
  'pre-commit',
  'post-commit',
  'pre-merge-commit',
  'pre-applypatch',
  'pre-auto-gc',
];

/** Programs that do not look for Git's arguments in the environment. */
const PLAIN_PROGRAM =
  /^(lint-staged|commitlint|eslint|prettier|pretty-quick|stylelint|tslint|tsc|jest|vitest|mocha|npm|pnpm|yarn|bun|npx|git|echo)$/;

export const canConvert = ({ hook, command, script }: OldCommand): boolean =>
  HUSKY_HOOKS.includes(hook) && (command !== '' || script !== undefined);

/** Reads the message file from Git's argument instead of a variable. */
const withArgument = (command: string): string =>
  command.replace(
    /(commitlint\b[^&|;]*?) (?:(?:-E|--env)[ =]\w*GIT_PARAMS|(?:-e|--edit)[ =]"?[$%]\{?\w*GIT_PARAMS[}%]?"?)/,
    '$1 --edit "$$1"',
  );

export function hookLinesFor(
  draft: Draft,
  setup: OldSetup,
  old: OldCommand,
  asScript: boolean,
): string[] {
  const { packageManager } = draft.project;
  const { paramsVariable, stdinVariable } = setup.manager;
  const runScript = PACKAGE_MANAGERS[packageManager.name].runScript(old.script ?? '');
  let line = asScript
    ? commandLine(runScript.filter((word) => word !== '--'))
    : withArgument(old.command.trim());

  const commands = reachableCommands(line, { scripts: draft.scripts(setup.dir) });
  const mayReadVariables = commands.some(
    (words) =>
      /GIT_(PARAMS|STDIN)/.test(words.join()) ||
      !PLAIN_PROGRAM.test(words[0] ?? '') ||
      words.some((word) => /\.([cm]?[jt]s|sh|py|rb)$/.test(word)) ||
      (/^(npx|yarn|pnpm|bun)$/.test(words[0] ?? '') &&
        !/^(install)?$/.test(words[1] ?? '') &&
        !words
          .slice(1)
          .some((word) => PLAIN_PROGRAM.test(word) || word in draft.scripts(setup.dir))),
  );
  const exported = (name: string | undefined, value: string, applies: boolean): string[] =>
    name && applies && mayReadVariables ? [`${name}=${value}`, `export ${name}`] : [];

  // Hooks run under `sh -e`. The old managers did not stop at the first failure, and some ran bash.
  const needsOwnShell = /[;\n]|(^|[&|(])\s*(exit|exec|cd)\b/.test(
    line.replace(/"[^"]*"|'[^']*'/g, ''),
  );
  const shell = findBashSyntax(line) ? 'bash' : 'sh';
  if (shell === 'bash' || needsOwnShell) line = `${shell} -c ${quoteCode(line)} ${shell} "$@"`;
  // Under `sh -e` a failure on the left of && ends the hook only if that line is the last.
  else if (line.includes('&&')) line = `${line} || exit`;

  if (packageManager.plugAndPlay && !/^(yarn|npm|npx) [^&|;]*$/.test(line)) {
    line = /^[\w-]+ [^&|;<>]*$|^[\w-]+$/.test(line)
      ? `yarn exec ${line}`
      : `yarn exec sh -c ${quoteCode(line)} sh "$@"`;
  }
  const reachesRoot = setup.dir !== '' && setup.dir !== draft.project.main.dir;
  return [
    ...(reachesRoot
      ? [`PATH="$PATH:$PWD/"${quote(`${draft.project.main.dir}/node_modules/.bin`)}`]
      : []),
    ...inFolder(setup.dir, old.hook, [
      ...exported(paramsVariable, '"$*"', !TAKES_NO_ARGUMENTS.includes(old.hook)),
      ...exported(stdinVariable, '$(cat)', STDIN_HOOKS.includes(old.hook)),
      line,
    ]),
  ];
}
