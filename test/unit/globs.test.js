import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areasOf, covers, seenFrom } from '../../src/formats/areas.ts';
import { matcherFor } from '../../src/formats/glob-match.ts';
import { printGlob } from '../../src/formats/globs.ts';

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

/** What an area means, spelled out without a glob library. */
function holds({ dir, name }, path) {
  const source = (dir + name).replace(
    /\*\*\/|\*|\./g,
    (part) => ({ '**/': '(?:[^/]+/)*', '*': '[^/]*', '.': '\\.' })[part],
  );
  return new RegExp(`^${source}$`).test(path);
}
const inAny = (areas, path) => areas.some((area) => holds(area, path));
const areas = (minLength, ...more) =>
  fc.array(fc.record({ dir: fc.constantFrom(...DIRS, ...more), name: fc.constantFrom(...NAMES) }), {
    minLength,
    maxLength: 4,
  });

test('a printed glob matches just the files of its reach', () => {
  const property = fc.property(areas(1), areas(0, '**/.*/**/'), (include, exclude) => {
    // A job drops such areas before it is printed.
    fc.pre(!include.some((area) => covers(exclude, [area])));
    const glob = printGlob({ include, exclude });
    expect(PATHS.filter(matcherFor(glob)), glob).toEqual(
      PATHS.filter((path) => inAny(include, path) && !inAny(exclude, path)),
    );
  });
  fc.assert(property, { seed: 20261220, numRuns: 600 });
});

test('areas seen from a folder hold the same files', () => {
  const property = fc.property(areas(1), fc.constantFrom('src', 'a/b', 'lib'), (all, folder) => {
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
])('%s is printed as %s', (glob, printed) => {
  expect(printGlob({ include: areasOf(glob), exclude: [] })).toBe(printed);
});
