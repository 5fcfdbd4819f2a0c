// Runs Windows programs: as they are on Windows, and in the lab under Wine anywhere else.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CHECKOUT } from './workshop.js';

export const IS_WINE = process.platform !== 'win32';

export const LAB = path.join(CHECKOUT, 'scripts/windows-lab.sh');

/** The others are batch files, which only cmd.exe starts. */
const EXECUTABLES = ['git', 'node', 'cmd'];

const inherited = (pattern) =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => pattern.test(name)));

function spawn([program, ...args], options) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    timeout: 600_000,
    ...options,
  });
  if (error) throw error;
  return { status, stdout, stderr, output: stdout + stderr };
}

function must({ status, stdout, output }) {
  if (status !== 0) throw new Error(`A step of the preparation failed:\n${output}`);
  return stdout.trim();
}

/** The npm of the system that runs the tests. */
export const hostNpm = (cwd, ...args) =>
  must(spawn([...(IS_WINE ? [] : ['cmd', '/c']), 'npm', ...args], { cwd }));

export class WindowsMachine {
  /** `dir` is the workshop, and `drive` the folder that Wine takes for C:. */
  constructor({ dir, drive, registry }) {
    Object.assign(this, { dir, drive, registry });
  }

  /** A path of the host, as Windows programs spell it. */
  path(...parts) {
    const file = path.resolve(this.dir, ...parts);
    return IS_WINE ? path.win32.join('C:', path.relative(this.drive, file)) : file;
  }

  /** Nothing here leads to the machine's own settings for Git, husky or npm. */
  environment() {
    return {
      ...inherited(/proxy$/i),
      // Under Wine on a busy machine, one hook can take minutes.
      HOOK_SETUP_TIME_LIMIT: '500',
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_CONFIG_GLOBAL: this.path('gitconfig'),
      XDG_CONFIG_HOME: this.path('config'),
      npm_config_userconfig: this.path('npmrc'),
      npm_config_registry: this.registry,
      npm_config_cache: this.path('cache/npm'),
      ...(fs.existsSync(`${this.dir}/ca.pem`) && { npm_config_cafile: this.path('ca.pem') }),
    };
  }

  /** `on` names folders to put first on PATH. */
  run(words, { cwd, env, on = [] }) {
    const command = EXECUTABLES.includes(words[0]) ? words : ['cmd', '/c', ...words];
    const first = on.map((folder) => this.path(folder));
    const variables = { ...this.environment(), ...env };
    if (IS_WINE) {
      variables.WINEPATH = [...first, 'C:\\nodejs', 'C:\\Git\\cmd'].join(';');
      const settings = Object.entries(variables).map((pair) => pair.join('='));
      return spawn(['bash', LAB, 'run', ...settings, ...command], { cwd });
    }
    // Git's installer keeps its sh off PATH, and so must the tests.
    const system = process.env.PATH.split(';').filter(
      (folder) => !/node_modules|\\Git\\(usr\\)?bin/i.test(folder),
    );
    const rest = inherited(/^(?!path$|npm_|git_|husky|node_env)/i);
    return spawn(command, {
      cwd,
      env: { ...rest, ...variables, PATH: [...first, ...system].join(';') },
    });
  }

  /** Installs packages for Windows in a workshop folder, once, and returns its node_modules. */
  install(name, devDependencies) {
    const cwd = path.join(this.dir, name);
    const manifest = JSON.stringify({ private: true, devDependencies });
    const done = path.join(cwd, 'installed');
    if (!fs.existsSync(done) || fs.readFileSync(done, 'utf8') !== manifest) {
      fs.rmSync(cwd, { recursive: true, force: true });
      fs.mkdirSync(cwd, { recursive: true });
      fs.writeFileSync(path.join(cwd, 'package.json'), manifest);
      // An install under Wine takes minutes, so there npm only writes the .cmd shims.
      const flags = ['--os=win32', '--no-bin-links', '--ignore-scripts', '--no-audit'];
      hostNpm(cwd, 'install', ...flags, '--cache', path.join(this.dir, 'cache/npm'));
      must(this.run(['npm', 'rebuild', '--ignore-scripts'], { cwd }));
      fs.writeFileSync(done, manifest);
    }
    return path.join(cwd, 'node_modules');
  }
}
