// Turns the tasks of lint-staged configs, ours or the user's, into runs that change nothing.
import { LINT_STAGED } from '../../catalog/config-names.ts';
import { launch } from '../../catalog/launch.ts';
import { isProgram, optionName, sortArguments } from '../../catalog/command-lines/arguments.ts';
import { MODE_OPTIONS, OUTPUT_OPTIONS } from '../../catalog/command-lines/command-line.ts';
import { SCRIPTED_LINTERS } from '../../catalog/linters/index.ts';
import { PACKAGE_MANAGERS, type ManagerCommand } from '../../catalog/package-managers/index.ts';
import { handoversOf } from '../../catalog/script-runners.ts';
import { objectOr, parseLoosely, stringsOf } from '../../formats/json.ts';
import { isWithin, join, nameOf, parentOf } from '../../formats/paths.ts';
import { shellCommands } from '../../formats/shell-syntax.ts';
import { commandLine, quote } from '../../formats/shell.ts';
import { unique } from '../../formats/text.ts';
import type { Project } from '../../model/project.ts';
import type { RehearsalPlan, RehearsalTask } from '../../model/rehearsal.ts';
import type { Draft } from '../draft/index.ts';
import { allLintStagedConfigs, usersLintStagedConfigs } from './existing-configs.ts';

interface Config {
  dir: string;
  path: string;
  value: unknown;
  isPartial: boolean;
}

/** What stands in front of a linter in a task, and what that changes. */
interface Unwrapped {
  words: string[];
  env: Record<string, string>;
  cd: string;
  asGlobs: boolean;
  limit: string | undefined;
  checksFirst: boolean;
}

/** Options that only keep a linter quiet about files that it has no use for. */
const FOR_HOOKS =
  /^--(no-errors?-on-unmatched|ignore-unknown|files-ignore-unknown|no-warn-ignored|allow-)/;
const LAUNCHERS = { npm: 'npx', pnpm: 'pnpm exec', yarn: 'yarn', bun: 'bunx' };

function unwrap(line: string, scripts: Record<string, string>, depth = 0): Unwrapped | undefined {
  const [command, ...more] = shellCommands(line);
  if (!command || more.length > 0 || depth > 5) return undefined;
  const { words, typed, env } = command;
  const [program, first = '', second = ''] = words;
  const inner = (text: string[], changes: Partial<Unwrapped> = {}): Unwrapped | undefined => {
    const rest = unwrap(text.join(' '), scripts, depth + 1);
    return rest && { ...rest, ...changes, env: { ...env, ...rest.env } };
  };

  if (program === 'sh' && first === '-c') {
    const commands = shellCommands(second);
    const cd = commands[0]?.words[0] === 'cd' ? commands[0].words[1] : undefined;
    const attempts = commands.slice(cd === undefined ? 0 : 1);
    const last = attempts.at(-1);
    const checksFirst = attempts.length === 2 && second.includes('"$@" || ');
    if (last?.typed.at(-1) !== '"$@"' || (attempts.length > 1 && !checksFirst)) return undefined;
    const settings = Object.entries(last.env).map(([name, value]) => `${name}=${quote(value)}`);
    return inner([...settings, ...last.typed.slice(0, -1)], { cd: cd ?? '', checksFirst });
  }
  if (program === 'sh' && first.endsWith('/warn.sh')) return inner(typed.slice(2));
  if (program === 'sh' && first.endsWith('/max-warnings.sh'))
    return inner(typed.slice(3), { limit: second });
  if (program === 'sh' && first.endsWith('/as-globs.sh'))
    return inner(typed.slice(2), { asGlobs: true });

  const [handover] = handoversOf(typed) ?? [];
  if (!handover)
    return { words, env, cd: '', asGlobs: false, limit: undefined, checksFirst: false };
  const { script, args } = handover;
  const isBinary = script === undefined || words.includes('--binaries-only');
  return inner([(isBinary ? script : (scripts[script] ?? script)) ?? [], args].flat(2));
}

