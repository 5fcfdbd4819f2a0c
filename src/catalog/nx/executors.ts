// Says what an Nx target starts, as the command line that would do the same.
import {
  isObject,
  objectOr,
  stringEntries,
  stringsOf,
  valueAt,
  type JsonObject,
} from '../../formats/config/json.ts';
import { join } from '../../formats/paths.ts';
import { commandLine, quote } from '../../formats/shell/quote.ts';
import type { NxProject, NxTarget } from '../../model/nx-facts.ts';
import { SCRIPTED_LINTERS } from '../linters/index.ts';
import { flagIf } from '../linters/shared/linter.ts';
import { unquote, type ChildCommand } from '../runners/runner.ts';
import { RUN_COMMANDS, RUN_SCRIPT } from './targets.ts';

/** `args` are as typed. The folders in the result are from the workspace's root. */
type Executor = (options: JsonObject, args: string[], project: NxProject) => ChildCommand[];

function withTokens(value: unknown, project: NxProject): unknown {
  if (Array.isArray(value)) return value.map((item) => withTokens(item, project));
  if (isObject(value))
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, withTokens(item, project)]),
    );
  if (typeof value !== 'string') return value;
  return value
    .replace(/^\{workspaceRoot\}\/?/, '')
    .replace(/\{project(Root|Name)\}/g, (_, key) => (key === 'Root' ? project.root : project.name));
}

const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
const kebabCase = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Options from the command line, which overrule the target's. */
function overridesIn(typed: string[]): JsonObject {
  const words = typed.map(unquote);
  const entries = words.flatMap((word, at) => {
    const [, name, given] = /^--([\w-]+)(?:=(.*))?$/s.exec(word) ?? [];
    const value = given ?? (/^[^-]|^-\d/.test(words[at + 1] ?? '') ? words[at + 1] : 'true');
    return name ? [[camelCase(name), value !== 'false' && (value === 'true' || value)]] : [];
  });
  return Object.fromEntries(entries);
}

/** The executor's options that ESLint's command line has under the same name. */
const ESLINT_OPTION =
  /^(fix|quiet|ignorePath|noEslintrc|rulesdir|resolvePluginsRelativeTo|printConfig|suppress(All|Rule|ionsLocation))$/;
/** Those that are read by name, and those that change no verdict. */
const OTHER_OPTION =
  /^(lintFilePatterns|eslintConfig|maxWarnings|force|reportUnusedDisableDirectives|linter|format|silent|outputFile|hasTypeAwareRules|errorOnUnmatchedPattern|cache(Location|Strategy)?)$/;

const asOption = ([name, value]: [string, unknown]): string[] =>
  value === true
    ? [`--${kebabCase(name)}`]
    : stringsOf(value).flatMap((one) => [`--${kebabCase(name)}`, one]);

/** It starts in the workspace's root, so a flat config's patterns are read from there. */
const eslint: Executor = (own, args, project) => {
  const options = { ...own, ...objectOr(withTokens(overridesIn(args), project)) };
  const { eslintConfig = project.flatConfig, lintFilePatterns = project.root } = options;
  // Unlike ESLint's own --quiet, this one keeps warnings from being counted.
  const limit = options.quiet ? -1 : Number(options.maxWarnings ?? -1);
  const [severity] = stringsOf(options.reportUnusedDisableDirectives);
  const words = [
    'eslint',
    ...asOption(['config', eslintConfig]),
    ...flagIf(limit >= 0, '--max-warnings', String(limit)),
    ...flagIf(severity === 'error', '--report-unused-disable-directives'),
    ...flagIf(severity === 'warn', '--report-unused-disable-directives-severity', 'warn'),
    ...Object.entries(options)
      .filter(([name]) => ESLINT_OPTION.test(name))
      .flatMap(asOption),
    ...stringsOf(lintFilePatterns),
  ];
  const unknown = Object.keys(options).find(
    (name) => !ESLINT_OPTION.test(name) && !OTHER_OPTION.test(name),
  );
  return [
    {
      args: [commandLine(words), ...flagIf(options.force, '|| true')],
      env: project.flatConfig ? undefined : { ESLINT_USE_FLAT_CONFIG: 'false' },
      obstacle: unknown && `the option ${quote(unknown)} of Nx's executor is unknown`,
    },
  ];
};

/** Any other option goes to the command. */
const COMMANDS_OPTION =
  /^(commands?|color|parallel|readyWhen|cwd|args|envFile|env|usePty|streamOutput|verbose|forwardAllArgs|tty)$/;

const runCommands: Executor = (options, typed) => {
  const own = stringsOf(options.args).join(' ');
  const given = overridesIn([...own.split(' '), ...typed]);
  const foreign = Object.entries(options)
    .filter(([name, value]) => !COMMANDS_OPTION.test(name) && typeof value !== 'object')
    .filter(([name]) => !Object.hasOwn(given, camelCase(name)))
    .map(([name, value]) => quote(value === true ? `--${name}` : `--${name}=${value}`));
  const args = [...foreign, own, ...typed].join(' ');
  const valueOf = (name: string): string => String(given[camelCase(name)] ?? options[name] ?? '');
  const commands = options.command ? [stringsOf(options.command).join(' ')] : options.commands;
  return [commands].flat().map((entry) => {
    const [command = ''] = stringsOf(valueAt(entry, 'command') ?? entry);
    const filled = command.replace(/\{args(?:\.([^}]+))?\}/g, (_, name) =>
      name ? valueOf(name) : args,
    );
    const forwards = valueAt(entry, 'forwardAllArgs') ?? options.forwardAllArgs ?? true;
    return {
      dir: stringsOf(options.cwd)[0],
      args: [filled, ...flagIf(forwards && filled === command, args)],
      env: Object.fromEntries(stringEntries(options.env)),
      difference: options.envFile ? "the hook does not load the target's envFile" : undefined,
    };
  });
};

const runScript: Executor = ({ script }, args, { root }) =>
  stringsOf(script).map((name) => ({ dir: join(root), script: name, args }));

function executorNamed(name: string): Executor {
  if (name === RUN_COMMANDS || /^@(nx|nrwl)\/workspace:run-commands$/.test(name))
    return runCommands;
  if (name === RUN_SCRIPT) return runScript;
  if (/^@nx\/eslint:lint$|^@(nx|nrwl)\/linter:eslint$/.test(name)) return eslint;
  // Any other is an unknown program, round the linter that its name suggests.
  const linter = SCRIPTED_LINTERS.find(({ bin }) => name.split(/\W/).includes(bin));
  return ({ lintFilePatterns }, _, { root }) => {
    const inner = linter
      ? [
          linter.bin,
          ...flagIf(linter.cli?.subcommands?.check, 'check'),
          ...stringsOf(lintFilePatterns ?? root),
        ]
      : [];
    return [{ args: [commandLine([name, ...inner])] }];
  };
}

export function childCommandsOfTarget(
  project: NxProject,
  { executor = '', options, configurations, defaultConfiguration = '' }: NxTarget,
  args: string[],
  configuration = defaultConfiguration,
): ChildCommand[] {
  const chosen = configurations[configuration] ?? configurations[defaultConfiguration];
  const filled = objectOr(withTokens({ ...options, ...objectOr(chosen) }, project));
  return executor ? executorNamed(executor)(filled, args, project) : [];
}
