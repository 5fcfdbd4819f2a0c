import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  JAVA,
  KOTLIN,
  PNG,
  RES,
  STRINGS,
  fileCases,
  inClass,
  lines,
  ruleCases,
  string,
  strings,
} from '../../support/android-cases.js';
import { Repo, createRepo, ranges, scratch } from '../../support/repo.js';

const CHECK = '.husky/checks/android';
const MODULES = ['app', 'home', 'module_cart', 'core-data', 'feature/search'];
const prepared = new Map();

/** A repo without commits, with the check set up in `folder`. Returns the project's path. */
function setUp(folder) {
  if (!prepared.has(folder)) {
    const repo = createRepo({
      '.gitignore': 'node_modules\n',
      [`${folder}/package.json`]: { devDependencies: ranges('husky', '@ast-grep/cli') },
      [`${folder}/build.gradle`]: 'android {}\n',
    });
    repo.linkToolbox(folder).setUp('--cwd', folder, '--no-commitlint', '--checks', 'android');
    prepared.set(folder, repo);
  }
  const root = join(scratch(), 'my repo');
  fs.renameSync(prepared.get(folder).copy().dir, root);
  return join(root, folder);
}

function git(cwd, ...args) {
  const { status, stderr } = new Repo(cwd).run(['git', ...args]);
  if (status !== 0 && !args.includes('commit')) throw new Error(stderr);
  return { status, stderr: stderr.replace(/^husky - .*\n/m, '') };
}

function open(project) {
  const repo = {
    project,
    git: (...args) => git(project, ...args),
    write(files) {
      for (const [path, content] of Object.entries(files)) {
        fs.mkdirSync(dirname(join(project, path)), { recursive: true });
        fs.writeFileSync(join(project, path), content);
      }
    },
    stage(files = {}) {
      repo.write(files);
      repo.git('add', '--all', ':/');
    },
    commit(files, ...flags) {
      repo.stage(files);
      return repo.git('commit', '--message=change', ...flags);
    },
    configure: (config) => repo.write({ [`${CHECK}/config.json`]: JSON.stringify(config) }),
  };
  return repo;
}

/** An Android project. `legacy` files are committed unchecked; without them it has no commit. */
function androidRepo({ config, legacy, folder = '.' } = {}) {
  const repo = open(setUp(folder));
  repo.write(Object.fromEntries(MODULES.map((name) => [`${name}/build.gradle`, `// ${name}\n`])));
  repo.write({ 'settings.gradle': '', 'build.gradle': '// root\n' });
  if (config) repo.configure(config);
  if (legacy) repo.commit(legacy, '--no-verify');
  return repo;
}

const problemsIn = (stderr) => stderr.match(/^.+:\d+ {2}\S+ {2}"[^"]*"/gm) ?? [];
const expectPassed = (result) => expect(result).toEqual({ status: 0, stderr: '' });
function expectBlocked({ status, stderr }, ...problems) {
  expect(problemsIn(stderr), stderr).toEqual(problems);
  expect(status).toBe(1);
}

const OLD = ['val Old_one = 1', 'val a = 1', 'val b = 2', 'val Old_two = 2'];
const legacy = { [KOTLIN]: inClass(...OLD) };
const edited = { [KOTLIN]: inClass(...OLD.toSpliced(2, 0, 'val New_one = 1')) };
const NEW_PROBLEM = `${KOTLIN}:5  variable-name  "New_one"`;

describe.each(['changed-lines', 'full'])('in %s mode', (mode) => {
  test.each(ruleCases)('$rule, $language', ({ rule, good, bad, problem }) => {
    const repo = androidRepo({ config: { mode, rules: { [rule]: true } } });
    expectPassed(repo.commit(good));
    const result = repo.commit(bad);
    expectBlocked(result, problem);
    expect(result.stderr).toContain(`${problem}: expected `);
  });
});

describe('with the default settings', () => {
  let stderr;
  beforeAll(() => {
    const files = Object.fromEntries(fileCases.map(({ path, source }) => [path, source]));
    ({ stderr } = androidRepo().commit(files));
    expect(stderr).toMatch(/\d+ problems/);
  });

  test.each(fileCases)('$situation', ({ path, expected }) => {
    const found = stderr
      .split('\n')
      .filter((line) => line.startsWith(`${path}:`))
      .map((line) => line.replace(/^.*?:\d+ {2}(\S+) {2}"(.*?)".*/, '$1 $2'));
    expect(found.sort()).toEqual(expected.toSorted());
  });
});

