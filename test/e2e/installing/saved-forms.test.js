// Files as editors save them, through to a real commit: other tools read them too.
import { expect, test } from 'vitest';
import { MANAGERS, installedRepo } from '../../support/managers.js';
import { ESLINT_CONFIG, readyManifest, readyRepo } from '../../support/repo.js';
import { ifWide } from '../../support/width.js';

const bom = (text) => `\uFEFF${text}`;
const crlf = (text) => text.replaceAll('\n', '\r\n');
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const LINTERS = ['eslint', 'prettier', 'stylelint'];

test.each([
  ['a byte-order mark and CRLF', (text) => bom(crlf(text))],
  ...ifWide([
    'CRLF, tabs and no last line end',
    (text) => crlf(text.trimEnd()).replaceAll('  ', '\t'),
  ]),
])('manifests, configs and ignore files with %s', (_name, saved) => {
  const files = {
    'package.json': json(readyManifest(LINTERS, { workspaces: ['ui'] })),
    'ui/package.json': json({ name: 'ui' }),
    'eslint.config.mjs': ESLINT_CONFIG,
    '.prettierrc': json({ semi: false }),
    '.stylelintrc.yml': 'rules: { block-no-empty: true }\n',
    '.prettierignore': 'kept.js\n',
    '.stylelintignore': 'kept.css\n',
    '.gitignore': 'node_modules\n',
    '.nvmrc': '20\n',
  };
  const repo = readyRepo(LINTERS);
  for (const [name, text] of Object.entries(files)) repo.write({ [name]: saved(text) });
  repo.save().setUp();
  repo.commit({
    'ui/a.js': 'run( );\n',
    'ui/a.css': 'a{top:0}\n',
    'kept.js': 'run( );\n',
    'kept.css': 'a {\n}\n',
  });
  expect(['ui/a.js', 'kept.js'].map((file) => repo.committed(file))).toEqual([
    'run()\n',
    'run( );\n',
  ]);
  repo.expectBlocked({ 'ui/b.css': 'a {}\n' }, /block-no-empty/);
  repo.expectBlocked({ 'ui/b.js': 'debugger;\n' }, /no-debugger/);
  repo.expectBadMessageBlocked();
});

test.each([
  ['npm', 'package-lock.json'],
  ['pnpm', 'pnpm-lock.yaml'],
  ['yarn', 'yarn.lock'],
  ['yarn-berry', 'yarn.lock'],
  ['bun', 'bun.lock'],
])('%s: %s with a byte-order mark and CRLF keeps its versions', (id, lockfile) => {
  const repo = installedRepo(id, { 'package.json': { dependencies: { ms: '2.1.1' } } });
  repo.edit('package.json', '"2.1.1"', '"^2.1.1"');
  if (MANAGERS[id].command === 'yarn') repo.edit(lockfile, /(?<=^"?ms@(npm:)?)2\.1\.1/m, '^2.1.1');
  repo.must([MANAGERS[id].command, 'install']);
  for (const file of ['package.json', lockfile]) repo.write({ [file]: bom(crlf(repo.read(file))) });
  const { project } = repo.save().setUp('--no-commitlint', '--checks', 'hygiene');
  expect(project.packageManager).toBe(id);
  expect(repo.read(lockfile)).toMatch(/2\.1\.1/);
  expect(repo.read(lockfile)).not.toMatch(/2\.1\.3/);
  repo.save().expectBlocked({ 'a.txt': '<<<<<<< a\nb\n=======\nc\n>>>>>>> d\n' }, /conflict/i);
});

test('doctor finds a byte-order mark that an editor added later, and takes it off', () => {
  const repo = readyRepo();
  repo.setUp();
  repo.write({ 'package.json': bom(repo.read('package.json')) }).save();
  expect(repo.cli(['doctor']).findings).toMatchObject([{ id: 'manifest-bom', severity: 'fault' }]);
  repo.succeed(['doctor', '--fix', '--yes']);
  repo.save().expectBadMessageBlocked();
});

test.each([
  [
    'a config that it cannot parse',
    { '.stylelintrc.json': bom(json({ rules: {} })) },
    /JSON Error in .*\.stylelintrc\.json/,
  ],
  [
    'an error that nothing catches',
    {
      'stylelint.config.cjs':
        'process.nextTick(() => require("left-out"));\nmodule.exports = { rules: {} };\n',
    },
    /commit\. Fix that.*\n {2}Error: Cannot find module 'left-out'/,
  ],
])("a linter's crash on %s is shown without the stack trace", (_name, files, reason) => {
  const { error } = readyRepo(['stylelint'], files).cli(['--yes']);
  expect(error.message).toMatch(reason);
  expect(error.message).not.toMatch(/^\s+at |node:internal|Node\.js v|requireStack|^\s*\^$/m);
});
