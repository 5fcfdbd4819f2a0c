// Packages that are there only because another one needs them.
import { expect, test } from 'vitest';
import { ESLINT_CONFIG, createRepo, ranges } from '../../support/repo.js';
import { hooked } from '../../support/scripted.js';

test('pnpm: ESLint is run although it is only the peer of a shared config', () => {
  const repo = createRepo(
    {
      '.gitignore': 'node_modules\n',
      'package.json': {
        scripts: { lint: 'eslint .' },
        devDependencies: { 'eslint-config-prettier': '^10.0.0' },
      },
      'eslint.config.mjs': ESLINT_CONFIG,
    },
    { on: ['node24'] },
  );
  repo.must(['pnpm', 'install']);
  repo.must(['pnpm', 'lint']);
  // The lockfile alone must tell.
  expect(repo.save().clone().succeed(['--dry-run']).project.linters).toEqual(['eslint']);
  hooked(repo).expectBlocked({ 'a.js': 'debugger;\n' }, /no-debugger/);
  expect(Object.keys(repo.json('.lintstagedrc.json'))).toEqual(['*.{js,mjs,cjs}']);
});

test("where commitlint's @types/node breaks the build, set-up names the cause and the cure", () => {
  const compilerOptions = {
    lib: ['dom', 'es2022'],
    noEmit: true,
    skipLibCheck: true,
    strict: true,
  };
  const repo = createRepo({
    '.gitignore': 'node_modules\n',
    'package.json': { scripts: { build: 'tsc' }, devDependencies: ranges('typescript') },
    'tsconfig.json': { compilerOptions },
    'a.ts': 'export const timer: number = setTimeout(() => {}, 1);\n',
  });
  repo.must(['npm', 'install']);
  repo.must(['npm', 'run', 'build']);
  const harmless = repo.save().copy().write({ 'a.ts': 'export {};\n' });
  const inFolder = repo.copy().remove('a.ts', 'tsconfig.json');
  inFolder.write({ 'web/a.ts': repo.read('a.ts'), 'web/tsconfig.json': { compilerOptions } });
  inFolder.editManifest(({ scripts }) => (scripts.build = 'tsc -p web'));

  expect(repo.setUp().toDos).toEqual([
    expect.stringMatching(/@types\/node.*"types": \[\].*tsconfig\.json/),
  ]);
  expect(repo.run(['npm', 'run', 'build']).output).toMatch(/TS2322/);
  repo.commit({ 'tsconfig.json': { compilerOptions: { ...compilerOptions, types: [] } } });
  repo.must(['npm', 'run', 'build']);
  expect(harmless.setUp().toDos).toEqual([]);
  expect(inFolder.setUp().toDos).toEqual([expect.stringMatching(/in web\/tsconfig\.json/)]);
});
