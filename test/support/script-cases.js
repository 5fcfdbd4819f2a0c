// Makes up a repo with a "lint" script from a seed: runners, wrappers, options and paths.
import { IS_WIDE } from './width.js';

/** Numbers from 0 up to 1, the same for the same seed. */
function randomFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) >>> 0;
  return () => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39) >>> 0;
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32;
  };
}

const JS = { type: 'js', clean: '// Clean.\n', bad: 'debugger;\n', doubtful: 'alert(1);\n' };
const LAYOUT = { ...JS, bad: 'a  =  1\n\n\n', doubtful: 'if (a) {\n\tb("c");\n}\n' };
const FOLDERS = ['src', 'src lib', '.', './src/', 'src/deep lib'];
const globs = (type) => [
  `"src/**/*.${type}"`,
  `'{src,lib}/**/*.${type}'`,
  `src/*.${type}`,
  `"**/*.${type}"`,
];

/** `doubtful` passes or not by the options. */
const LINTERS = {
  eslint: {
    ...JS,
    weight: 3,
    configs: {
      'eslint.config.mjs':
        'export default [{ rules: { "no-debugger": "error", "no-alert": "warn" } }];\n',
    },
    modes: ['', '', '--fix'],
    paths: [...FOLDERS, ...globs('js'), '', 'src/**/*.js'],
    options: [
      '--max-warnings 0',
      '--max-warnings=0',
      '--quiet',
      '-f stylish',
      '--format stylish',
      '--cache',
      '--no-color',
      '--rule "no-alert: error"',
      "--rule 'no-debugger: off'",
      '--ext .js',
      '--ignore-pattern "**/deep/**"',
      '--no-inline-config',
      '--max-warnings 5',
    ],
  },
  oxlint: {
    ...JS,
    weight: 3,
    configs: {
      '.oxlintrc.json': {
        rules: { 'unicorn/no-empty-file': 'off', 'no-debugger': 'error', 'no-alert': 'warn' },
      },
    },
    modes: ['', '', '--fix'],
    paths: [...FOLDERS, 'src/*.js', ''],
    options: [
      '--deny-warnings',
      '--max-warnings 0',
      '--quiet',
      '-D no-alert',
      '-Dno-alert',
      '-A no-debugger',
      '--deny=no-alert',
      '-f unix',
      '--threads 1',
      '--import-plugin',
      '--ignore-pattern "**/deep/**"',
    ],
  },
  biome: {
    ...JS,
    weight: 2,
    package: '@biomejs/biome',
    configs: {
      'biome.json': {
        json: { formatter: { enabled: false } },
        linter: {
          rules: { suspicious: { noDebugger: 'error', noAlert: 'warn' } },
        },
      },
    },
    lead: ['lint', 'check', 'ci'],
    modes: [''],
    paths: [...FOLDERS, 'src/*.js', ''],
    options: [
      '--error-on-warnings',
      '--diagnostic-level=error',
      '--diagnostic-level warn',
      '--colors off',
      '--max-diagnostics 50',
      '--reporter=github',
      '--skip suspicious/noDebugger',
      '--log-kind compact',
    ],
  },
  stylelint: {
    type: 'css',
    clean: '/* Clean. */\n',
    bad: 'a {\n  color: #ff;\n}\n',
    doubtful: 'a {\n}\n',
    weight: 2,
    configs: {
      '.stylelintrc.json': {
        rules: { 'color-no-invalid-hex': true, 'block-no-empty': [true, { severity: 'warning' }] },
      },
    },
    modes: ['', '', '--fix'],
    paths: [...globs('css'), '"**/*.css" "!lib/**"'],
    options: [
      '--max-warnings 0',
      '--mw=0',
      '--quiet',
      '-q',
      '--quiet false',
      '-f unix',
      '--aei',
      '--cache',
      '--ignore-pattern "**/deep/**"',
      '--no-color',
      '--maxWarnings 0',
    ],
  },
  prettier: {
    ...LAYOUT,
    weight: 3,
    configs: { '.prettierignore': '*.json\n*.yaml\n*.md\n' },
    modes: ['--check', '-l', '--write', '-w', '-lw', '-c'],
    paths: [...FOLDERS, ...globs('js'), '. "!lib/**"'],
    options: [
      '--use-tabs',
      '--use-tabs false',
      '--use-tabs true',
      '--use-tabs=false',
      '--single-quote',
      '--no-semi',
      '--semi false',
      '--tab-width 4',
      '--print-width=20',
      '--log-level log',
      '-u',
      '--end-of-line lf',
      '--no-config',
      '--bracket-spacing false',
    ],
  },
  oxfmt: {
    ...LAYOUT,
    weight: 1,
    configs: { '.oxfmtrc.json': { ignorePatterns: ['*.json', '*.yaml', '*.md'] } },
    modes: ['--check', '--write', '', '--list-different'],
    paths: [...FOLDERS, ...globs('js'), ''],
    options: ['--threads 1', '--threads=1', '--disable-nested-config'],
  },
};