describe('an old codebase', () => {
  const files = { ...legacy, [STRINGS]: strings(string('old')), [`${RES}/layout/old.xml`]: '<a/>' };
  const touched = {
    [KOTLIN]: inClass(...OLD, 'val c = 3'),
    [STRINGS]: strings(string('old'), string('home_new')),
    [`${RES}/layout/old.xml`]: '<b/>',
  };

  test('answers only for changed lines', () => {
    expectPassed(androidRepo({ legacy: files }).commit(touched));
  });

  test('answers for whole files in full mode', () => {
    expectBlocked(
      androidRepo({ legacy: files, config: { mode: 'full' } }).commit(touched),
      `${KOTLIN}:3  variable-name  "Old_one"`,
      `${KOTLIN}:6  variable-name  "Old_two"`,
      `${RES}/layout/old.xml:1  layout-name  "old"`,
      `${STRINGS}:2  string-name  "old"`,
    );
  });

  test('can delete lines and files', () => {
    const repo = androidRepo({ legacy: files });
    repo.git('rm', STRINGS);
    expectPassed(repo.commit({ [KOTLIN]: inClass(OLD[0], OLD[3]) }));
  });

  test('can add a variant of an old resource', () => {
    expectPassed(androidRepo({ legacy: files }).commit({ [`${RES}/layout-land/old.xml`]: '<c/>' }));
  });

  test('can rename a file, and answers for what it edits on the way', () => {
    const repo = androidRepo({ legacy });
    repo.git('mv', KOTLIN, 'home/Moved.kt');
    expectPassed(repo.commit());
    repo.git('mv', 'home/Moved.kt', KOTLIN);
    expectBlocked(repo.commit(edited), NEW_PROBLEM);
  });

  test('can rename a module', () => {
    const repo = androidRepo({ legacy: files });
    repo.git('mv', 'home', 'start');
    expectPassed(repo.commit());
  });

  test.each([
    [`${RES}/layout/newer.xml`, 'newer'],
    ['core-data/src/main/res/layout/old.xml', 'old'],
  ])('answers for a resource moved to %s', (path, name) => {
    const repo = androidRepo({ legacy: files });
    repo.git('rm', `${RES}/layout/old.xml`);
    expectBlocked(repo.commit({ [path]: '<a/>' }), `${path}:1  layout-name  "${name}"`);
  });

  test("does not answer for the other branch's lines in a merge", () => {
    const repo = androidRepo({ legacy: {} });
    repo.git('switch', '--create', 'other');
    repo.commit(files, '--no-verify');
    repo.git('switch', 'main');
    repo.git('merge', '--no-ff', '--no-commit', 'other');
    expectBlocked(repo.commit(edited), NEW_PROBLEM);
    expectPassed(repo.commit(legacy));
  });
});

describe('Git', () => {
  test('the staged content is judged, not the working tree', () => {
    const repo = androidRepo({ legacy });
    repo.stage(edited);
    repo.write(legacy);
    expectBlocked(repo.git('commit', '-m', 'change'), NEW_PROBLEM);
    repo.stage({ [KOTLIN]: inClass() });
    repo.write(edited);
    expectPassed(repo.git('commit', '-m', 'change'));
  });

  test.each([
    ['.', ['--all']],
    ['.', ['--', KOTLIN]],
    ['mobile app', ['--all']],
  ])('a project in "%s", committed with %j', (folder, flags) => {
    const repo = androidRepo({ legacy, folder });
    repo.write(edited);
    expectBlocked(repo.git('--literal-pathspecs', 'commit', '-m', 'change', ...flags), NEW_PROBLEM);
  });

  test('a project below the root ignores files outside it', () => {
    const repo = androidRepo({ legacy, folder: 'mobile' });
    expectBlocked(repo.commit({ ...edited, '../Server.java': 'class bad {}' }), NEW_PROBLEM);
  });

  test('a project below the root of a linked worktree', () => {
    const main = androidRepo({ legacy, folder: 'mobile' });
    const root = scratch();
    main.git('worktree', 'add', '--detach', root);
    const repo = open(join(root, 'mobile'));
    const modules = fs.realpathSync(join(main.project, 'node_modules'));
    fs.symlinkSync(modules, join(repo.project, 'node_modules'), 'junction');
    new Repo(repo.project).must(['npm', 'run', 'prepare']);
    expectBlocked(repo.commit(edited), NEW_PROBLEM);
  });

  test('personal diff settings change nothing', () => {
    const repo = androidRepo({ legacy: { ...legacy, '.gitattributes': '*.kt -diff\n' } });
    const settings = {
      'diff.noprefix': 'true',
      'diff.external': 'false',
      'diff.context': '9',
      'diff.interHunkContext': '9',
      'diff.renames': 'false',
      'color.ui': 'always',
      'core.quotePath': 'true',
    };
    for (const setting of Object.entries(settings)) repo.git('config', ...setting);
    expectBlocked(repo.commit({ [KOTLIN]: `${edited[KOTLIN]}// End.\n` }), NEW_PROBLEM);
  });

  test('CRLF and a BOM', () => {
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    const repo = androidRepo({ legacy });
    expectPassed(repo.commit({ [KOTLIN]: crlf(legacy[KOTLIN]) }));
    expectBlocked(
      repo.commit({
        [JAVA]: `\uFEFF${crlf(inClass('int Bad;'))}`,
        [KOTLIN]: `\uFEFF${crlf(edited[KOTLIN])}`,
        [STRINGS]: `\uFEFF${crlf(strings(string('bad')))}`,
      }),
      `${JAVA}:3  variable-name  "Bad"`,
      NEW_PROBLEM,
      `${STRINGS}:2  string-name  "bad"`,
    );
  });

  test('paths with spaces, quotes, brackets and Chinese', () => {
    const quote = process.platform === 'win32' ? '' : '"';
    const path = `home/.hidden/(a) [b]/it's ${quote}首页 $x.kt`;
    const repo = androidRepo({ legacy: { [path]: legacy[KOTLIN] } });
    expectBlocked(
      repo.commit({ [path]: edited[KOTLIN] }),
      NEW_PROBLEM.replace(KOTLIN, () => path),
    );
  });
});

