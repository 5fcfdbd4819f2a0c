// The type check is the repo's own script where there is one, and keeps the compiler's cache.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { hookedRepo } from '../../support/repo.js';

const FLAGS = ['--checks', 'typecheck', '--no-commitlint'];
const tsconfig = (compilerOptions) => ({
  compilerOptions: { types: [], lib: ['es5'], ...compilerOptions },
  include: ['src', 'generated'],
});
const PROJECT = { 'tsconfig.json': tsconfig(), 'src/a.ts': 'export const a = 1;\n' };
const WRONG = 'export const a: string = 1;\n';

const project = (scripts, files) =>
  hookedRepo(['typescript'], { 'package.json': { scripts }, ...PROJECT, ...files }, ...FLAGS);

const cachesOf = (repo) =>
  fs
    .readdirSync(repo.path('.git'), { recursive: true })
    .filter((name) => name.endsWith('.tsbuildinfo'))
    .map((name) => repo.read(`.git/${name}`));

test('the script generates its types first, so a renamed route is no error', () => {
  // As `next typegen` does, it writes a file that imports every route.
  const typegen = `const fs = require("fs");
fs.mkdirSync("generated", { recursive: true });
const routes = fs.readdirSync("src").map((name) => \`export * as \${name[0]} from "../src/\${name[0]}";\`);
fs.writeFileSync("generated/routes.ts", routes.join(""));
`;
  const repo = project(
    { typecheck: 'node typegen.cjs && tsc --noEmit' },
    { 'typegen.cjs': typegen, '.gitignore': 'node_modules\ngenerated\n' },
  );
  repo.must(['npm', 'run', 'typecheck']);
  repo.git('mv', 'src/a.ts', 'src/b.ts');
  expect(repo.commit()).not.toMatch('typegen');
  repo.expectBlocked({ 'src/b.ts': WRONG }, /^The type check failed:[^]*src\/b\.ts.*TS2322/);
});

test.each([
  ['no script', {}],
  ['a plain script', { 'check-types': 'tsc --noEmit' }],
  ['a script that would write files', { check: 'tsc' }],
  ['only scripts that build or do more', { types: 'tsc', typecheck: 'tsc --noEmit && jest' }],
])('with %s, the cache stays between commits, outside the files', (_, scripts) => {
  const repo = project(scripts, {
    'src/b.ts': 'import { a } from "./a";\nexport const b: number = a;\n',
  });
  repo.expectShellcheckClean('.husky/checks/typecheck.sh');
  repo.commit({ 'src/c.ts': 'export {};\n' });
  expect(cachesOf(repo)).toEqual([expect.stringContaining('src/c.ts')]);
  expect(repo.git('status', '--porcelain', '--ignored')).toBe('!! .husky/_/\n!! node_modules');
  // The cache hides no error in a file that did not change, the second time either.
  for (const text of ['"one"', '"two"'])
    repo.expectBlocked({ 'src/a.ts': `export const a = ${text};\n` }, /src\/b\.ts.*TS2322/);
  repo.commit({ 'src/a.ts': 'export const a = 2;\n' });
});

test("a root script that runs the packages' scripts also reaches a new package", () => {
  const pkg = (name) => ({
    [`packages/${name}/package.json`]: { name, scripts: { typecheck: 'tsc' } },
    [`packages/${name}/tsconfig.json`]: tsconfig({ noEmit: true }),
    [`packages/${name}/src/a.ts`]: 'export {};\n',
  });
  const root = {
    workspaces: ['packages/*'],
    scripts: { typecheck: 'npm run typecheck --workspaces' },
  };
  const repo = hookedRepo(['typescript'], { 'package.json': root, ...pkg('a') }, ...FLAGS);
  repo.expectBlocked({ ...pkg('b'), 'packages/b/src/a.ts': WRONG }, /TS2322/);
});

test('doctor notices a script that the check does not follow yet', () => {
  const repo = project({}, { 'tsconfig.strict.json': tsconfig({ strict: true }) });
  repo.succeed(['doctor', '--strict']);
  repo.editManifest(({ scripts }) => (scripts.typecheck = 'tsc -p tsconfig.strict.json --noEmit'));
  repo.commit({ 'src/b.ts': 'export const b = (x) => x;\n' });
  expect(repo.succeed(['doctor', '--fix', '--yes']).fixed).toEqual(['check-outdated']);
  repo.save().expectBlocked({ 'src/b.ts': 'export const b = (y) => y;\n' }, /TS7006/);
});

test('every script of a set runs, and a project that none reaches is checked too', () => {
  const only = (folder) => ({ ...tsconfig(), include: [folder] });
  const repo = project(
    { 'typecheck:node': 'tsc --noEmit -p node', 'typecheck:web': 'tsc --noEmit -p web' },
    {
      'node/tsconfig.json': only('.'),
      'node/a.ts': '',
      'web/tsconfig.json': only('.'),
      'web/a.ts': '',
    },
  );
  for (const file of ['node/a.ts', 'web/a.ts', 'src/a.ts'])
    repo.expectBlocked({ [file]: WRONG }, `${file}(1,14): error TS2322`);
});

test('a script may change so that it no longer takes the options for the cache', () => {
  const repo = project({ typecheck: 'tsc --noEmit' });
  repo.editManifest(({ scripts }) => (scripts.typecheck = 'tsc -b --noEmit'));
  repo.commit({ '.gitignore': 'node_modules\n*.tsbuildinfo\n', 'src/b.ts': 'export {};\n' });
  repo.expectBlocked({ 'src/b.ts': WRONG }, /TS2322/);
});