/** Each makes the scripts of a package from a linter's command, and an option for a caller to add. */
const WRAPPED = [
  (line) => ({ lint: line }),
  (line) => ({ lint: `npx --no -- ${line}` }),
  (line) => ({ lint: `cross-env NODE_ENV=test ${line}` }),
  (line) => ({ lint: `TIMING=1 ${line}` }),
  (line) => ({ lint: `dotenv -e .env -- ${line}` }),
  (line) => ({ lint: `timeout 200 ${line}` }),
  (line) => ({ lint: `${line} || true` }),
  (line) => ({ lint: `${line} || exit 1` }),
  (line) => ({ lint: `${line} || (echo failed && exit 1)` }),
  (line) => ({ lint: `${line} | cat` }),
  (line) => ({ lint: `${line}; echo done` }),
  (line) => ({ lint: `echo start; ${line} && echo done` }),
  (line) => ({ lint: `(${line}) 2>&1` }),
  (line) => ({ lint: 'npm run -s lint:code', 'lint:code': line }),
  (line) => ({ lint: 'npm run lint:code || echo failed', 'lint:code': line }),
  (line) => ({ lint: 'run-s -s "lint:*"', 'lint:code': line }),
  (line) => ({ lint: 'concurrently -r -m 1 npm:lint:code', 'lint:code': line }),
  (line, more) => ({ lint: `npm run base --loglevel silent -- ${more}`, base: line }),
  (line, more) => ({ lint: `yarn -s base ${more}`, base: line }),
  (line) => ({ lint: 'sh lint.sh', $file: `set -e\necho start\n${line}\necho done\n` }),
  (line) => ({ lint: 'sh lint.sh', $file: `${line}\necho done\n` }),
];

/** What the reader is not meant to understand. */
const OBSCURE = [
  (line) => ({ lint: `setsid -w ${line}` }),
  (line) => ({ lint: `${line} $(echo)` }),
];

/** A root's script. `exec` runs a command in packages that have no script. */
const RUNNERS = [
  {
    pm: 'npm',
    run: ['npm run lint --workspaces --if-present', 'npm run lint -w a -w packages/b'],
    pass: ' -- ',
  },
  { pm: 'npm', exec: ['npm exec -w a --', 'npm exec --workspaces --'] },
  {
    pm: 'npm',
    run: [
      'turbo run lint --continue',
      "turbo lint --filter='!b'",
      'turbo run lint --filter=a --concurrency 1',
      'turbo run lint -F "./packages/*"',
    ],
    pass: ' -- ',
  },
  {
    pm: 'pnpm',
    run: [
      'pnpm -r --stream lint',
      "pnpm --filter './packages/*' --filter '!b' run lint",
      'pnpm -r --no-bail --workspace-concurrency 1 lint',
    ],
    pass: ' ',
  },
  {
    pm: 'pnpm',
    exec: [
      'pnpm -r exec',
      'pnpm -F a exec',
      'pnpm --filter "...a" exec',
      'pnpm --filter "b^..." exec',
    ],
  },
  { pm: 'yarn', run: ['yarn workspaces run lint', 'yarn workspace a lint'], pass: ' ' },
  ...(IS_WIDE
    ? [
        {
          pm: 'npm',
          run: [
            'lerna run lint --stream',
            'lerna run --ignore b lint',
            'lerna run lint --scope a --no-bail',
            'lerna run lint --concurrency 1',
          ],
          pass: ' -- ',
        },
        {
          pm: 'npm',
          run: [
            'nx run-many -t lint --exclude app',
            'nx run-many --target=lint --projects=a,b --parallel 1',
          ],
          pass: ' -- ',
        },
      ]
    : []),
];

