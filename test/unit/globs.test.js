import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  patternsOf,
  covers,
  globsFor,
  matcherFor,
  mayShareName,
  printGlobs,
  seenFrom,
} from '../../src/formats/file-sets/index.ts';
import { globMapsOf } from '../../src/plan/lint/config/globs.ts';

const DIRS = [
  '',
  '**/',
  'src/',
  'src/**/',
  'lib/**/',
  'a/*/src/**/',
  'a/b/**/',
  '**/gen/**/',
  '\\(x\\)/**/',
];
const NAMES = [
  '*',
  '*.js',
  '*.json',
  '*.ts',
  'package.json',
  'package-lock.json',
  '*.min.js',
  '.*',
];
const FOLDERS = [
  '',
  'src/',
  'src/x/',
  'srcs/',
  'lib/gen/',
  'gen/',
  'a/b/',
  'a/b/src/',
  'a/c/src/.d/',
  '.d/',
  '(x)/',
];
const FILES = [
  'a.js',
  'a.json',
  'a.jsx',
  'a.ts',
  'package.json',
  'package-lock.json',
  'package-locker.json',
  'a.min.js',
  '.a.js',
  'a',
];
const PATHS = FOLDERS.flatMap((folder) => FILES.map((file) => folder + file));

/** What a pattern means, spelled out without a glob library. */
function holds({ dir, name }, path) {
  const source = (dir + name).replace(
    /\*\*\/|\*|\./g,
    (part) => ({ '**/': '(?:[^/]+/)*', '*': '[^/]*', '.': '\\.' })[part],
  );
  return new RegExp(`^${source}$`).test(path);
}
const inAny = (patterns, path) => patterns.some((pattern) => holds(pattern, path));
const patterns = (minLength, ...more) =>
  fc.array(fc.record({ dir: fc.constantFrom(...DIRS, ...more), name: fc.constantFrom(...NAMES) }), {
    minLength,
    maxLength: 4,
  });

function matchedBy(globs) {
  const matchers = globs.map(matcherFor);
  return PATHS.filter((path) => matchers.some((isMatch) => isMatch(path)));
}
const heldBy = ({ include, exclude }) =>
  PATHS.filter((path) => inAny(include, path) && !inAny(exclude, path));

test('printed globs are plain, and match just the files of their set', () => {
  let printedWithExclusions = 0;
  const property = fc.property(patterns(1), patterns(0, '**/.*/**/'), (include, exclude) => {
    // A task drops such patterns before it is printed.
    fc.pre(!include.some((pattern) => covers(exclude, [pattern])));
    const globs = globsFor({ include, exclude })?.map(({ text }) => text);
    if (exclude.length === 0) expect(globs).toBeDefined();
    if (!globs) return;
    if (globs.join().includes('!')) printedWithExclusions++;
    for (const glob of globs) expect(glob).toMatch(/^(?!.*(\(\?|\\b|,\})).{1,80}$/);
    expect(matchedBy(globs), globs.join(' ')).toEqual(heldBy({ include, exclude }));
  });
  fc.assert(property, { seed: 20261220, numRuns: 900 });
  expect(printedWithExclusions).toBeGreaterThan(10);
});

test('a config gives each file its tasks in order, and asks for order wherever globs overlap', () => {
  let cutUp = 0;
  const sets = fc.array(
    patterns(1).map((list) => list.slice(0, 2)),
    { minLength: 2, maxLength: 3 },
  );
  const property = fc.property(sets, (includes) => {
    const entries = includes.map((include, at) => ({
      files: { include, exclude: [] },
      commands: [at],
      formats: at === includes.length - 1,
    }));
    const { simple, sideBySide } = globMapsOf(entries);
    if (simple.needsOrder && sideBySide) cutUp++;
    for (const { globs, needsOrder } of [simple, sideBySide ?? simple]) {
      const matchers = [...globs].map(([glob, { commands: tasks }]) => ({
        isMatch: matcherFor(glob),
        tasks,
      }));
      for (const path of PATHS) {
        const found = matchers.filter(({ isMatch }) => isMatch(path));
        const tasks = found.flatMap(({ tasks }) => tasks);
        const due = [...includes.keys()].filter((at) => inAny(includes[at], path));
        // Where globs overlap, linters may swap places. The formatter stays last.
        expect(needsOrder ? [...new Set(tasks)].sort() : tasks, path).toEqual(due);
        if (due.includes(includes.length - 1)) expect(tasks.at(-1)).toBe(includes.length - 1);
        if (!needsOrder) expect(found.length).toBeLessThan(2);
      }
    }
  });
  fc.assert(property, { seed: 20261221, numRuns: 300 });
  expect(cutUp).toBeGreaterThan(10);
});

test('patterns seen from a folder hold the same files', () => {
  const property = fc.property(patterns(1), fc.constantFrom('src', 'a/b', 'lib'), (all, folder) => {
    const inside = PATHS.filter((path) => path.startsWith(`${folder}/`));
    const seen = seenFrom(folder, all);
    expect(inside.filter((path) => inAny(seen, path.slice(folder.length + 1)))).toEqual(
      inside.filter((path) => inAny(all, path)),
    );
  });
  fc.assert(property, { seed: 20261220, numRuns: 300 });
});

test.each([
  ['./{src,test}/**/*.{js,ts}', '{src,test}/**/*.{js,ts}'],
  ['**/*.{json,y?(a)ml}', '*.{json,yaml,yml}'],
  ['src/**/*.+(js|jsx)', 'src/**/*.{js,jsx}'],
  ['*.md', './*.md'],
  ['{src/**/*.ts,**/*.md}', 'src/**/*.ts *.md'],
  ['p/{a.js,\\[...b\\].js}', 'p/a.js p/\\[...b\\].js'],
])('%s is printed as %s', (glob, printed) => {
  expect(printGlobs(patternsOf(glob)).join(' ')).toBe(printed);
});

test.each([
  ['.ember-cli', '*.css', false],
  ['Makefile', '*.css', false],
  ['a.css', '*.css', true],
  ['.ember-cli', '.*', true],
  ['a*', '*.css', true],
])('%s and %s may name one file: %s', (first, second, expected) => {
  expect([mayShareName(first, second), mayShareName(second, first)]).toEqual([expected, expected]);
});
