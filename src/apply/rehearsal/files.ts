// Finds the tracked files that each task would get, in an order whose every start is a fair sample.
import fs from 'node:fs';
import path from 'node:path';
import { isIn, matcherFor, typeOf } from '../../formats/file-sets/index.ts';
import { groupBy } from '../../formats/collections.ts';
import { isWithin, parentOf, upwards } from '../../formats/paths.ts';
import { askGit, trackedFiles } from '../../inspect/repo/git.ts';
import type { RehearsalPlan, RehearsalTask } from '../../model/rehearsal.ts';

export interface Assignment {
  file: string;
  tasks: RehearsalTask[];
  /** As far as we know, each of them passes over it. It is tried all the same. */
  isPassedOver: boolean;
}

const CONVERTED = /^i\/lf +w\/crlf .*?\t(.*)/s;

function hasCrlf(file: string): boolean {
  try {
    return fs.readFileSync(file).includes('\r\n');
  } catch {
    return false; // The linter says what is wrong with it.
  }
}

/** Those with CRLF on disk and LF in Git, as `core.autocrlf` checks them out. */
export function convertedFiles(root: string, files: string[]): string[] {
  // Git reads each file twice to answer, so it is asked only where there is a doubt.
  if (!files.some((file) => hasCrlf(path.join(root, file)))) return [];
  return askGit(root, ['--literal-pathspecs', 'ls-files', '--eol', '-z', '--', ...files])
    .out.split('\0')
    .flatMap((entry) => CONVERTED.exec(entry)?.[1] ?? []);
}

/** One of each group, then a second of each, and so on. */
const interleave = <T>(groups: T[][]): T[] =>
  groups
    .flatMap((group) => group.map((item, turn) => ({ item, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item);

/** Takes turns among the folders at each level, and among the file types in a folder. */
function spread(assignments: Assignment[], depth = 0): Assignment[] {
  const groups = groupBy(assignments, ({ file }) => {
    const segments = file.split('/');
    return depth < segments.length - 1 ? `${segments[depth]}/` : `.${typeOf(file)}`;
  });
  return interleave(
    [...groups].map(([key, group]) => (key.endsWith('/') ? spread(group, depth + 1) : group)),
  );
}

export function assignFiles(
  { root, dir, tasks, configDirs }: RehearsalPlan,
  files = trackedFiles(root),
): Assignment[] {
  const matchers = groupBy(
    tasks.map((task) => ({
      task,
      isMatch: matcherFor(task.glob),
      isSkipped: isIn(task.skips),
      isIgnored: isIn(task.ignored),
    })),
    ({ task }) => task.configDir,
  );
  const dirs = new Set(configDirs);
  const assignments = files
    .filter((file) => isWithin(dir, file))
    .map((file) => {
      const owner = upwards(parentOf(file)).find((folder) => dirs.has(folder)) ?? '\0';
      const name = file.slice(owner === '' ? 0 : owner.length + 1);
      const own = (matchers.get(owner) ?? []).filter(
        ({ isMatch, isSkipped }) => isMatch(name) && !isSkipped(file),
      );
      const isPassedOver = own.every(
        ({ task, isIgnored }) =>
          isIgnored(file) || task.types?.includes(typeOf(file) ?? '') === false,
      );
      return { file, tasks: own.map(({ task }) => task), isPassedOver };
    })
    .filter(({ file, tasks }) => tasks.length > 0 && fs.existsSync(path.join(root, file)));
  return spread(assignments);
}

const LARGEST_BATCH = 500;
/** cmd.exe, through which Windows starts a package's binary, takes 8,191 characters. */
const LONGEST_LINE = process.platform === 'win32' ? 7000 : 100_000;

/** On the way through a `.cmd` shim, each of these characters gains three carets. */
const escapedLength = (word: string): number =>
  word.replace(/[()[\]%!^"`<>&|;, *?]/g, '^^^$&').length;

/** Each batch fits on one command line. */
export function batchesOf(root: string, files: string[]): string[][] {
  const batches: string[][] = [];
  let length = Infinity;
  for (const file of files) {
    const size = escapedLength(`"${root}/${file}"`) + 1;
    length += size;
    if (length > LONGEST_LINE || batches.at(-1)?.length === LARGEST_BATCH) {
      batches.push([]);
      length = size;
    }
    batches.at(-1)?.push(file);
  }
  return batches;
}
