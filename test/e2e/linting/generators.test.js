// Notices when the world moves: the latest generator of each framework makes a project, and real
// commits in it are held against that project's own scripts. Only `npm run test:wide` runs this.
import { expect, test } from 'vitest';
import { Repo, scratch } from '../../support/repo.js';
import { IS_WIDE } from '../../support/width.js';

/** Each makes the folder `app`. `source` is a folder for new code, and `then` follows in `app`. */
const GENERATORS = {
  Vite: { make: 'create-vite@latest app --template react-ts --no-interactive' },
  Next: {
    make: 'create-next-app@latest app --yes --eslint --src-dir --use-npm --skip-install --disable-git',
  },
  Nuxt: {
    make: 'create-nuxt@latest app --template minimal --packageManager npm --no-install --gitInit=false --no-modules',
    source: 'app',
  },
  SvelteKit: {
    make: 'sv@latest create app --template minimal --types ts --add eslint prettier --no-install',
  },
  Vue: { make: 'create-vue@latest app --ts --eslint --prettier' },
  Angular: { make: '@angular/cli@latest new app --defaults --skip-install --skip-git' },
  Nest: { make: '@nestjs/cli@latest new app --package-manager npm --skip-install' },
  Astro: { make: 'create-astro@latest app --template minimal --yes --no-install --no-git' },
  Expo: { make: 'create-expo-app@latest app --yes --no-install', then: 'expo lint' },
  'Vite+': {
    make: '--package vite-plus@latest vp create vite:application --directory app --no-interactive --no-hooks --package-manager npm',
  },
  Ultracite: {
    make: 'create-vite@latest app --template vanilla-ts --no-interactive',
    then: 'ultracite@latest init --quiet --pm npm --linter oxlint',
  },
};

/** Some generators download their templates from GitHub, which a test machine may not reach. */
const NO_NETWORK =
  /ENOTFOUND|EAI_AGAIN|ECONNREFUSED|fetch failed|Unable to connect|Failed to (download|fetch)/i;

const SAMPLES = {
  good: 'export const total = 1;\n',
  untidy: 'export   const total   = 1\n',
  faulty: 'const unused = 1;\ndebugger;\nexport const total: any = 1;\n',
  broken: 'export const = ;\n',
};

/** The project's scripts that judge without writing. */
const checkingScripts = ({ scripts = {} }) =>
  Object.entries(scripts)
    .filter(
      ([name, line]) => /^(lint|check|format:check)$/.test(name) && !/svelte-check/.test(line),
    )
    .map(([name]) => name);

const failuresIn = (repo) =>
  checkingScripts(repo.json())
    .map((script) => repo.run(['npm', 'run', script]))
    .flatMap(({ status, output }) => (status === 0 ? [] : output))
    .join('\n');

function generate({ make, then }, skip) {
  const parent = new Repo(scratch(), {
    on: ['node24'],
    env: {
      CI: '1',
      NG_CLI_ANALYTICS: 'false',
      DO_NOT_TRACK: '1',
      NEXT_TELEMETRY_DISABLED: '1',
      EXPO_OFFLINE: '1',
      npm_config_ignore_scripts: 'true',
    },
  });
  const { output } = parent.run(['npx', '--yes', ...make.split(' ')]);
  if (!parent.has('app/package.json') && NO_NETWORK.test(output))
    skip(
      `It needs more than the npm registry: ${output.split('\n').find((line) => NO_NETWORK.test(line))}`,
    );
  expect(parent.has('app/package.json'), output).toBe(true);
  const repo = new Repo(parent.path('app'), parent.options);
  repo.git('init', '-q');
  repo.must(['npm', 'install']);
  if (then) repo.run(['npx', '--yes', ...then.split(' ')]);
  repo.run(['npm', 'run', 'format', '--if-present']);
  // A template may fail its own scripts, which would hide their verdict on a new file.
  const failures = failuresIn(repo.save());
  const sources = repo
    .git('ls-files')
    .split('\n')
    .filter((file) => file.includes('/'));
  return repo.remove(...sources.filter((file) => failures.includes(file))).save();
}

test.runIf(IS_WIDE).for(Object.keys(GENERATORS))('%s', { timeout: 900_000 }, (name, { skip }) => {
  const { source = 'src', ...generator } = GENERATORS[name];
  const repo = generate(generator, skip);
  const { project, scripts } = repo.setUp();
  expect(scripts.filter(({ answer }) => answer === 'not-understood')).toEqual([]);
  expect(project.linters).toEqual(project.detectedLinters);

  // The diff is plain: no helper script, short hooks, and one line of bookkeeping.
  repo.git('add', '-A');
  const diff = repo.git('diff', '--cached', '--', '.', ':!package-lock.json');
  console.info(`${name}\n${diff}`);
  expect(diff).not.toMatch(/run-linter|sh -c|>>>/);
  expect(diff.match(/create-hook-setup/g)).toHaveLength(1);
  repo.commit({}, 'chore: add git hooks');
  expect(failuresIn(repo)).toBe('');
  repo.expectBadMessageBlocked();
  repo.expectSecondRunIdle();

  const start = repo.git('rev-parse', 'HEAD');
  const file = `${source}/sample.ts`;
  const isRejected = () => failuresIn(repo).includes('sample.ts');
  for (const [kind, text] of Object.entries(SAMPLES)) {
    repo.write({ [file]: text }).git('add', file);
    const { status, output } = repo.run(['git', 'commit', '-m', 'feat: add a sample']);
    if (status !== 0) expect(output, kind).toMatch('sample.ts');
    if (kind === 'good') expect(status, output).toBe(0);
    if (kind === 'broken') expect(status !== 0).toBe(project.linters.length > 0);
    // What was committed passes the scripts, and what was blocked fails a script that runs a linter.
    if (status === 0) expect(isRejected(), kind).toBe(false);
    else if (scripts.length === project.linters.length && kind !== 'broken')
      expect(isRejected(), kind).toBe(true);
    repo.git('reset', '-q', '--hard', start);
  }
});
