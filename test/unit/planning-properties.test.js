import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkUnchanged, writeChanges } from '../../src/apply/files.ts';
import { Journal } from '../../src/apply/journal.ts';
import { inspect } from '../../src/inspect/index.ts';
import { choose } from '../../src/plan/choose.ts';
import { planRemoval } from '../../src/plan/remove.ts';
import { planSetup } from '../../src/plan/setup.ts';
import { createRepo } from '../support/repo.js';
import { IS_WIDE } from '../support/width.js';

const some = (values) => fc.record(values, { requiredKeys: [], noNullPrototype: true });

const command = fc.constantFrom(
  'npm test',
  'make && echo "done"',
  'cd docs; make',
  'lint-staged',
  'npm run lint',
  'eslint .',
  'exit 0',
  "echo 'é $1'",
);
const statement = fc.oneof(
  command,
  fc.constantFrom(
    '',
    '# a comment',
    'export PATH="$HOME/bin:$PATH"',
    'commitlint --edit "$1"',
    'if true; then\n  echo yes\nfi',
    'cat <<EOF\ntext\nEOF',
    'git lfs pre-push "$@"',
  ),
);
const hook = fc
  .tuple(
    fc.array(statement, { minLength: 1, maxLength: 5 }),
    fc.constantFrom('\n', '\r\n'),
    fc.boolean(),
  )
  .map(([lines, eol, endsLine]) => lines.join('\n').replaceAll('\n', eol) + (endsLine ? eol : ''));
const manifest = some({
  name: fc.string(),
  private: fc.boolean(),
  scripts: some({
    prepare: command,
    postinstall: command,
    lint: command,
    commit: command,
    precommit: command,
    'lint:staged': command,
  }),
  devDependencies: some({
    prettier: fc.constantFrom('^3.0.0', 'latest'),
    oxlint: fc.constant('catalog:'),
    husky: fc.constantFrom('^9.0.0', '^9.1.7'),
    'lint-staged': fc.constant('^13.0.0'),
  }),
  'lint-staged': fc.constant({ '*.js': 'prettier --write' }),
  packageManager: fc.constantFrom('pnpm@9.0.0', 'yarn@4.0.0', 'yarn@1.22.0'),
  custom: fc.jsonValue({ maxDepth: 1 }),
});
const layout = fc.record({
  indent: fc.constantFrom('', '  ', '\t'),
  eol: fc.constantFrom('\n', '\r\n'),
  bom: fc.constantFrom('', '\uFEFF'),
});
const files = some({
  '.husky/pre-commit': hook,
  '.husky/commit-msg': hook,
  '.husky/pre-push': hook,
  '.gitattributes': fc.constant('*.bin filter=lfs\n'),
  'CONTRIBUTING.md': fc.constant('# Ours\n\nText.\n'),
});
const requests = some({
  checks: fc.subarray(['hygiene', 'secrets', 'ticket', 'branch-name', 'lockfile']),
  warnOnly: fc.boolean(),
  emoji: fc.boolean(),
  docs: fc.boolean(),
  ci: fc.constantFrom('github', 'gitlab'),
  commitStyle: fc.constantFrom('conventional', 'bracket'),
  commitPrompt: fc.constantFrom('czg', 'commitizen', 'none'),
});

function write(plan) {
  checkUnchanged(plan.root, plan.changes);
  writeChanges(plan.root, plan.changes, new Journal(plan));
}

function expectLinesKept(repo, originals) {
  const linesOf = (text) => text.split(/\r?\n/).filter(Boolean);
  for (const [name, text] of Object.entries(originals).filter(([, text]) => text.trim())) {
    const missing = linesOf(text);
    for (const line of linesOf(repo.read(name))) if (line === missing[0]) missing.shift();
    expect(missing, name).toEqual([]);
  }
}

test('planning twice changes nothing, and neither set-up nor remove drops a line of the user', async () => {
  const property = fc.asyncProperty(
    manifest,
    layout,
    files,
    requests,
    async (data, { indent, eol, bom }, others, requested) => {
      const repo = createRepo({
        ...others,
        'package.json': bom + JSON.stringify(data, null, indent).replaceAll('\n', eol),
      });
      const plan = async (request) => {
        const project = await inspect({ cwd: repo.dir });
        return planSetup(project, choose(project, { ...request, install: false }));
      };
      const current = () => JSON.parse(repo.read('package.json').replace(/^\uFEFF/, ''));
      const { scripts = {}, devDependencies = {}, ...rest } = JSON.parse(JSON.stringify(data));

      write(await plan(requested));
      expect((await plan(requested)).changes).toEqual([]);
      expect((await plan({})).changes).toEqual([]);
      expectLinesKept(repo, others);
      expect(current()).toMatchObject(rest);
      expect(Object.keys(current().devDependencies)).toEqual(
        expect.arrayContaining(Object.keys(devDependencies)),
      );
      for (const [name, text] of Object.entries(scripts))
        expect(current().scripts[name]).toContain(text);
      for (const name of ['pre-commit', 'commit-msg', 'pre-push'].filter((file) =>
        repo.has(`.husky/${file}`),
      )) {
        expect(spawnSync('sh', ['-n', repo.path(`.husky/${name}`)]).status).toBe(0);
      }

      write(planRemoval(await inspect({ cwd: repo.dir }), false));
      expectLinesKept(repo, others);
      expect(current()).toMatchObject(rest);
    },
  );
  await fc.assert(property, { seed: 20261220, numRuns: IS_WIDE ? 120 : 30 });
});