describe('syntax that the parser cannot read', () => {
  test.each([KOTLIN, JAVA])('warns and does not block in %s', (path) => {
    const { status, stderr } = androidRepo().commit({ [path]: lines('class bad {}', ') ) ?') });
    expect(stderr).toContain(`${path}:2  warning  syntax`);
    expect(status).toBe(0);
  });

  test('inside a method leaves the rest of the file checked', () => {
    const method = ['/** Doc. */', 'fun go() {', 'list.a = b', '(list.c as D).e = false', '}'];
    const result = androidRepo().commit({ [KOTLIN]: inClass(...method, 'var Bad = 1') });
    expectBlocked(result, `${KOTLIN}:8  variable-name  "Bad"`);
    expect(result.stderr).toContain('warning  syntax');
  });
});

describe('settings', () => {
  test('every rule can be switched off', () => {
    const rules = Object.fromEntries(ruleCases.map(({ rule }) => [rule, false]));
    const files = ruleCases.flatMap(({ bad }, i) =>
      Object.entries(bad).map(([path, content]) => [path.replace('/main/', `/v${i}/`), content]),
    );
    expectPassed(androidRepo({ config: { rules } }).commit(Object.fromEntries(files)));
  });

  test('exempt modules and excluded paths', () => {
    const config = { exemptModules: [':core-data'], excludePaths: ['./home/lib'] };
    expectBlocked(
      androidRepo({ config }).commit({
        'app/src/main/res/drawable/logo.png': PNG,
        'core-data/src/main/res/drawable/logo.png': PNG,
        'home/lib/A.java': 'class A {}',
        'home/library/B.java': 'class B {}',
      }),
      'app/src/main/res/drawable/logo.png:1  image-name  "logo"',
      'home/library/B.java:1  class-doc  "B"',
    );
  });

  test.each([
    ['{\n"mode": full\n}', 'JSON'],
    ['[]', 'must be an object'],
    ['{"mod": "full"}', 'unknown key "mod"'],
    ['{"mode": "all"}', '"mode" must be "changed-lines" or "full"'],
    ['{"rules": {"class-names": true}}', 'unknown key "class-names"'],
    ['{"rules": {"class-name": "off"}}', '"class-name" must be true or false'],
    ['{"exemptModules": "app"}', '"exemptModules" must be a list'],
  ])('the config %j gives one clear line', (config, reason) => {
    const files = { [`${CHECK}/config.json`]: config, [KOTLIN]: inClass() };
    const { status, stderr } = androidRepo().commit(files);
    expect(stderr).toMatch(/^Android conventions: fix .*config\.json: .*\n$/);
    expect(stderr).toContain(reason);
    expect(status).toBe(1);
  });

  test('without ast-grep, only commits with Kotlin or Java are stopped', () => {
    const repo = androidRepo();
    fs.unlinkSync(join(repo.project, 'node_modules'));
    expectPassed(repo.commit({ 'README.md': 'Hello\n' }));
    const { status, stderr } = repo.commit({ [KOTLIN]: inClass() });
    expect(stderr).toMatch(/^Android conventions: @ast-grep\/cli is missing\. Install .*\n$/);
    expect(status).toBe(1);
  });
});

describe("a team's own rule", () => {
  const rule = (...settings) => ({
    [`${CHECK}/rules/no-println.yml`]: lines(
      'id: no-println',
      'language: kotlin',
      `message: '"$TEXT": use the logger'`,
      'rule: { pattern: println($TEXT) }',
      ...settings,
    ),
  });
  const printing = (...names) => lines('val a = run {', ...names.map((n) => `println(${n})`), '}');

  test('blocks on changed lines of the files it names', () => {
    const repo = androidRepo({ legacy: { [KOTLIN]: printing('old') } });
    const result = repo.commit({
      ...rule('severity: error', 'files: ["home/**"]'),
      [KOTLIN]: printing('old', 'added'),
      'app/Other.kt': printing('elsewhere'),
    });
    expectBlocked(result, `${KOTLIN}:3  no-println  "added"`);
  });

  test('only warns below the severity "error"', () => {
    const result = androidRepo().commit({ ...rule('severity: warning'), [KOTLIN]: printing('b') });
    expect(result.stderr).toContain(`${KOTLIN}:2  warning  no-println`);
    expect(result.status).toBe(0);
  });

  test('is named when it is broken', () => {
    const result = androidRepo().commit({ ...rule('severity: ['), [KOTLIN]: inClass() });
    expect(result.stderr).toContain('no-println.yml');
    expect(result.status).toBe(1);
  });
});
