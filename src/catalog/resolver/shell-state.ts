// What one command of a shell script leaves to the next: the working directory and the variables.
import { join } from '../../formats/paths.ts';
import { shellCommands, type ShellCommand } from '../../formats/shell/parse.ts';
import { LIMITS } from './limits.ts';

const VARIABLE = /\$(\w+)|\$\{(\w+)\}/g;
const GIT_ROOT = /^\$\(git rev-parse --show-toplevel\)\/?/;

/** Part of this path is known only when the command runs. */
export const isComputed = (path: string): boolean => /[$`]/.test(path);

/** What a word names, as a path from the Git root. One outside the repo counts as computed. */
export function pathFrom(dir: string, word: string): string {
  if (GIT_ROOT.test(word)) return join(word.replace(GIT_ROOT, ''));
  return join(dir, /^([/~]|[A-Z]:)/.test(word) ? '$HOME' : word);
}

export class ShellState {
  dir: string;
  env: Record<string, string>;
  private previousDir: string;
  /** The folders to return to as subshells end. */
  private readonly outerDirs: string[] = [];
  private readonly variables = new Map<string, string>();

  constructor({ dir, env }: Pick<ShellState, 'dir' | 'env'>) {
    this.dir = this.previousDir = dir;
    this.env = env;
  }

  /** Fills in the variables that the script has set. */
  expand(text: string): string {
    return text.replace(
      VARIABLE,
      (whole, bare, braced) => this.variables.get(bare ?? braced) ?? whole,
    );
  }

  /** Carries out an assignment or a built-in. Returns false for any other command. */
  apply({ words: [program, ...args], typed, env }: ShellCommand): boolean {
    if (program === undefined) this.assign(env);
    else if (program === 'export')
      this.env = { ...this.env, ...shellCommands(typed.slice(1).join(' '))[0]?.env };
    else if (program === '(') this.outerDirs.push(this.dir);
    else if (program === ')') this.dir = this.outerDirs.pop() ?? this.dir;
    else if (program === 'popd' || (program === 'cd' && args[0] === '-'))
      this.moveTo(this.previousDir);
    else if (program === 'cd' || program === 'pushd')
      this.moveTo(pathFrom(this.dir, args.at(-1) ?? '~'));
    else return false;
    return true;
  }

  private assign(settings: Record<string, string>): void {
    for (const [name, value] of Object.entries(settings))
      if (this.expand(value).length <= LIMITS.word) this.variables.set(name, this.expand(value));
  }

  private moveTo(dir: string): void {
    [this.previousDir, this.dir] = [this.dir, dir];
  }
}
