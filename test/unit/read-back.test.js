// Every generated config reads back as the choices and the tasks that made it.
import fc from 'fast-check';
import { expect, inject, test } from 'vitest';
import { writeChanges } from '../../src/apply/files.ts';
import { Journal } from '../../src/apply/journal.ts';
import { diagnose } from '../../src/doctor/index.ts';
import { inspectHealth } from '../../src/inspect/health.ts';
import { inspect } from '../../src/inspect/index.ts';
import { choose } from '../../src/plan/choose.ts';
import { Draft } from '../../src/plan/draft/index.ts';
import { allLintStagedConfigs, plannedConfigs, tasksIn } from '../../src/plan/lint/index.ts';
import { planSetup } from '../../src/plan/setup.ts';
import { createRepo } from '../support/repo.js';

/** Each with scripts whose words name other linters, or that need the run-linter script. */
const TOOLS = {
  eslint: {
    packages: [{ eslint: '^9.0.0' }],
    files: { 'eslint.config.js': 'export default [];\n' },
    scripts: [
      'eslint . --ignore-pattern prettier.config.js',
      'eslint src --max-warnings 0 --rule "stylelint/x: off"',
      'MODE=biome eslint src lib',
      'cd src && eslint .',
      'NODE_OPTIONS=--max-old-space-size=4096 eslint src',
    ],
  },
  prettier: {
    packages: [{ prettier: '^3.0.0' }, { prettier: '^2.8.0' }],
    files: { '.prettierrc': '{}\n' },
    scripts: [
      'prettier --check . --ignore-path .eslintignore',
      'prettier --write "src/**/*.{js,css}"',
    ],
  },
  stylelint: {
    packages: [{ stylelint: '^16.0.0' }],
    files: { '.stylelintrc.json': { rules: {} } },
    scripts: ['stylelint "src/**/*.css" --max-warnings 0', 'stylelint "**/*.css" --fix'],
  },
  biome: {
    packages: [{ '@biomejs/biome': '^2.0.0' }],
    files: { 'biome.json': {} },
    scripts: ['biome check --error-on-warnings', 'biome lint src', 'biome format --write lib'],
  },
  oxlint: { packages: [{ oxlint: '^1.60.0' }], scripts: ['oxlint --deny-warnings src', 'oxlint'] },
  standard: { packages: [{ standard: '^17.0.0' }], scripts: ['standard lib'] },
};

const SOURCES = ['src/a.js', 'src/a.css', 'src/old/b.js', 'lib/a.js', 'lib/a.ts', 'notes.md'];

const toolIn = (name) =>
  fc.record({
    name: fc.constant(name),
    packages: fc.constantFrom(...TOOLS[name].packages),
    script: fc.constantFrom(undefined, ...TOOLS[name].scripts),
    place: fc.constantFrom('root', 'root', 'packages', 'packages with configs'),
    isChosen: fc.boolean(),
  });

const cases = fc.record({
  tools: fc
    .subarray(Object.keys(TOOLS), { minLength: 1, maxLength: 3 })
    .chain((names) => fc.tuple(...names.map(toolIn))),
  lintStaged: fc.constantFrom('^15.0.0', '^16.2.6'),
  requested: fc.record({
    scope: fc.constantFrom('scripts', 'scripts', 'all'),
    exclude: fc.subarray(['src/old', '*.md']),
    warnOnly: fc.boolean(),
    checks: fc.subarray(['hygiene', 'secrets', 'lint-scripts', 'worktrees']),
  }),
});

function repoFor({ tools, lintStaged }) {
  const scriptsAt = (isRoot) =>
    Object.fromEntries(
      tools
        .filter(({ place }) => (place === 'root') === isRoot)
        .map(({ name, script }) => [`lint:${name}`, script]),
    );
  const dirs = tools.some(({ place }) => place !== 'root') ? ['packages/a/', 'packages/b/'] : [];
  const files = {
    'package.json': {
      workspaces: ['packages/*'],
      scripts: scriptsAt(true),
      devDependencies: Object.assign(
        { 'lint-staged': lintStaged },
        ...tools.map(({ packages }) => packages),
      ),
    },
    '.nvmrc': lintStaged === '^15.0.0' ? '18\n' : '22\n',
  };
  for (const dir of dirs)
    files[`${dir}package.json`] = { name: dir.at(-2), scripts: scriptsAt(false) };
  for (const dir of ['', ...dirs]) {
    for (const source of SOURCES) files[dir + source] = '';
    for (const { name, place } of tools) {
      const own = dir === '' || place === 'packages with configs' ? TOOLS[name].files : {};
      for (const [file, text] of Object.entries(own ?? {})) files[dir + file] = text;
    }
  }
  return createRepo(files).save();
}

const sorted = (items) => [...new Set(items.map((item) => JSON.stringify(item)))].sort();

test('a generated config reads back as what made it, and doctor sees no difference', async () => {
  const property = fc.asyncProperty(cases, async (drawn) => {
    const repo = repoFor(drawn);
    const linters = drawn.tools
      .filter(({ isChosen }, at) => isChosen || at === 0)
      .map(({ name }) => name);
    const before = await inspect({ cwd: repo.dir });
    const decision = choose(before, { ...drawn.requested, linters, install: false });
    const plan = planSetup(before, decision);
    writeChanges(plan.root, plan.changes, new Journal(plan));

    const after = await inspect({ cwd: repo.save().dir });
    const planned = plannedConfigs(before, decision.choices).flatMap(({ pkg, tasks }) =>
      tasks.map(({ linter, dir, onlyChecks, facts }) => ({
        task: [pkg.dir, linter.name, dir, !onlyChecks, facts.run?.env ?? {}],
        options: facts.run?.options.flat() ?? [],
      })),
    );
    const read = tasksIn(new Draft(after), allLintStagedConfigs(after)).map((task) => ({
      task: [task.configDir, task.linter?.name, task.dir, task.writes, task.env],
      args: task.args,
    }));
    expect(sorted(read.map(({ task }) => task))).toEqual(sorted(planned.map(({ task }) => task)));
    for (const { task, options } of planned)
      expect(read).toContainEqual({ task, args: expect.arrayContaining(options) });

    // A chosen linter that gets no file, as another takes them all, leaves nothing to read.
    const { linters: readBack, ...others } = choose(after, { install: false }).choices;
    expect(linters).toEqual(expect.arrayContaining(readBack));
    expect(readBack).toEqual(expect.arrayContaining(planned.map(({ task }) => task[1])));
    expect({ ...others, linters: decision.choices.linters }).toEqual(decision.choices);
    expect(planSetup(after, choose(after, { install: false })).changes).toEqual([]);
    const { findings } = diagnose(after, inspectHealth(after));
    expect(findings.filter(({ id }) => /^(scope|check|fixes|overlapping)-/.test(id))).toEqual([]);
  });
  const numRuns = Number(process.env.VITEST_CASES ?? (inject('mode') === 'wide' ? 500 : 40));
  await fc.assert(property, { seed: Number(process.env.VITEST_SEED ?? 1), numRuns });
});
