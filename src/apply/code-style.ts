// Finds the settings with which a formatter changes the fewest lines. It writes nothing in the repo.
import os from 'node:os';
import path from 'node:path';
import fs from 'fs-extra';
import { linterNamed } from '../catalog/linters/index.ts';
import { STYLE_ROUNDS, beyond, type Fitting } from '../catalog/linters/shared/code-style.ts';
import { JS, TS } from '../catalog/linters/shared/linter.ts';
import { groupBy } from '../formats/collections.ts';
import { isIn, typeOf } from '../formats/file-sets/index.ts';
import { portable } from '../formats/paths.ts';
import { normalize } from '../formats/text.ts';
import { trackedFiles } from '../inspect/repo/git.ts';
import type { CodeStyle, FittedStyle, StyleQuestion } from '../model/code-style.ts';
import { inParallel } from './parallel.ts';
import { convertedFiles } from './rehearsal/files.ts';
import { run } from './run.ts';
import { withScratchFolder } from './scratch.ts';

const CODE_TYPES = [...JS, ...TS, 'vue'];
/** Together these keep the search within a few seconds. */
const [MOST_FILES, LARGEST_FILE, MOST_BYTES] = [32, 50_000, 150_000];
/** A setting earns its place in the config by sparing this share of the lines that still change. */
const LEAST_GAIN = 0.01;

interface Sample {
  file: string;
  text: string;
}

/** Evenly spaced, so that each folder counts by its number of files. */
const everyNth = <T>(items: T[], count: number): T[] =>
  items.filter((_, at) => (at * count) % items.length < count);

function sampleOf(root: string, { files }: StyleQuestion): Sample[] {
  const [isGiven, isExcluded] = [isIn(files.include), isIn(files.exclude)];
  const sizeOf = (file: string): number =>
    fs.statSync(path.join(root, file), { throwIfNoEntry: false })?.size ?? Infinity;
  const code = trackedFiles(root).filter(
    (file) => CODE_TYPES.includes(typeOf(file) ?? '') && isGiven(file) && !isExcluded(file),
  );
  const small = everyNth(code, 4 * MOST_FILES).filter((file) => sizeOf(file) <= LARGEST_FILE);
  const meanSize = small.reduce((sum, file) => sum + sizeOf(file), 0) / small.length;
  return everyNth(small, Math.min(MOST_FILES, Math.floor(MOST_BYTES / meanSize))).map((file) => ({
    file,
    text: fs.readFileSync(path.join(root, file), 'utf8'),
  }));
}

/** Most files have CRLF in Git too, and not only in this checkout. */
function hasCrlf(root: string, sample: Sample[]): boolean {
  const files = sample.filter(({ text }) => text.includes('\r\n')).map(({ file }) => file);
  return files.length - convertedFiles(root, files).length > sample.length / 2;
}

/** How many items only one of the lists has. Unlike a diff, it takes no longer where all differ. */
function unmatched(before: string[], after: string[]): number {
  const surplus = new Map<string, number>();
  for (const item of before) surplus.set(item, (surplus.get(item) ?? 0) + 1);
  for (const item of after) surplus.set(item, (surplus.get(item) ?? 0) - 1);
  return [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

/** Signs count too, or the right quotes would gain nothing in a line that a semicolon still changes. */
function distance(before: string, after: string): number {
  const signs = (text: string): string[] => text.match(/["';,(]/g) ?? [];
  return (
    unmatched(before.split('\n'), after.split('\n')) + unmatched(signs(before), signs(after)) / 4
  );
}

/** Formats a copy of the sample in each style, and measures how much changes. */
function tryStyles(
  root: string,
  { linter, dir, program }: StyleQuestion,
  sample: Sample[],
  styles: CodeStyle[],
  signal: AbortSignal,
): Promise<number[]> {
  const { cli, cwd, fitting } = linterNamed(linter);
  const { file: configName, config, writing } = fitting as Fitting;
  const texts = sample.map(({ text }) => normalize(text));
  const copy = (folder: string, at: number): string =>
    `${folder}/${at}.${typeOf(sample[at]?.file ?? '')}`;
  return withScratchFolder(async (scratch) => {
    const folders = styles.map((style, at) => {
      const folder = `${portable(scratch)}/${at}`;
      fs.outputJsonSync(`${folder}/${configName}`, config(style));
      texts.forEach((text, index) => fs.writeFileSync(copy(folder, index), text));
      return folder;
    });
    const workers = Math.min(os.availableParallelism(), 4);
    // One that finds each folder's config by itself is spared a start for each style.
    const calls = cwd?.findsConfigPerFile
      ? [...groupBy(folders, (folder) => String(folders.indexOf(folder) % workers)).values()]
      : folders.map((folder) => [`${cli?.configOption}=${folder}/${configName}`, folder]);
    const options = { cwd: path.join(root, dir), preferLocal: true, signal };
    // A file that it cannot parse stays as it is in every style, and so decides nothing.
    await inParallel(
      calls.map((args) => () => run([...program, ...writing, ...args], options)),
      workers,
    );
    return folders.map((folder) =>
      texts.reduce(
        (sum, text, at) => sum + distance(text, fs.readFileSync(copy(folder, at), 'utf8')),
        0,
      ),
    );
  });
}

/** Each round tries its alternatives beside the best style so far, and takes all that help. */
export async function fitStyle(
  root: string,
  question: StyleQuestion,
  signal: AbortSignal,
): Promise<FittedStyle> {
  const { linter, given } = question;
  const sample = sampleOf(root, question);
  if (sample.length === 0) return { linter, style: undefined };
  const usual = { ...linterNamed(linter).fitting?.defaults, ...given };
  const withSetting = (style: CodeStyle, setting: CodeStyle): CodeStyle => ({
    ...style,
    ...setting,
    ...given,
    endOfLine: 'lf',
  });
  const costs = new Map<string, number>();
  const costOf = (style: CodeStyle): number => costs.get(JSON.stringify(style)) ?? 0;

  let best = withSetting(usual, {});
  for (const decisions of STYLE_ROUNDS) {
    const start = best;
    const nearby = decisions.flat().map(({ style }) => withSetting(start, style));
    const untried = new Map(nearby.map((style) => [JSON.stringify(style), style]));
    for (const key of costs.keys()) untried.delete(key);
    const found = await tryStyles(root, question, sample, [...untried.values()], signal);
    [...untried.keys()].forEach((key, at) => costs.set(key, found[at] ?? 0));

    const worth = (setting: CodeStyle): number => {
      const isDefault = Object.keys(beyond(usual, { ...setting, ...given })).length === 0;
      const cost = costOf(withSetting(start, setting));
      return isDefault ? cost : cost * (1 + LEAST_GAIN) + 1;
    };
    best = decisions.reduce((style, settings) => {
      const [first] = settings.toSorted((a, b) => worth(a.style) - worth(b.style));
      return withSetting(style, first?.style ?? {});
    }, start);
  }
  const endOfLine = given.endOfLine ?? (hasCrlf(root, sample) ? 'crlf' : 'lf');
  return { linter, style: beyond(usual, { ...best, endOfLine }) };
}
