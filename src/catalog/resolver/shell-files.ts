// The shell code that a command runs: that of `sh -c`, or of a file in the repo.
import { nameOf, parentOf, relative } from '../../formats/paths.ts';
import type { ShellCommand } from '../../formats/shell/parse.ts';
import { quote } from '../../formats/shell/quote.ts';
import type { RepoView } from './repo-view.ts';
import { isComputed, pathFrom } from './shell-state.ts';

const SHELL = /^((\/usr)?\/bin\/)?(sh|bash|dash|zsh|\.|source)$/;
/** `$(dirname "$0")` in its several spellings. */
const OWN_FOLDER = /\$\(dirname (?:-- )?"?\$\{?(?:0|BASH_SOURCE(?:\[0\])?)\}?"?\)/g;
const ALL_ARGUMENTS = /"\$@"|"\$\{@\}"|\$@|\$\*/g;

/** The file in the repo that a word names. */
export function fileNamed(
  repo: Pick<RepoView, 'read'>,
  dir: string,
  word: string,
): { path: string; text: string } | undefined {
  const path = pathFrom(dir, word);
  const isOutOfReach = isComputed(path) || /^\.\.|node_modules|\0/.test(path);
  const text = isOutOfReach ? undefined : repo.read(path);
  return text === undefined ? undefined : { path, text };
}

/** Fills in the file's own folder, as seen from `dir`. */
export const withOwnFolder = (text: string, path: string, dir: string): string =>
  text.replace(OWN_FOLDER, () => relative(dir, parentOf(path)) || '.');

/** sh itself runs a text file that has no `#!` line. */
const isShellScript = (path: string, text: string): boolean =>
  path.endsWith('.sh') ||
  /^#!.*\b(ba|z|da)?sh\b/.test(text) ||
  !(nameOf(path).includes('.') || /^#!|\0/.test(text));

export function shellCodeOf(
  repo: RepoView,
  { words, typed }: ShellCommand,
  dir: string,
): { code: string; path?: string } | undefined {
  const isShell = SHELL.test(words[0] ?? '');
  const isOption = (word: string, at: number): boolean =>
    word.startsWith('-') || /^-\w*o$/.test(words[at - 1] ?? '');
  const at = isShell ? words.findIndex((word, index) => index > 0 && !isOption(word, index)) : 0;
  const word = words[at] ?? '';
  const options = words.slice(1, Math.max(at, 0));
  const settings = options.length > 0 ? `set ${options.map(quote).join(' ')}\n` : '';
  const withArguments = (code: string, first: number): string =>
    settings + code.replace(ALL_ARGUMENTS, () => typed.slice(first).join(' '));
  // After the code of `sh -c` comes the value for $0.
  if (options.some((option) => /^-\w*c/.test(option))) return { code: withArguments(word, at + 2) };

  const file = isShell || word.includes('/') ? fileNamed(repo, dir, word) : undefined;
  if (!file || !(isShell || isShellScript(file.path, file.text))) return undefined;
  return { code: withArguments(withOwnFolder(file.text, file.path, dir), at + 1), path: file.path };
}
