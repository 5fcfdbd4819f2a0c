// Follows package scripts through other scripts, task runners and shell files to the programs.
import { handoversOfTarget } from '../../catalog/nx/executors.ts';
import { RUN_SCRIPT } from '../../catalog/nx/targets.ts';
import type { Handover } from '../../catalog/runners/runner.ts';
import { handoversOf } from '../../catalog/runners/index.ts';
import { fromCmd } from '../../formats/shell/windows-cmd.ts';
import { stringsOf, valueAt } from '../../formats/config/json.ts';
import { join, relative, upwards } from '../../formats/paths.ts';
import { shellCommands, type ShellCommand } from '../../formats/shell/parse.ts';
import type { Package } from '../../model/project.ts';
import type { LintScripts } from '../../model/script-facts.ts';
import type { Layout } from '../packages/workspaces.ts';
import type { Tree } from '../repo/tree.ts';
import { LIMITS, obstacleInGlob, obstacleInText, obstacleInWord, shown } from './limits.ts';
import { firstPreparing, generates, scriptBefore, taskBefore } from './preparation.ts';
import { Packages, fitting } from './select.ts';
import { shellCodeOf } from './shell-files.ts';

/** Where a command runs, and what the way there has added. */
interface Place {
  dir: string;
  pkg: Package;
  /** The script that holds the command. */
  script: string;
  /** `script` names an Nx target. */
  asTarget?: { configuration?: string };
  /** The script that a person typed, and its package. */
  entry: string;
  origin: Package;
  env: Record<string, string>;
  ignoresFailure?: boolean;
  obstacle?: string;
  differences: string[];
  /** The script or command that prepares the files first. */
  after?: string;
  /** The entry does not heed this: a filter takes the package out or picks others, or it may fail. */
  skipped?: 'excluded' | 'unpicked' | 'excused';
  /** The scripts that are under way. */
  chain: string[];
  depth: number;
}

/** One program as a script starts it. Past a limit, `unread` holds the text in place of words. */
export type Invocation = Place & Pick<ShellCommand, 'words' | 'typed'> & { unread?: string };

export const LINT_SCRIPT = /(^|[^a-z])(lint|format|fmt)/;
const VARIABLE = /\$(\w+)|\$\{(\w+)\}/g;
const CONDITION = 'the script runs it only under a condition';

const keyOf = ({ pkg, script, asTarget }: Place): string =>
  `${pkg.dir}\0${script}${asTarget ? '\0' : ''}`;

