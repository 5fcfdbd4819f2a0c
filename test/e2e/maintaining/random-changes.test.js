// A set-up repo changes at random. The hook keeps the scripts' verdict, or doctor names the change.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ranges, readyRepo } from '../../support/repo.js';
import { IS_WIDE } from '../../support/width.js';

const SEED = Number(process.env.VITEST_SEED ?? 1);
const CASES = Number(process.env.VITEST_CASES ?? (IS_WIDE ? 60 : 3));

const GOOD = 'run();\n';
const eslintConfig = (types) => `import parser from "@typescript-eslint/parser";
export default [
  { files: ${JSON.stringify(types.map((type) => `**/*.${type}`))}, languageOptions: { parser } },
  { rules: { "no-debugger": "error", "no-alert": "warn" } },
];
`;

const packageFiles = (dir, hasOwnConfig) => ({
  [`${dir}package.json`]: { name: dir.replace(/\W/g, ''), scripts: { lint: 'eslint src' } },
  [`${dir}src/a.js`]: GOOD,
  ...(hasOwnConfig && { [`${dir}eslint.config.mjs`]: eslintConfig(['js']) }),
});

const LAYOUTS = {
  'one package': { dirs: [''] },
  'packages with one config': { dirs: ['packages/a/', 'packages/b/'] },
  'packages with their own configs': { dirs: ['packages/a/', 'packages/b/'], hasOwnConfig: true },
};

const built = new Map();

function setUpRepo(layout) {
  const { dirs, hasOwnConfig } = LAYOUTS[layout];
  if (!built.has(layout)) {
    const lint = dirs[0] === '' ? { lint: 'eslint src' } : {};
    const repo = readyRepo(['eslint', 'prettier'], {
      ...Object.assign({}, ...dirs.map((dir) => packageFiles(dir, hasOwnConfig))),
      'package.json': {
        workspaces: ['packages/*', 'tools/*'],
        scripts: { ...lint, format: 'prettier --check "**/src/*.js"' },
      },
      'eslint.config.mjs': eslintConfig(['js']),
    });
    repo.setUp('--no-commitlint', '--no-rehearsal');
    built.set(layout, repo.save());
  }
  return built.get(layout).copy();
}

/** Each changes the repo, and returns a file that its scripts then reject, and what doctor must name. */
const CHANGES = {
  'a package is added'(repo, dirs, pick) {
    const dir = `${pick(['packages', 'tools'])}/new${dirs.length}/`;
    dirs.push(dir);
    repo.write(packageFiles(dir, pick([true, false], 2)));
    return { dir, file: `${dir}src/a.js`, bad: 'debugger;\n', reason: /no-debugger/, named: dir };
  },
  'a script becomes stricter'(repo, dirs, pick) {
    const dir = pick(dirs);
    repo.editManifest(
      ({ scripts }) => (scripts.lint = 'eslint src --max-warnings 0'),
      `${dir}package.json`,
    );
    const bad = 'alert(1);\n';
    return {
      dir,
      file: `${dir}src/a.js`,
      bad,
      reason: /too many warnings/,
      named: '--max-warnings 0',
    };
  },
  'the formatter is swapped'(repo, dirs, pick) {
    repo.editManifest(({ scripts, devDependencies }) => {
      delete devDependencies.prettier;
      Object.assign(devDependencies, ranges('oxfmt'));
      scripts.format = 'oxfmt --check "**/src/*.js"';
    });
    // Only oxfmt is told to use single quotes.
    repo.write({ '.oxfmtrc.json': { singleQuote: true } });
    const file = `${pick(dirs)}src/a.js`;
    return {
      dir: '',
      script: 'format',
      file,
      bad: 'run("a");\n',
      fixed: "run('a');\n",
      named: 'oxfmt',
    };
  },
  'a file type is added'(repo, dirs, pick) {
    const [dir, type] = [pick(dirs), pick(['ts', 'tsx', 'mts'], 2)];
    const config = repo.has(`${dir}eslint.config.mjs`)
      ? `${dir}eslint.config.mjs`
      : 'eslint.config.mjs';
    repo.edit(config, '"**/*.js"', `"**/*.js","**/*.${type}"`);
    const file = `${dir}src/b.${type}`;
    repo.write({ [file]: GOOD });
    return { dir, file, bad: 'debugger;\n', reason: /no-debugger/, named: `.${type}` };
  },
};

/** Whether a real commit blocks the bad text for its reason, or fixes it. The commit is undone. */
function hookRejects(repo, { file, bad, reason, fixed }) {
  const head = repo.git('rev-parse', 'HEAD');
  repo.write({ [file]: bad }).git('add', '-A');
  const { status, output } = repo.run(['git', 'commit', '-m', 'Try']);
  const isRejected = fixed
    ? status === 0 && repo.committed(file) === fixed
    : status !== 0 && reason.test(output);
  repo.git('reset', '-q', '--hard', head);
  return isRejected;
}

function expectScriptToReject(repo, { dir, script = 'lint', file, bad }) {
  const { status, output } = repo.write({ [file]: bad }).run(['npm', 'run', script], { cwd: dir });
  expect([status, output]).toEqual([1, expect.stringContaining(file.slice(dir.length))]);
  repo.git('reset', '-q', '--hard');
}

const step = fc.record({ change: fc.constantFrom(...Object.keys(CHANGES)), number: fc.nat(99) });
const drawn = fc.sample(
  fc.record({
    layout: fc.constantFrom(...Object.keys(LAYOUTS)),
    steps: fc.uniqueArray(step, { minLength: 2, maxLength: 3, selector: ({ change }) => change }),
  }),
  { seed: SEED, numRuns: CASES, unbiased: true },
);

test.each(drawn.map((one, at) => [at, one.layout, one.steps]))(
  'case %i: %s',
  (_, layout, steps) => {
    const repo = setUpRepo(layout);
    const dirs = [...LAYOUTS[layout].dirs];
    for (const { change, number } of steps) {
      const pick = (items, divisor = 1) => items[Math.floor(number / divisor) % items.length];
      const probe = CHANGES[change](repo, dirs, pick);
      expectScriptToReject(repo.save(), probe);
      if (!hookRejects(repo, probe)) {
        const { status, findings, output } = repo.cli(['doctor', '--strict']);
        const causes = findings.flatMap(({ isTip, cause }) => (isTip ? [] : cause)).join();
        expect([status, causes], `${change}\n${output}`).toEqual([
          1,
          expect.stringContaining(probe.named),
        ]);
        repo.succeed(['doctor', '--fix', '--strict', '--yes']);
        expect(hookRejects(repo.save(), probe), change).toBe(true);
      }
      repo.commit({ [probe.file]: `${GOOD}step(${number});\n` });
    }
  },
);
