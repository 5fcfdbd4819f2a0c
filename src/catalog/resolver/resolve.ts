// Follows shell text through package scripts, runners, Nx targets and shell files to the programs.
import { fromCmd } from '../../formats/shell/windows-cmd.ts';
import { stringsOf, valueAt } from '../../formats/config/json.ts';
import { join, nameOf, relative, upwards } from '../../formats/paths.ts';
import { shellCommands, type ShellCommand } from '../../formats/shell/parse.ts';
import { childCommandsOfTarget } from '../nx/executors.ts';
import { childCommandsOf, isRunner } from '../runners/index.ts';
import type { ChildCommand } from '../runners/runner.ts';
import { LIMITS, obstacleInText, obstacleInWord, shown } from './limits.ts';
import {
  namesPackage,
  withReadableFilters,
  type Selected,
  type WorkspacePackage,
} from './packages.ts';
import { firstPreparing, generates, scriptBefore, taskBefore } from './prerequisites.ts';
import { ONLY_NAMES } from './programs.ts';
import type { RepoView } from './repo-view.ts';
import type { Context, Resolution, ScriptCall } from './resolution.ts';
import { shellCodeOf, withOwnFolder } from './shell-files.ts';
import { ShellState, isComputed } from './shell-state.ts';

/** Whether to read a script that a runner starts, with these arguments added. */
type Follows = (script: Context, args: string[]) => boolean;

/** Tells a script from those of other packages, and from an Nx target of the same name. */
export const scriptId = ({ pkg, script, asTarget }: Context): string =>
  `${pkg.dir}\0${script}${asTarget ? '\0' : ''}`;

function scriptsFor({ scripts }: WorkspacePackage, { script, pattern }: ScriptCall): string[] {
  if (Object.hasOwn(scripts, script)) return [script];
  return pattern ? Object.keys(scripts).filter(pattern) : [];
}

/** Adds what the command's place in its shell text means, such as a following `|| true`. */
function contextOf({ flow, words, env }: ShellCommand, outer: Context): Context {
  const unclear = `another command decides what a failure of ${shown(words[0] ?? '')} means`;
  return {
    ...outer,
    depth: outer.depth + 1,
    env: { ...outer.env, ...env },
    ignoresFailure: outer.ignoresFailure || flow.failure === 'ignored',
    obstacle:
      outer.obstacle ??
      obstacleInWord(relative(outer.pkg.dir, outer.dir)) ??
      (flow.failure === 'unclear' ? unclear : undefined),
    differences: flow.isConditional
      ? [...outer.differences, 'the script runs it only under a condition']
      : outer.differences,
  };
}

class Resolver {
  readonly found: Resolution = { commands: [], scriptCalls: [], otherProjects: [] };
  private readonly repo: RepoView;
  private readonly follows: Follows;
  /** The commands read so far in each package. */
  private readonly counts = new Map<WorkspacePackage, number>();

  constructor(repo: RepoView, follows: Follows = () => true) {
    this.repo = repo;
    this.follows = follows;
  }

  readText(text: string, context: Context): void {
    if (this.stopsAt(text, context, this.limitReached(context) ?? obstacleInText(text))) return;
    const shell = new ShellState(context);
    let { after } = context;
    for (const written of shellCommands(text)) {
      this.counts.set(context.pkg, (this.counts.get(context.pkg) ?? 0) + 1);
      if (this.stopsAt(text, context, this.limitReached(context))) return;
      const line = shell.expand(written.typed.join(' '));
      const hasVariables = line !== written.typed.join(' ');
      if (hasVariables && this.stopsAt(line, context, obstacleInText(line))) return;

      const expanded = (hasVariables && shellCommands(line)[0]) || written;
      const command = { ...expanded, redirects: written.redirects };
      const here = contextOf(written, { ...context, dir: shell.dir, env: shell.env, after });
      if (!shell.apply(command)) {
        this.readCommand(command, here);
        after = generates(command.words) ?? after;
      } else if (/^\w/.test(command.words[0] ?? '')) this.record(command, here, true);
    }
  }

  readScript(caller: Context, args: string[]): void {
    if (caller.stack.includes(scriptId(caller))) return;
    const context = { ...caller, stack: [...caller.stack, scriptId(caller)] };
    if (context.asTarget) return this.readTarget(context, args);
    const { pkg, script } = context;
    const [wireit = ''] = stringsOf(valueAt(pkg.manifest, 'wireit', script, 'command'));
    const text = pkg.scripts[script] === 'wireit' ? wireit : (pkg.scripts[script] ?? '');
    const exists = (path: string): boolean => this.repo.has(join(pkg.dir, path));
    const code = text.length > LIMITS.text ? text : fromCmd(text, exists);
    const after = scriptBefore(pkg, script) ?? context.after;
    this.readText([code, ...args].join(' '), { ...context, after });
  }

  private readTarget(context: Context, args: string[]): void {
    const { pkg, script, asTarget } = context;
    if (!pkg.nx) return;
    // In `nx run api:lint:ci`, the last part is a configuration.
    const [, name = script, configuration = asTarget?.configuration] =
      (!pkg.nx.targets.has(script) && /^(.+):([^:]+)$/.exec(script)) || [];
    const target = pkg.nx.targets.get(name);
    if (!target) return;
    const after = firstPreparing(target.dependsOn) ?? context.after;
    for (const child of childCommandsOfTarget(pkg.nx, target, args, configuration))
      this.readChild(child, { ...context, script: name, dir: this.repo.packages.main.dir, after });
  }

