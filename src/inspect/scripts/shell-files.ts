// The shell code that a command runs: that of `sh -c`, or of a file in the repo.
import { join, parentOf, relative } from '../../formats/paths.ts';
import type { ShellCommand } from '../../formats/shell/parse.ts';
import { quote } from '../../formats/shell.ts';
import type { Tree } from '../repo/tree.ts';

const SHELL = /^((\/usr)?\/bin\/)?(sh|bash|dash|zsh|\.|source)$/;
const OWN_FOLDER = /\$\(dirname (?:-- )?"?\$(?:0|\{BASH_SOURCE\[0\]\})"?\)/g;
const ALL_ARGUMENTS = /"\$@"|"\$\{@\}"|\$@|\$\*/g;
const LARGEST_FILE = 1_000_000;

/** The text of a file in the repo, if a word names one. */
export function fileNamed(tree: Tree, dir: string, word: string): string | undefined {
  const path = join(dir, word);
  const stats = /^(\/|\.\.)|node_modules|[$\0]/.test(path) ? undefined : tree.stat(path);
  return stats?.isFile() && stats.size < LARGEST_FILE ? tree.peek(path) : undefined;
}

export function shellCodeOf(
  tree: Tree,
  { words, typed }: ShellCommand,
  dir: string,
): string | undefined {
  const isShell = SHELL.test(words[0] ?? '');
  const isFlag = (word: string, at: number): boolean =>
    word.startsWith('-') || /^-\w*o$/.test(words[at - 1] ?? '');
  const at = isShell ? words.findIndex((word, index) => index > 0 && !isFlag(word, index)) : 0;
  const word = words[at] ?? '';
  const flags = words.slice(1, Math.max(at, 0));
  const settings = flags.length > 0 ? `set ${flags.map(quote).join(' ')}\n` : '';
  if (flags.some((flag) => /^-\w*c/.test(flag)))
    return settings + word.replace(ALL_ARGUMENTS, () => typed.slice(at + 2).join(' '));

  const text = isShell || word.includes('/') ? fileNamed(tree, dir, word) : undefined;
  if (!text || !(isShell || word.endsWith('.sh') || /^#!.*\b(ba|z|da)?sh\b/.test(text)))
    return undefined;
  const code = text
    .replace(OWN_FOLDER, () => relative(dir, parentOf(join(dir, word))) || '.')
    .replace(ALL_ARGUMENTS, () => typed.slice(at + 1).join(' '));
  return settings + code;
}