function taskFrom(
  project: Project,
  config: Config,
  glob: string,
  line: string,
): RehearsalTask | undefined {
  const pkg = project.workspaces.find(({ dir }) => dir === config.dir) ?? project.main;
  const call = unwrap(line, pkg.scripts);
  const [program = '', ...words] = call?.words ?? [];
  const linter = SCRIPTED_LINTERS.find((entry) => isProgram(entry, program));
  if (!call || !linter?.checkMode) return undefined;

  const cli = linter.cli ?? {};
  const subcommand = cli.subcommands?.[words[0] ?? ''];
  const lead = subcommand ? words.slice(0, 1) : [];
  const { paths, options } = sortArguments(cli, words.slice(lead.length), []);
  // With paths of its own it checks more than the staged files.
  if (paths.length > 0) return undefined;
  const has = (names: string[] = []): boolean =>
    options.some((option) => names.includes(optionName(option)));
  const limit = call.limit ?? options.find(([name]) => name === '--max-warnings')?.[1];
  const dropped = [...OUTPUT_OPTIONS, ...(cli.fixing ?? []), ...MODE_OPTIONS];
  const dir = join(config.dir, call.cd);
  const from = {
    pkg: isWithin(pkg.dir, dir) ? pkg : project.main,
    dependency: linter.package ?? '',
  };
  const launcher =
    LAUNCHERS[PACKAGE_MANAGERS[project.packageManager.name].command as ManagerCommand];
  const settings = Object.entries(call.env).map(([name, value]) => `${name}=${quote(value)} `);
  const typed = [linter.bin, ...words.filter((word) => word !== '--' && !FOR_HOOKS.test(word))];
  return {
    linter: linter.name,
    configDir: config.dir,
    glob,
    dir,
    program: launch(project, linter.bin, from),
    asGlobs: call.asGlobs,
    args: [...lead, ...options.filter((option) => !dropped.includes(optionName(option))).flat()],
    env: call.env,
    fixes: subcommand?.fixes ?? (cli.checking ? !has(cli.checking) : has(cli.fixing)),
    warningsBlock: limit === '0' || has(linter.checkMode.strict),
    sparesWarnings: call.checksFirst || has(['--quiet']),
    fixCommand: `${settings.join('')}${launcher} ${commandLine(typed)}`,
  };
}

/** The configs as they are once the draft is written. */
function configsIn(draft: Draft, written: string[]): Config[] {
  const ours = written.map((path) => ({
    path,
    value: parseLoosely(draft.text(path)),
    partial: false,
  }));
  const others = allLintStagedConfigs(draft.project).filter(
    ({ path }) => !written.includes(path) && draft.text(path) !== undefined,
  );
  return [...ours, ...others].map(({ path, value, partial = false }) => ({
    dir: parentOf(path),
    path,
    value,
    isPartial: partial,
  }));
}

export function planRehearsal(draft: Draft, warnOnly: boolean): RehearsalPlan {
  const { project } = draft;
  const written = draft
    .changes()
    .filter(({ path, after }) => after !== null && nameOf(path) === LINT_STAGED.generated);
  const configs = configsIn(
    draft,
    written.map(({ path }) => path),
  );
  const lines = configs.flatMap((config) =>
    Object.entries(objectOr(config.value)).flatMap(([glob, commands]) =>
      stringsOf([commands].flat(2)).map((line) => ({
        line,
        task: taskFrom(project, config, glob, line),
      })),
    ),
  );
  return {
    root: project.root,
    dir: project.main.dir,
    tasks: lines.flatMap(({ task }) => task ?? []),
    configDirs: unique(configs.map(({ dir }) => dir)),
    unknownTasks: unique([
      ...lines.flatMap(({ line, task }) => (task || line === 'git add' ? [] : line)),
      ...configs.flatMap(({ path, isPartial }) => (isPartial ? `what ${path} computes` : [])),
    ]),
    canExclude: usersLintStagedConfigs(draft).length === 0,
    warnOnly,
  };
}
