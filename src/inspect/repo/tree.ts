import fs from 'node:fs';
import { messageOf, refusal } from '../../errors.ts';
import { join, nameOf, parentOf } from '../../formats/paths.ts';
import { decode, stripBom } from '../../formats/text.ts';
import type { RepoFile } from '../../model/project.ts';

const isAbsent = (error: unknown): boolean =>
  ['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG'].includes(
    (error as NodeJS.ErrnoException).code ?? '',
  );

/** Reads the working tree, each file and folder once. */
export class Tree {
  readonly root: string;
  readonly files = new Map<string, RepoFile>();
  private readonly folders = new Map<string, ReadonlySet<string>>();

  constructor(root: string) {
    this.root = root;
  }

  absolute(file: string): string {
    return file === '' ? this.root : `${this.root}/${file}`;
  }

  list(dir: string): ReadonlySet<string> {
    let names = this.folders.get(dir);
    if (!names) {
      names = new Set(this.attempt(dir, (folder) => fs.readdirSync(folder)));
      this.folders.set(dir, names);
    }
    return names;
  }

  /** The paths of the folders in a folder, without the links. */
  realFolders(dir: string): string[] {
    const entries = this.attempt(dir, (folder) => fs.readdirSync(folder, { withFileTypes: true }));
    return (entries ?? [])
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => join(dir, name));
  }

  has(file: string): boolean {
    return this.list(parentOf(file)).has(nameOf(file));
  }

  stat(file: string): fs.Stats | undefined {
    return this.attempt(file, (target) => fs.statSync(target, { throwIfNoEntry: false }));
  }

  /** Also keeps the file for the plan. */
  read(file: string): RepoFile | undefined {
    const known = this.files.get(file);
    if (known) return known;
    const stats = this.stat(file);
    const bytes = stats?.isFile() && this.attempt(file, (target) => fs.readFileSync(target));
    if (!stats || !bytes) return undefined;
    const executable = process.platform === 'win32' || (stats.mode & 0o100) !== 0;
    const content = { ...decode(bytes), executable };
    this.files.set(file, content);
    return content;
  }

  text(file: string): string | undefined {
    return this.read(file)?.text;
  }

  /** For large files and those outside the plan's reach. */
  peek(file: string): string | undefined {
    const bytes = this.attempt(file, (target) => fs.readFileSync(target));
    return bytes && stripBom(decode(bytes).text);
  }

  private attempt<T>(file: string, action: (target: string) => T): T | undefined {
    try {
      return action(this.absolute(file));
    } catch (error) {
      if (isAbsent(error)) return undefined;
      throw refusal(
        'unreadable',
        `Cannot read ${file || this.root} (${messageOf(error)}). Check its permissions.`,
      );
    }
  }
}
