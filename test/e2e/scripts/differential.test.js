// Runs made-up "lint" scripts and the hooks that set-up makes of them. The two agree on every file,
// but for those that a difference named by set-up explains. Repeat one with -t 'case 7:'.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createRepo, readyManifest, workshop } from '../../support/repo.js';
import { RUNNER_ENV, runnersFolder } from '../../support/runners.js';
import { scriptCase } from '../../support/script-cases.js';
import { IS_WIDE } from '../../support/width.js';

const SEEDS = Array.from({ length: IS_WIDE ? 300 : 5 }, (_, at) => at + 1);
const TOOLS = path.join(workshop, 'toolbox/node_modules');
const QUICK_STARTS = { NODE_COMPILE_CACHE: path.join(workshop, 'repos/compile-cache') };
const results = [];

function repoFor({ package: linter, manifest, files, sources }) {
  const runners = runnersFolder();
  const repo = createRepo(
    {
      '.gitignore': 'node_modules\n.*cache\n.turbo\n.nx\n',
      'package.json': readyManifest([linter], manifest),
      ...files,
      ...Object.fromEntries(sources.map((file) => [file.path, file.clean])),
    },
    { on: ['node24', runners], env: { ...RUNNER_ENV, ...QUICK_STARTS } },
  );
  // A folder of its own, as the runners write into node_modules.
  const links = [
    ...['.bin', 'husky', 'lint-staged', linter.split('/')[0]].map((name) => path.join(TOOLS, name)),
    path.join(runners, '../nx'),
  ];
  fs.mkdirSync(repo.path('node_modules'));
  for (const target of links.filter(fs.existsSync))
    fs.symlinkSync(target, repo.path(`node_modules/${path.basename(target)}`));
  return repo;
}

/**
 * What `attempt` makes of each file: "passed", "rejected", or its text after a fix. A run may stop at its
 * first failure, so it is repeated without the files that it named until it passes.
 */
function verdicts(repo, sources, attempt) {
  const found = {};
  const tryWith = (spoiled) => {
    repo.git('reset', '-q', '--hard', 'start');
    repo.write(Object.fromEntries(spoiled.map((file) => [file.path, file.bad])));
    const result = attempt();
    for (const { path: file, bad } of result.status === 0 ? spoiled : [])
      found[file] = repo.read(file) === bad ? 'passed' : repo.read(file);
    return result;
  };
  for (let left = sources; left.length > 0; left = left.filter((file) => !(file.path in found))) {
    const { status, output } = tryWith(left);
    const named = left.filter((file) => output.includes(path.basename(file.path)));
    if (status === 0) break;
    // A warning is printed whether it fails the run or not, and may fail it unprinted.
    const certain = named.filter((file) => !file.isDoubtful);
    const suspects = certain.length > 0 ? [] : left.filter((file) => file.isDoubtful);
    const isAlone = suspects.length === 1 && named.length === 1;
    const guilty = isAlone
      ? suspects
      : [...certain, ...suspects.filter((file) => tryWith([file]).status !== 0)];
    expect(guilty, `It failed for another reason:\n${output}`).not.toEqual([]);
    for (const file of guilty) found[file.path] = 'rejected';
  }
  return found;
}

/** The hook may fix what the script only rejects. */
const agree = (script, hook) => script === hook || (script === 'rejected' && hook !== 'passed');

/**
 * Each difference that these scripts can have: its words, the script that has it, and the files on
 * which the hook may then disagree.
 */
const DIFFERENCES = [
  // The variable in that file changes no verdict.
  [/^the hook does not load \.env$/, /dotenv/, () => false],
  [/^--max-warnings 5 counts only/, /--max-warnings 5/, ({ isDoubtful }) => isDoubtful],
  [
    /^the hook reads src\/\*\*\/\*\.js /,
    / src\/\*\*\/\*\.js/,
    ({ path: file }) => /(^|\/)src\//.test(file),
  ],
  [
    /^the hook also follows the packages that "lint" does not pick/,
    /-w a|--filter|--scope|--projects|workspace a/,
    ({ path: file }) => file.startsWith('packages/b/'),
  ],
  [
    /^the hook blocks on a failure that the script ignores/,
    /\|\||\| cat|; echo|echo done/,
    () => true,
  ],
];

/** The files whose verdict may differ, by the differences that set-up has named. */
function explainedBy(differences, { title, sources }) {
  return differences.flatMap((difference) => {
    const [, cause, affects] = DIFFERENCES.find(([words]) => words.test(difference)) ?? [];
    expect(cause, `These scripts have no such difference: ${difference}`).toBeDefined();
    expect(title, difference).toMatch(cause);
    return sources.filter(affects).map((file) => file.path);
  });
}

test.each(SEEDS.map((seed) => [seed, scriptCase(seed).title]))('case %i: %s', (seed) => {
  const made = scriptCase(seed);
  const repo = repoFor(made).save();
  const { scripts, notes } = repo.plan('--pm', made.pm);
  // The message check only takes time here.
  repo.remove('.husky/commit-msg');
  repo.must(['node_modules/.bin/husky']);
  repo.save().git('tag', 'start');

  const env = { PATH: `${repo.path('node_modules/.bin')}:${repo.env.PATH}` };
  const byScript = verdicts(repo, made.sources, () =>
    repo.run(['sh', '-c', made.manifest.scripts.lint], { env }),
  );
  const byHook = verdicts(repo, made.sources, () => repo.run(['git', 'commit', '-qam', 'change']));
  const disputed = Object.entries(byScript)
    .filter(([file, verdict]) => !agree(verdict, byHook[file]))
    .map(([file, verdict]) => ({ file, script: verdict, hook: byHook[file] }));

  const answer = scripts?.[0]?.answer ?? 'same';
  const rejectsSome = Object.values(byScript).some((verdict) => verdict !== 'passed');
  results.push({ answer, rejectsSome });
  if (IS_WIDE) console.info(`Seed ${seed}: ${answer}, ${disputed.length} files in dispute`);
  const explained = explainedBy(answer === 'differs' ? scripts[0].differences : [], made);
  const unexplained = disputed.filter(({ file }) => !explained.includes(file));
  if (answer !== 'not-understood') expect(unexplained, notes.join('\n')).toEqual([]);
  // What is not understood is not rewritten.
  if (answer === 'not-understood')
    expect(Object.values(byHook).filter((verdict) => !/^(passed|rejected)$/.test(verdict))).toEqual(
      [],
    );
});

test('most scripts reject some file, at most a fifth differ, and at most a tenth are not understood', () => {
  const share = (holds) => results.filter(holds).length / SEEDS.length;
  expect(share(({ rejectsSome }) => rejectsSome)).toBeGreaterThan(0.5);
  expect(share(({ answer }) => answer === 'differs')).toBeLessThanOrEqual(0.2);
  expect(share(({ answer }) => answer === 'not-understood')).toBeLessThanOrEqual(0.1);
});
