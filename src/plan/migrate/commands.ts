// Rewrites an old manager's command as lines of a husky hook.
import { HUSKY_HOOKS, STDIN_HOOKS } from '../../catalog/git-hooks.ts';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { findBashSyntax } from '../../formats/shell/bashisms.ts';
import { wordsOf } from '../../formats/shell/parse.ts';
import { commandLine, quote, quoteCode } from '../../formats/shell/quote.ts';
import type { OldCommand, OldSetup } from '../../model/old-setup.ts';
import type { Draft } from '../draft/index.ts';
import { commandsFrom, inFolder } from '../hooks/index.ts';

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

const COMMITLINT_FROM_VARIABLE =
  /(commitlint\b[^&|;]*?) (?:(?:-E|--env)[ =]\w*GIT_PARAMS|(?:-e|--edit)[ =]"?[$%]\{?\w*GIT_PARAMS[}%]?"?)/;
const GOES_ON_OR_LEAVES = /[;\n]|(^|[&|(])\s*(exit|exec|cd)\b/;
/** `sh -e` goes on after a failure left of `&&` or under `!`, and on macOS after one in `( )`. */
const ESCAPES_ERREXIT = /&&|^!|(^|\|\s*)\(/;
const ONE_MANAGER_CALL = /^(yarn|npm|npx) [^&|;]*$/;
const ONE_PLAIN_COMMAND = /^[\w-]+ [^&|;<>]*$|^[\w-]+$/;
const SCRIPT_FILE = /\.([cm]?[jt]s|sh|py|rb)$/;

export const canConvert = ({ hook, command, script }: OldCommand): boolean =>
  HUSKY_HOOKS.includes(hook) && (command !== '' || script !== undefined);

/** Reads the message file from Git's argument instead of a variable. */
const withArgument = (command: string): string =>
  command.replace(COMMITLINT_FROM_VARIABLE, '$1 --edit "$$1"');

const mayReadVariables = (words: string[]): boolean =>
  /GIT_(PARAMS|STDIN)/.test(words.join()) ||
  !PLAIN_PROGRAM.test(words[0] ?? '') ||
  words.some((word) => SCRIPT_FILE.test(word));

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

  const needsVariables = commandsFrom(draft, line, setup.dir).map(wordsOf).some(mayReadVariables);
  const exported = (name: string | undefined, value: string, applies: boolean): string[] =>
    name && applies && needsVariables ? [`${name}=${value}`, `export ${name}`] : [];

  // Hooks run under `sh -e`. The old managers did not stop at the first failure, and some ran bash.
  const unquoted = line.replace(/"[^"]*"|'[^']*'/g, '');
  // A comment would swallow the `|| exit`.
  const needsOwnShell =
    GOES_ON_OR_LEAVES.test(unquoted) || (ESCAPES_ERREXIT.test(line) && /\s#/.test(unquoted));
  const shell = findBashSyntax(line) ? 'bash' : 'sh';
  if (shell === 'bash' || needsOwnShell) line = `${shell} -c ${quoteCode(line)} ${shell} "$@"`;
  else if (ESCAPES_ERREXIT.test(line)) line = `${line} || exit`;

  if (packageManager.plugAndPlay && !ONE_MANAGER_CALL.test(line)) {
    line = ONE_PLAIN_COMMAND.test(line)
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
