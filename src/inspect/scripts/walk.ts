// Follows package scripts through other scripts, task runners and shell files to the programs.
import { handoversOf, type Handover } from '../../catalog/script-runners.ts';
import { matcherFor } from '../../formats/glob-match.ts';
import { stringsOf, valueAt } from '../../formats/json.ts';
import { join, parentOf, relative } from '../../formats/paths.ts';
import { shellCommands, type ShellCommand } from '../../formats/shell-syntax.ts';
import type { Package } from '../../model/project.ts';
import type { Layout } from '../layout.ts';
import type { Tree } from '../tree.ts';

/** One program as a script starts it. */
export interface Invocation extends ShellCommand {
  dir: string;
  pkg: Package;
  /** The script that holds the command, and the one that a person typed. */
  script: string;
  entry: string;
}

type Place = Pick<Invocation, 'dir' | 'pkg' | 'script' | 'entry' | 'env'> & { depth: number };

const DEPTH_LIMIT = 12;
const FILE_SIZE_LIMIT = 20_000;
const SHELL = /^(sh|bash|zsh|\.|source)$/;
const OWN_FOLDER = /\$\(dirname (?:-- )?"?\$(?:0|\{BASH_SOURCE\[0\]\})"?\)/g;
const ALL_ARGUMENTS = /"\$@"|"\$\{@\}"|\$@|\$\*/g;
const VARIABLE = /\$(\w+)|\$\{(\w+)\}/g;

function scriptsNamed({ scripts }: Package, pattern: string): string[] {
  if (Object.hasOwn(scripts, pattern)) return [pattern];
  if (!pattern.includes('*')) return [];
  const isMatch = matcherFor(`./${pattern.replaceAll(':', '/')}`);
  return Object.keys(scripts).filter((name) => isMatch(name.replaceAll(':', '/')));
}

function textOf({ scripts, manifest }: Package, name: string): string {
  const [wireit] = stringsOf(valueAt(manifest, 'wireit', name, 'command'));
  return scripts[name] === 'wireit' ? (wireit ?? '') : (scripts[name] ?? '');
}

export function findInvocations(tree: Tree, { main, workspaces }: Layout): Invocation[] {
  const found: Invocation[] = [];

  const select = ({ packages }: Handover, place: Place): Package[] => {
    if (packages === 'own') return [place.pkg];
    const isPlain = packages !== 'all' && packages.every((word) => !/[*!^[]|\.{3}/.test(word));
    if (!isPlain) return workspaces;
    const dirs = packages.map((word) => join(place.dir, word));
    return [main, ...workspaces].filter(
      ({ name = '', dir }) => packages.includes(name) || dirs.includes(dir),
    );
  };

  const handOver = (handover: Handover, place: Place): void => {
    const { script, args, packages } = handover;
    // Every script is read by itself too, so a call matters only if it adds something.
    const addsNothing = args.length === 0 && Object.keys(place.env).length === 0;
    for (const pkg of select(handover, place)) {
      const names = script === undefined ? [] : scriptsNamed(pkg, script);
      for (const name of addsNothing ? [] : names)
        walk([textOf(pkg, name), ...args].join(' '), { ...place, pkg, dir: pkg.dir, script: name });
      const startsProgram = script === undefined || (names.length === 0 && packages !== 'all');
      const dir = packages === 'own' ? place.dir : pkg.dir;
      if (startsProgram) walk([script ?? [], ...args].flat().join(' '), { ...place, pkg, dir });
    }
  };

  const shellFile = ({ words, typed }: ShellCommand, place: Place): string | undefined => {
    const isShell = SHELL.test(words[0] ?? '');
    const at = isShell ? words.findIndex((word, index) => index > 0 && !word.startsWith('-')) : 0;
    const word = words[at] ?? '';
    if (isShell && words.includes('-c')) return word;
    const path = join(place.dir, word);
    const isInRepo = !/^(\/|\.\.)|node_modules|[$\0]/.test(path);
    const size = (isShell || word.includes('/')) && isInRepo ? tree.stat(path)?.size : undefined;
    const text = size && size < FILE_SIZE_LIMIT ? tree.peek(path) : undefined;
    if (!text || !(isShell || path.endsWith('.sh') || /^#!.*\b(ba|z|da)?sh\b/.test(text)))
      return undefined;
    return text
      .replace(OWN_FOLDER, () => relative(place.dir, parentOf(path)) || '.')
      .replace(ALL_ARGUMENTS, () => typed.slice(at + 1).join(' '));
  };

  function walk(text: string, start: Place): void {
    if (start.depth > DEPTH_LIMIT) return;
    const variables: Record<string, string> = {};
    const outer: string[] = [];
    let { dir, env } = start;
    const fill = (word: string): string =>
      word.replace(VARIABLE, (whole, bare, braced) => variables[bare ?? braced] ?? whole);
    const filled = (command: ShellCommand): ShellCommand => {
      const line = command.typed.join(' ');
      return fill(line) === line
        ? command
        : { ...(shellCommands(fill(line))[0] ?? command), env: command.env };
    };

    for (const command of shellCommands(text)) {
      const current = filled(command);
      const [program, ...args] = current.words;
      const place = { ...start, dir, env: { ...env, ...current.env }, depth: start.depth + 1 };
      const handovers = handoversOf(current.typed);
      if (program === undefined) {
        for (const [name, value] of Object.entries(current.env)) variables[name] = fill(value);
      } else if (program === 'export') {
        env = { ...env, ...shellCommands(current.typed.slice(1).join(' '))[0]?.env };
      } else if (program === '(') outer.push(dir);
      else if (program === ')') dir = outer.pop() ?? dir;
      else if (program === 'cd') dir = join(dir, args.at(-1) ?? '');
      else if (handovers) for (const handover of handovers) handOver(handover, place);
      else {
        const inner = shellFile(current, place);
        if (inner === undefined) found.push({ ...current, ...place });
        else walk(inner, place);
      }
    }
  }

  for (const pkg of [main, ...workspaces]) {
    for (const script of Object.keys(pkg.scripts))
      walk(textOf(pkg, script), { pkg, dir: pkg.dir, script, entry: script, env: {}, depth: 0 });
  }
  return found;
}
