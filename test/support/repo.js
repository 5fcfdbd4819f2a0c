import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, inject } from 'vitest';
import { IS_WIDE } from './width.js';
import { TOOLBOX, environment } from './workshop.js';

export const workshop = inject('workshop').dir;

export const HOOK_TOOLS = [
  'husky',
  'lint-staged',
  '@commitlint/cli',
  '@commitlint/config-conventional',
  'czg',
];

export const ESLINT_CONFIG = `export default [{ rules: { "no-var": "error", "no-debugger": "error" } }];\n`;

export const scratch = () => fs.mkdtempSync(path.join(workshop, 'repos/'));

export const ranges = (...names) => Object.fromEntries(names.map((name) => [name, TOOLBOX[name]]));

export const script = (text) => ({ executable: text });

export class Repo {
  /** `on` names workshop folders to put first on PATH: `berry` or `node24`. */
  constructor(dir, { on = [], env = {} } = {}) {
    this.dir = dir;
    this.options = { on, env };
    this.home = scratch();
    this.env = { ...environment(workshop, this.home, inject('workshop').registry), ...env };
    this.env.PATH = [...on.map((name) => path.resolve(workshop, name)), this.env.PATH].join(':');
  }

  path(file) {
    return path.resolve(this.dir, file);
  }

  /** A value is text, bytes, a `script`, or data for JSON. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const isData = typeof content === 'object' && !Buffer.isBuffer(content);
      const text =
        content.executable ?? (isData ? `${JSON.stringify(content, null, 2)}\n` : content);
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), text);
      if (content.executable) fs.chmodSync(this.path(name), 0o755);
    }
    return this;
  }

  read(file) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  json(file = 'package.json') {
    return JSON.parse(this.read(file));
  }

  has(file) {
    return fs.existsSync(this.path(file));
  }

  remove(...files) {
    for (const file of files) fs.rmSync(this.path(file), { recursive: true });
    return this;
  }

  edit(file, from, to) {
    const text = this.read(file);
    expect(text).toMatch(from);
    return this.write({ [file]: text.replace(from, to) });
  }

  editManifest(change, file = 'package.json') {
    const manifest = this.json(file);
    change(manifest);
    return this.write({ [file]: manifest });
  }

  run([program, ...args], { cwd = '.', env, input = '' } = {}) {
    const { status, stdout, stderr, error } = spawnSync(program, args, {
      cwd: this.path(cwd),
      env: { ...this.env, ...env },
      encoding: 'utf8',
      timeout: 280_000,
      input,
    });
    if (error && error.code !== 'EPIPE') throw error;
    return { status, stdout, stderr, output: stdout + stderr };
  }

  must(command, options) {
    const { status, output, stdout } = this.run(command, options);
    expect(status, `${command.join(' ')}\n${output}`).toBe(0);
    return stdout;
  }

  git(...args) {
    return this.must(['git', ...args]).trimEnd();
  }

  /** Runs the packed product with --json. */
  cli(args, options) {
    const { status, stdout, output } = this.run(['create-hook-setup', ...args, '--json'], options);
    return { status, output, ...JSON.parse(stdout) };
  }

  succeed(args, options) {
    const result = this.cli(args, options);
    expect(result.status, result.output).toBe(0);
    return result;
  }

  setUp(...args) {
    return this.succeed(['--yes', ...args]);
  }

  /** Sets up with the release that wrote that version of the format, and returns its report. */
  setUpAsFormat(version, ...args) {
    return JSON.parse(this.must([`format-${version}`, '--yes', '--json', ...args]));
  }

  /** Sets up without installing, for tests that only read what is written. */
  plan(...args) {
    return this.setUp('--no-install', ...args);
  }

  /**
   * Sets up for a test of what comes afterwards, in a repo that has all its packages. The trial runs
   * of a whole set-up take most of its time, so only `test:wide` makes them.
   */
  activate(...args) {
    if (IS_WIDE) return this.setUp(...args);
    const report = this.plan(...args);
    const cwd = args.includes('--cwd') ? args[args.indexOf('--cwd') + 1] : '.';
    this.must(['npm', 'run', 'prepare'], { cwd });
    return report;
  }

  expectRefusal(args, code, message, options) {
    const before = this.snapshot();
    const result = this.cli(args, options);
    expect(result, result.output).toMatchObject({ status: 2, ok: false, error: { code } });
    expect(result.error.message).toMatch(message);
    expect(result.output).not.toMatch(/^\s+at /m);
    expect(this.snapshot()).toEqual(before);
  }

