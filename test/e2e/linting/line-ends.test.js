// A checkout with core.autocrlf=true, as Git for Windows makes it: CRLF on disk, LF in Git.
import { expect, test } from 'vitest';
import { newestRepo } from '../../support/newest.js';
import { readyRepo } from '../../support/repo.js';
import { ifWide } from '../../support/width.js';

const crlf = (text) => text.replaceAll('\n', '\r\n');
const JS = ['js', 'alert(1);\nalert(2);\n', 'alert(1);\nalert( 2 );\n'];
const LAYOUT_RULES = {
  'eslint.config.mjs':
    'export default [{ rules: { "linebreak-style": 2, "space-in-parens": 2 } }];\n',
};

/** Sets the repo up, and checks a clean and a messy file out with CRLF. */
function checkedOut(repo, [type, clean, messy]) {
  repo.setUp('--no-commitlint', '--no-rehearsal');
  const names = [`src/clean.${type}`, `src/messy.${type}`];
  repo.write({ [names[0]]: clean, [names[1]]: messy }).save();
  repo.git('config', 'core.autocrlf', 'true');
  repo.remove('src').git('checkout', '--', 'src');
  expect(repo.read(names[0])).toBe(crlf(clean));
  return names;
}

const foundIn = (repo, list) =>
  repo
    .cli(['rehearse'])
    .rehearsal[list].map(({ path }) => path)
    .filter((path) => path.startsWith('src/'));

test.each([
  ['Prettier', () => readyRepo(['prettier']), JS],
  ['Biome', () => readyRepo(['@biomejs/biome']), JS],
  ['oxfmt', () => readyRepo(['oxfmt']), JS],
  ['ESLint', () => readyRepo(['eslint'], LAYOUT_RULES), JS],
  [
    'ESLint with a script',
    () =>
      readyRepo(['eslint'], { ...LAYOUT_RULES, 'package.json': { scripts: { lint: 'eslint .' } } }),
    JS,
  ],
  ...ifWide(
    ['XO', () => newestRepo(['xo']), ['js', 'console.log(1);\n', 'console.log( 1 );\n']],
    ['prettier-eslint', () => readyRepo(['eslint', 'prettier', 'prettier-eslint-cli']), JS],
    [
      'dprint',
      () =>
        newestRepo(['dprint', '@dprint/json'], {
          'dprint.json': { plugins: ['./node_modules/@dprint/json/plugin.wasm'] },
        }),
      ['json', '{ "a": 1 }\n', '{"a":1}\n'],
    ],
  ),
])('under %s, line ends that Git normalises are no finding', (_name, create, texts) => {
  const repo = create();
  const [, messy] = checkedOut(repo, texts);
  expect(foundIn(repo, 'reformatted')).toEqual([messy]);

  const added = `src/added.${texts[0]}`;
  repo.commit({ [added]: crlf(texts[2]) });
  expect(repo.committed(added)).toBe(texts[1]);
});

test('CRLF that is in Git itself is a finding, and so is any under a task that only checks', () => {
  const repo = readyRepo(['prettier'], { 'src/stored.js': crlf(JS[1]) });
  const [clean, messy] = checkedOut(repo, JS);
  expect(foundIn(repo, 'reformatted')).toEqual([messy, 'src/stored.js']);

  repo.write({ '.lintstagedrc.json': { '*.js': 'prettier --check' } }).save();
  expect(foundIn(repo, 'blocked')).toContain(clean);
  repo.expectBlocked({ [clean]: crlf(`${JS[1]}alert(3);\n`) }, /Code style issues/);
});