const PLACES = { src: 'bad', 'src/deep': 'bad', lib: 'bad', tools: 'bad', 'src/more': 'doubtful' };
const VERSIONS = { npm: 'npm@11.0.0', yarn: 'yarn@1.22.22' };

export function scriptCase(seed) {
  const random = randomFrom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const name = pick(Object.keys(LINTERS).flatMap((key) => Array(LINTERS[key].weight).fill(key)));
  const linter = LINTERS[name];

  // Two spellings of one option would clash.
  const kindOf = (option) =>
    option
      .replace(/--m(w|axW)/, '--max-w')
      .replace(/^-q/, '--quiet')
      .replace(/^-f/, '--format')
      .replace(/no-semi/, 'semi')
      .slice(0, 7);
  const chosen = Array.from({ length: pick([1, 2, 2, 3]) }, () => pick(linter.options));
  const [more, ...options] = new Map(chosen.map((option) => [kindOf(option), option])).values();
  // ESLint fails on a path whose files are all ignored, whatever is in them.
  const ignoresDeep = chosen.some((option) => option.includes('/deep/'));
  const paths = pick(linter.paths).replace('src/deep', ignoresDeep ? 'src' : '$&');
  const lead = [name, pick(linter.lead ?? ['']), pick(linter.modes)];
  const isPathLast = random() < 0.5;
  const lineWith = (given) =>
    [...lead, ...(isPathLast ? [...given, paths] : [paths, ...given])].filter(Boolean).join(' ');

  const runner = random() < 0.3 ? pick(RUNNERS) : undefined;
  const dirs = runner ? ['packages/a/', 'packages/b/'] : [''];
  const wrap = pick(random() < 0.05 ? OBSCURE : WRAPPED);
  // An option that a caller adds must not loosen the script that it is added to, which counts too.
  const strict =
    { prettier: '-u', oxfmt: '', biome: '--error-on-warnings' }[name] ?? '--max-warnings 0';
  const canAdd = !/max-?w|--mw|error-on|-u\b/i.test(options.join());
  const added = canAdd ? strict : '';
  const { $file, ...own } = wrap(lineWith(wrap.length > 1 ? options : [more, ...options]), added);
  const rootLine =
    runner &&
    (runner.exec
      ? `${pick(runner.exec)} ${lineWith(options)}`
      : pick(runner.run) + (added && random() < 0.5 ? runner.pass + added : ''));

  const sources = dirs.flatMap((dir, at) =>
    Object.entries(PLACES).map(([place, kind], index) => ({
      path: `${dir}${place}/file${at}${index}.${linter.type}`,
      isDoubtful: kind === 'doubtful',
      clean: linter.clean,
      bad: linter[kind],
    })),
  );
  const scripts = runner ? { lint: rootLine } : own;
  const inner = runner?.run ? { lint: lineWith(options) } : {};
  const files = {
    ...linter.configs,
    '.env': 'A=1\n',
    ...(!runner && $file && { 'lint.sh': $file }),
    ...(runner && {
      'packages/a/package.json': { name: 'a', version: '1.0.0', scripts: inner },
      'packages/b/package.json': {
        name: 'b',
        version: '1.0.0',
        scripts: inner,
        dependencies: { a: runner.pm === 'pnpm' ? 'workspace:*' : '1.0.0' },
      },
    }),
    ...(rootLine?.startsWith('turbo') && { 'turbo.json': { tasks: { lint: { cache: false } } } }),
    ...(rootLine?.startsWith('lerna') && { 'lerna.json': { version: '1.0.0' } }),
    ...(rootLine?.startsWith('nx') && { 'nx.json': {} }),
    ...(runner?.pm === 'pnpm' && {
      'pnpm-workspace.yaml': 'packages: [packages/*]\nverifyDepsBeforeRun: false\n',
    }),
  };
  const manifest = {
    scripts,
    ...(runner &&
      runner.pm !== 'pnpm' && { workspaces: ['packages/*'], packageManager: VERSIONS[runner.pm] }),
  };
  const title = JSON.stringify({
    ...scripts,
    ...(inner.lint && { packages: inner.lint }),
    ...(files['lint.sh'] && { file: $file }),
  });
  return {
    title,
    package: linter.package ?? name,
    pm: runner?.pm ?? 'npm',
    manifest,
    files,
    sources,
  };
}