function scriptsNamed({ scripts }: Package, pattern: string): string[] {
  if (Object.hasOwn(scripts, pattern)) return [pattern];
  if (!/[*{]/.test(pattern) || (obstacleInWord(pattern) ?? obstacleInGlob(pattern))) return [];
  const isMatch = fitting(pattern.replaceAll(':', '/'));
  return Object.keys(scripts).filter((name) => isMatch(name.replaceAll(':', '/')));
}

/** Every script is read by itself too, so a call matters only if it adds something. */
const addsSomething = (place: Place): boolean =>
  Object.keys(place.env).length > 0 ||
  Boolean(place.skipped ?? place.asTarget?.configuration) ||
  (LINT_SCRIPT.test(place.entry) &&
    Boolean(place.ignoresFailure || place.obstacle || place.after || place.differences[0]));

function obstacleInFilters({ packages, nx, dir }: Handover): string | undefined {
  const globs = (packages?.selectors ?? []).flatMap((selector) => [selector.name, selector.dir]);
  return (
    [dir, ...globs, ...(nx?.projects ?? []), ...(nx?.exclude ?? [])]
      .map((glob) => glob && glob !== '//' && (obstacleInWord(glob) ?? obstacleInGlob(glob)))
      .find(Boolean) || undefined
  );
}

class Walker {
  readonly found: Invocation[] = [];
  readonly otherProjects: LintScripts['otherProjects'] = [];
  private readonly tree: Tree;
  private readonly main: Package;
  private readonly packages: Packages;
  /** The scripts that the root's scripts start and heed, and those that one of them does not. */
  private readonly started = new Set<string>();
  private readonly skipped: Place[] = [];
  /** The commands that the current entry has led to, by package. */
  private readonly counts = new Map<Package, number>();

  constructor(tree: Tree, layout: Layout) {
    this.tree = tree;
    this.main = layout.main;
    this.packages = new Packages(layout);
    for (const pkg of this.packages.all) {
      const targets = [...(pkg.nx?.targets ?? [])]
        .filter(([, { executor }]) => executor !== RUN_SCRIPT)
        .map(([script]) => ({ script, asTarget: {} }));
      for (const own of [...Object.keys(pkg.scripts).map((script) => ({ script })), ...targets]) {
        this.counts.clear();
        const start = { ...own, pkg, origin: pkg, dir: pkg.dir, entry: own.script };
        this.enter({ ...start, env: {}, differences: [], chain: [], depth: 0 }, []);
      }
    }
    for (const place of this.skipped) {
      this.counts.clear();
      if (!this.started.has(keyOf(place))) this.enter(place, []);
    }
  }

  private enter(place: Place, args: string[]): void {
    const { pkg, script, chain } = place;
    if (chain.includes(keyOf(place))) return;
    if (place.asTarget)
      return this.enterTarget({ ...place, chain: [...chain, keyOf(place)] }, args);
    const [wireit = ''] = stringsOf(valueAt(pkg.manifest, 'wireit', script, 'command'));
    const text = pkg.scripts[script] === 'wireit' ? wireit : (pkg.scripts[script] ?? '');
    const exists = (path: string): boolean => this.tree.has(join(pkg.dir, path));
    const code = text.length > LIMITS.text ? text : fromCmd(text, exists);
    const after = scriptBefore(pkg, script) ?? place.after;
    this.walk([code, ...args].join(' '), {
      ...place,
      after,
      chain: [...chain, keyOf(place)],
    });
  }

  private enterTarget(place: Place, args: string[]): void {
    const { pkg, script, asTarget } = place;
    if (!pkg.nx) return;
    // In `nx run api:lint:ci`, the last part is a configuration.
    const [, name = script, configuration = asTarget?.configuration] =
      (!pkg.nx.targets.has(script) && /^(.+):([^:]+)$/.exec(script)) || [];
    const target = pkg.nx.targets.get(name);
    if (!target) return;
    const after = firstPreparing(target.dependsOn) ?? place.after;
    for (const handover of handoversOfTarget(pkg.nx, target, args, configuration))
      this.handOver(handover, { ...place, script: name, dir: this.main.dir, after });
  }

  private isOtherProject(dir: string, { entry }: Place): boolean {
    const folder = upwards(dir).find((one) => this.tree.has(join(one, 'package.json')));
    const isOther = folder !== undefined && this.packages.around(dir)?.dir !== folder;
    if (isOther && LINT_SCRIPT.test(entry)) this.otherProjects.push({ dir: folder, script: entry });
    return isOther;
  }

  /** The packages that a handover reaches. It notes those that the root's script leaves out. */
  private targetsOf({ packages: selection, nx, script }: Handover, place: Place): Package[] {
    const picked = nx
      ? this.packages.selectForNx(nx, place.dir)
      : selection && this.packages.select(selection, place.dir);
    if (!picked) {
      const staysHere = script === undefined || place.dir === place.pkg.dir;
      if (staysHere) return [place.pkg];
      const isLost = place.dir.startsWith('..') || place.dir.includes('\0');
      const own = isLost || this.isOtherProject(place.dir, place) ? undefined : place.dir;
      return own === undefined ? [] : [this.packages.around(own) ?? []].flat();
    }
    const { chosen, excluded } = picked;
    const isLinting = script && LINT_SCRIPT.test(script) && LINT_SCRIPT.test(place.entry);
    if (isLinting && place.origin === this.main && !place.skipped && !place.obstacle) {
      const reached = new Set([this.main, ...chosen]);
      for (const pkg of this.packages.all.filter((one) => !reached.has(one))) {
        const skipped = excluded.includes(pkg) ? 'excluded' : 'unpicked';
        this.skipped.push({ ...place, pkg, dir: pkg.dir, script, asTarget: pkg.nx && nx, skipped });
      }
    }
    return chosen;
  }

  private noteCall(place: Place): void {
    const { script, entry, origin, ignoresFailure } = place;
    if (ignoresFailure && (entry === 'lint' || entry === script))
      this.skipped.push({ ...place, skipped: 'excused' });
    else if (!ignoresFailure && origin === this.main) this.started.add(keyOf(place));
  }

  private handOver(given: Handover, caller: Place): void {
    const unreadable = obstacleInFilters(given);
    const everywhere = given.packages && { selectors: [], root: 'never' as const };
    const nx = given.nx && { ...given.nx, projects: ['*'], exclude: [] };
    const handover = unreadable ? { ...given, dir: undefined, packages: everywhere, nx } : given;
    const { script, args, packages, taskGraph, difference } = handover;
    const isLinting = taskGraph && script && LINT_SCRIPT.test(script);
    const place: Place = {
      ...caller,
      dir: join(caller.dir, handover.dir ?? ''),
      env: { ...caller.env, ...handover.env },
      obstacle: caller.obstacle ?? handover.obstacle ?? unreadable,
      differences: [...caller.differences, ...(difference ? [difference] : [])],
      after: (isLinting && taskBefore(this.tree, this.main.dir, taskGraph, script)) || caller.after,
    };
    for (const pkg of this.targetsOf(handover, place)) {
      const asTarget = pkg.nx && handover.nx;
      const names = script === undefined ? [] : asTarget ? [script] : scriptsNamed(pkg, script);
      for (const name of names) {
        const inner = { ...place, pkg, dir: pkg.dir, script: name, asTarget };
        if (!place.skipped) this.noteCall(inner);
        if (args.length > 0 || addsSomething(inner)) this.enter(inner, args);
      }
      // In several packages, a name that is no script is passed over.
      const isOne = !packages || packages.selectors[0]?.name === pkg.name;
      if (script === undefined || (handover.orProgram && isOne && names.length === 0)) {
        const inPackage = packages ? { pkg, dir: pkg.dir } : {};
        this.walk([script ?? [], ...args].flat().join(' '), { ...place, ...inPackage });
      }
    }
  }

  private obstacleAt(text: string, { depth, pkg }: Place): string | undefined {
    if (depth > LIMITS.depth) return `it goes past the limit of ${LIMITS.depth} calls in a row`;
    return (this.counts.get(pkg) ?? 0) > LIMITS.commands
      ? `it leads to more than the limit of ${LIMITS.commands} commands`
      : obstacleInText(text);
  }

  /** Whether the text is past a limit. It is then kept as it is. */
  private stopsAt(text: string, place: Place): boolean {
    const obstacle = this.obstacleAt(text, place);
    if (obstacle) this.found.push({ ...place, obstacle, words: [], typed: [], unread: text });
    return obstacle !== undefined;
  }

  private walk(text: string, start: Place): void {
    if (this.stopsAt(text, start)) return;
    const variables = new Map<string, string>();
    const outer: string[] = [];
    let { dir, env, after } = start;
    let previous = dir;
    const fill = (word: string): string =>
      word.replace(VARIABLE, (whole, bare, braced) => variables.get(bare ?? braced) ?? whole);

    for (const typedCommand of shellCommands(text)) {
      const line = fill(typedCommand.typed.join(' '));
      const isFilled = line !== typedCommand.typed.join(' ');
      this.counts.set(start.pkg, (this.counts.get(start.pkg) ?? 0) + 1);
      if ((isFilled || this.obstacleAt('', start)) && this.stopsAt(isFilled ? line : text, start))
        return;
      const command = (isFilled && shellCommands(line)[0]) || typedCommand;
      const [program, ...args] = command.words;
      if (program === undefined) {
        for (const [name, value] of Object.entries(command.env))
          if (fill(value).length <= LIMITS.word) variables.set(name, fill(value));
      } else if (program === 'export') {
        env = { ...env, ...shellCommands(command.typed.slice(1).join(' '))[0]?.env };
      } else if (program === '(') outer.push(dir);
      else if (program === ')') dir = outer.pop() ?? dir;
      else if (program === 'popd' || (program === 'cd' && args[0] === '-'))
        [dir, previous] = [previous, dir];
      else if (program === 'cd' || program === 'pushd')
        [dir, previous] = [folderAfter(dir, args.at(-1)), dir];
      else {
        const place = { ...start, dir, after, env: { ...env, ...typedCommand.env } };
        this.start(command, standingOf(typedCommand, place));
        after = generates(command.words) ?? after;
      }
    }
  }

  private start(command: ShellCommand, place: Place): void {
    const handovers = handoversOf(command.typed);
    const code = handovers ? undefined : shellCodeOf(this.tree, command, place.dir);
    if (handovers) for (const handover of handovers) this.handOver(handover, place);
    else if (code !== undefined) this.walk(code, place);
    else this.found.push({ ...place, words: command.words, typed: command.typed });
  }
}

/** A folder outside the repo is as unknown as a computed one. */
const folderAfter = (dir: string, word = '~'): string =>
  join(dir, /^([/~]|[A-Z]:)/.test(word) ? '$HOME' : word);

function standingOf({ standing, words }: ShellCommand, place: Place): Place {
  const unclear = `another command decides what a failure of ${shown(words[0] ?? '')} means`;
  return {
    ...place,
    depth: place.depth + 1,
    ignoresFailure: place.ignoresFailure || standing.failure === 'ignored',
    obstacle:
      place.obstacle ??
      obstacleInWord(relative(place.pkg.dir, place.dir)) ??
      (standing.failure === 'unclear' ? unclear : undefined),
    differences: standing.isConditional ? [...place.differences, CONDITION] : place.differences,
  };
}

export const walkScripts = (tree: Tree, layout: Layout): Pick<Walker, 'found' | 'otherProjects'> =>
  new Walker(tree, layout);