  /** Commits everything past the hooks, to prepare a state. */
  save() {
    this.git('add', '-A');
    this.git(
      '-c',
      'core.hooksPath=/dev/null',
      'commit',
      '-q',
      '--allow-empty',
      '-m',
      'chore: save',
    );
    return this;
  }

  /** Makes a real commit of everything, and returns what it printed. */
  commit(files = {}, message = 'feat: change') {
    this.write(files).git('add', '-A');
    const { status, output } = this.run(['git', 'commit', '--allow-empty', '-m', message]);
    expect(status, output).toBe(0);
    return output;
  }

  /** Sees a real commit fail for the given reason, and throws the attempt away. */
  expectBlocked(files, reason, message = 'feat: change') {
    const head = this.git('rev-parse', 'HEAD');
    this.write(files).git('add', '-A');
    const { status, output } = this.run(['git', 'commit', '--allow-empty', '-m', message]);
    expect(output).toMatch(reason);
    expect(status, output).not.toBe(0);
    expect(this.git('rev-parse', 'HEAD')).toBe(head);
    this.git('reset', '-q', '--hard');
    return output;
  }

  expectBadMessageBlocked() {
    return this.expectBlocked({}, /type may not be empty/, 'bad message');
  }

  /** husky runs hooks with sh, so they have no shebang that would tell shellcheck. */
  expectShellcheckClean(...files) {
    this.must(['shellcheck', '--shell=sh', ...files]);
  }

  committed(file) {
    return this.must(['git', 'show', `HEAD:${file}`]);
  }

  /** Every file but the installed packages, with Git's config and hooks. */
  snapshot(dir = '.') {
    const entries = fs.readdirSync(this.path(dir), { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(dir, entry.name);
      if (entry.name === 'node_modules' || /^\.git\/(?!config|hooks)/.test(file)) return [];
      if (entry.isSymbolicLink()) return [[file, `-> ${fs.readlinkSync(this.path(file))}`]];
      if (entry.isDirectory()) return [[file, 'folder'], ...Object.entries(this.snapshot(file))];
      return [
        [
          file,
          `${fs.statSync(this.path(file)).mode} ${fs.readFileSync(this.path(file), 'latin1')}`,
        ],
      ];
    });
    return Object.fromEntries(entries);
  }

  /** Where the packages are linked, only `test:wide` and `--install` repeat the trial runs. */
  expectSecondRunIdle(...args) {
    const before = this.snapshot();
    const isLinked = fs
      .lstatSync(this.path('node_modules'), { throwIfNoEntry: false })
      ?.isSymbolicLink();
    const flags = isLinked && !IS_WIDE && !args.includes('--install') ? ['--no-install'] : [];
    expect(this.setUp(...args, ...flags)).toMatchObject({ changes: [], actions: [] });
    expect(this.snapshot()).toEqual(before);
  }

  linkToolbox(dir = '.') {
    fs.symlinkSync(path.join(workshop, 'toolbox/node_modules'), this.path(`${dir}/node_modules`));
    return this;
  }

  clone(from = this.dir, ...flags) {
    const clone = new Repo(scratch(), this.options);
    clone.git('clone', '-q', ...flags, from, '.');
    return clone;
  }

  copy() {
    const copy = new Repo(scratch(), this.options);
    this.must(['cp', '-a', './.', copy.dir]);
    return copy;
  }

  addRemote() {
    const remote = scratch();
    this.git('init', '-q', '--bare', '-b', 'main', remote);
    this.git('remote', 'add', 'origin', remote);
    return remote;
  }
}

export function createRepo(files = {}, options) {
  const repo = new Repo(scratch(), options);
  repo.git('init', '-q', '-b', 'main');
  return repo.write(files);
}

/** A manifest that declares the hook tools already, so that set-up has nothing to install. */
export const readyManifest = (packages = [], more = {}) => ({
  name: 'app',
  private: true,
  ...more,
  devDependencies: { ...ranges(...HOOK_TOOLS, ...packages), ...more.devDependencies },
});

/** A committed repo whose packages are all installed. */
export function readyRepo(packages = [], { 'package.json': manifest, ...files } = {}, options) {
  const base = {
    '.gitignore': 'node_modules\n',
    'package.json': readyManifest(packages, manifest),
    ...(packages.includes('eslint') && { 'eslint.config.mjs': ESLINT_CONFIG }),
  };
  return createRepo({ ...base, ...files }, options)
    .linkToolbox()
    .save();
}

/** The same, set up, with the set-up's own commit made. */
export function hookedRepo(packages, files, ...args) {
  const repo = readyRepo(packages, files);
  repo.activate(...args);
  repo.commit({}, 'chore: add hooks');
  return repo;
}