  private readCommand(command: ShellCommand, context: Context): void {
    const children = childCommandsOf(command.typed);
    // After `cd "$APP"`, the package's own folder is the best guess.
    const dir = isComputed(context.dir) ? context.pkg.dir : context.dir;
    const shell = children ? undefined : shellCodeOf(this.repo, command, dir);
    this.record(command, context, Boolean(children ?? shell));
    if (children) for (const child of children) this.readChild(child, context);
    else if (!shell) this.guessBehind(command, context);
    else if (shell.path === undefined) this.readText(shell.code, context);
    else if (!context.stack.includes(shell.path))
      this.readText(shell.code, { ...context, stack: [...context.stack, shell.path] });
  }

  /** As in `mise exec -- pnpm lint-staged`. */
  private guessBehind({ words, typed }: ShellCommand, context: Context): void {
    const at = ONLY_NAMES.test(nameOf(words[0] ?? '')) ? -1 : words.findIndex(isRunner);
    if (at > 0) this.readText(typed.slice(at).join(' '), { ...context, isGuess: true });
  }

  private readChild(given: ChildCommand, parent: Context): void {
    const child = withReadableFilters(given);
    const { script, args, taskGraph, difference } = child;
    const context: Context = {
      ...parent,
      dir: join(parent.dir, child.dir ?? ''),
      env: { ...parent.env, ...child.env },
      obstacle: parent.obstacle ?? child.obstacle,
      mayDownload: child.mayDownload,
      scriptOptions: [...(parent.scriptOptions ?? []), ...(child.scriptOptions ?? [])],
      differences: difference ? [...parent.differences, difference] : parent.differences,
      after: (taskGraph && script && taskBefore(this.repo, taskGraph, script)) || parent.after,
    };
    const selected = this.repo.packages.selectedBy(child, context.dir);
    const called = script === undefined ? [] : this.callScript(script, child, context, selected);
    if (script !== undefined && (!child.orProgram || called.length > 0)) return;

    const line = [script ?? [], ...args].flat().join(' ');
    if (!selected) return this.readText(line, context);
    // In several packages, a name that is no script is passed over.
    for (const pkg of selected.chosen)
      if (script === undefined || namesPackage(child, pkg))
        this.readText(line, { ...context, pkg, dir: pkg.dir });
  }

  /** Returns the scripts that the call starts. */
  private callScript(
    script: string,
    { args, nx, pattern }: ChildCommand,
    caller: Context,
    selected: Selected | undefined,
  ): Context[] {
    const packages = selected?.chosen ?? this.packageAt(caller);
    const { excluded } = selected ?? {};
    const call: ScriptCall = { script, pattern, nx, caller, packages, excluded, started: [] };
    call.started = packages.flatMap((pkg) => {
      const asTarget = pkg.nx && nx;
      const names = asTarget ? [script] : scriptsFor(pkg, call);
      return names.map((name) => ({ ...caller, pkg, dir: pkg.dir, script: name, asTarget }));
    });
    this.found.scriptCalls.push(call);
    for (const context of call.started)
      if (this.follows(context, args)) this.readScript(context, args);
    return call.started;
  }

  /** The package whose scripts a package manager runs here, if it is one of the workspace's. */
  private packageAt({ dir, pkg }: Context): WorkspacePackage[] {
    if (dir === pkg.dir) return [pkg];
    if (dir.startsWith('..') || dir.includes('\0')) return [];
    const around = this.repo.packages.around(dir);
    if (isComputed(dir)) return [around ?? pkg];
    const nearest = upwards(dir).find((one) => this.repo.read(join(one, 'package.json')));
    if (nearest === undefined || nearest === around?.dir) return around ? [around] : [];
    this.found.otherProjects.push(nearest);
    return [];
  }

  private record(command: ShellCommand, context: Context, isFollowed: boolean): void {
    const { words, typed, redirects } = command;
    this.found.commands.push({ ...context, words, typed, redirects, isFollowed });
  }

  private limitReached({ depth, pkg }: Context): string | undefined {
    if (depth > LIMITS.depth) return `it goes past the limit of ${LIMITS.depth} calls in a row`;
    return (this.counts.get(pkg) ?? 0) > LIMITS.commands
      ? `it leads to more than the limit of ${LIMITS.commands} commands`
      : undefined;
  }

  /** With an obstacle, the text is kept as it is. */
  private stopsAt(unread: string, context: Context, obstacle: string | undefined): boolean {
    if (obstacle)
      this.found.commands.push({
        ...context,
        obstacle,
        unread,
        words: [],
        typed: [],
        redirects: [],
      });
    return obstacle !== undefined;
  }
}

const startIn = (pkg: WorkspacePackage): Context => ({
  pkg,
  dir: pkg.dir,
  script: '',
  env: {},
  differences: [],
  stack: [],
  depth: 0,
});

/** Resolves a hook, a task or any other shell text. `file` is the one that holds it. */
export function resolveText(
  repo: RepoView,
  text: string,
  { dir = '', file, follows }: { dir?: string; file?: string; follows?: Follows } = {},
): Resolution {
  const resolver = new Resolver(repo, follows);
  const context = { ...startIn(repo.packages.around(dir) ?? repo.packages.main), dir };
  if (file) resolver.readText(withOwnFolder(text, file, dir), { ...context, stack: [file] });
  else resolver.readText(text, context);
  return resolver.found;
}

/** Resolves a package script or an Nx target. */
export function resolveScript(
  repo: RepoView,
  start: Pick<Context, 'pkg' | 'script'> & Partial<Context>,
  follows?: Follows,
): Resolution {
  const resolver = new Resolver(repo, follows);
  resolver.readScript({ ...startIn(start.pkg), ...start }, []);
  return resolver.found;
}
