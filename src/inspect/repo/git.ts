import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { debugProgram } from '../../debug.ts';
import { refusal } from '../../errors.ts';
import { portable } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import { below } from '../../formats/versions.ts';
import type { GitFacts } from '../../model/project.ts';
import { RAISE_TIME_LIMIT, timeLimit } from '../toolchain/executables.ts';

/** Variables that a calling hook or script sets for its own repo. */
export const GIT_LOCATION_VARIABLES = ['GIT_DIR', 'GIT_WORK_TREE', 'GIT_INDEX_FILE', 'GIT_PREFIX'];

export function askGit(
  cwd: string,
  args: string[],
  more?: NodeJS.ProcessEnv,
): { ok: boolean; out: string; error: string } {
  const env: NodeJS.ProcessEnv = { ...process.env, ...more, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0' };
  for (const name of GIT_LOCATION_VARIABLES) delete env[name];
  const logEnd = debugProgram(['git', ...args], cwd);
  // A repo's config may name a monitor program, and looking runs none of the repo's code.
  const result = spawnSync('git', ['-c', 'core.fsmonitor=', ...args], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    timeout: timeLimit(),
    killSignal: 'SIGKILL',
  });
  logEnd(result.status);
  if ((result.error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT') {
    throw refusal(
      'git-unusable',
      `"git ${args[0]}" did not answer in ${cwd} within ${timeLimit() / 1000} seconds. ${RAISE_TIME_LIMIT}`,
    );
  }
  if (result.error) {
    throw refusal(
      'git-missing',
      'Git was not found on PATH. Install it from https://git-scm.com and run this again.',
    );
  }
  return { ok: result.status === 0, out: result.stdout, error: result.stderr.trim() };
}

/** The folder that all of a repo's worktrees share. Undefined outside a repo. */
export function findCommonDir(cwd: string): string | undefined {
  const { ok, out } = askGit('.', ['-C', cwd, 'rev-parse', '--git-common-dir']);
  return ok ? path.resolve(fs.realpathSync.native(cwd), out.replace(/\n$/, '')) : undefined;
}

const REGULAR_FILE = /^100\d+ \w+ \d\t/;

/** lint-staged passes over links and submodules. */
export function trackedFiles(root: string): string[] {
  const entries = askGit(root, ['ls-files', '--stage', '-z']).out.split('\0');
  return unique(
    entries
      .filter((entry) => REGULAR_FILE.test(entry))
      .map((entry) => entry.replace(REGULAR_FILE, '')),
  );
}

/** The paths are absolute. Without a repo, they are those that `git init` would make. */
interface RepoLocation {
  exists: boolean;
  top: string;
  gitDir: string | undefined;
  commonDir: string;
  hooksDir: string | undefined;
}

function locateRepo(cwd: string, assumeRepo: boolean): RepoLocation {
  const found = askGit(cwd, [
    'rev-parse',
    '--show-toplevel',
    '--git-dir',
    '--git-common-dir',
    '--git-path',
    'hooks',
  ]);
  if (!found.ok && !/not a git repository/.test(found.error)) {
    throw refusal('git-unusable', `Git cannot work in ${cwd}:\n${found.error}`);
  }
  if (!found.ok && !assumeRepo) {
    throw refusal('not-a-git-repo', `${cwd} is not in a Git repository. Run "git init" first.`);
  }
  const answers = (found.ok ? found.out.split('\n') : [cwd, '.git', '.git']).map((dir) =>
    portable(path.resolve(cwd, dir)),
  );
  const [top = cwd, gitDir, commonDir = '', hooksDir] = answers;
  return { exists: found.ok, top, gitDir, commonDir, hooksDir };
}

function readConfig(
  cwd: string,
  { gitDir, commonDir, hooksDir }: RepoLocation,
): Pick<GitFacts, 'config' | 'localConfig' | 'hasWorktreeHooksPath'> {
  const config: Record<string, string> = {};
  const localConfig: Record<string, string> = {};
  let hasWorktreeHooksPath = false;
  if (hooksDir === `${commonDir}/hooks` && !fs.existsSync(`${gitDir}/config.worktree`))
    return { config, localConfig, hasWorktreeHooksPath };
  const keys = '^(core.hookspath|hooks.previouspath)$';
  const fields = askGit(cwd, ['config', '-z', '--show-scope', '--get-regexp', keys]).out.split(
    '\0',
  );
  for (let at = 0; at + 1 < fields.length; at += 2) {
    const [key = '', given = ''] = fields[at + 1]?.split('\n') ?? [];
    const [scope, value] = [fields[at], portable(given)];
    config[key] = value;
    hasWorktreeHooksPath ||= scope === 'worktree' && key === 'core.hookspath';
    if (scope === 'local' || scope === 'worktree') localConfig[key] = value;
    else config[`shared.${key}`] = value;
  }
  return { config, localConfig, hasWorktreeHooksPath };
}

/** The repo's own core.hooksPath, as inspection reads it. */
export const readHooksPath = (root: string): string | undefined =>
  readConfig(root, locateRepo(root, true)).localConfig['core.hookspath'];

/** https://git-scm.com/docs/git-hook. Those in the user's global config are no matter of this repo. */
function readConfigHooks(cwd: string): string[] {
  const settings = askGit(cwd, ['config', '--local', '--includes', '--get-regexp', '^hook[.]']).out;
  const namesWith = (setting: RegExp): string[] =>
    [...settings.matchAll(setting)].map(([, name = '']) => name);
  const disabled = namesWith(/^hook\.(.+)\.enabled (false|no|off|0)$/gim);
  return namesWith(/^hook\.(.+)\.event (pre-commit|commit-msg)$/gm).filter(
    (name) => !disabled.includes(name),
  );
}

/** Starting Git is the slowest part of inspection, so each call answers as much as it can. */
export function inspectGit(
  cwd: string,
  assumeRepo: boolean,
): { root: string; git: GitFacts; index: FileIndex } {
  const location = locateRepo(cwd, assumeRepo);
  const { exists, top, gitDir, commonDir } = location;

  // The trace opens with Git's version.
  const files = askGit(top, ['ls-files', '-z'], { GIT_TRACE2: '2' });
  const versionIn = (text: string): string | undefined =>
    /version (\d+\.\d+(\.\d+)?)/.exec(text)?.[1];
  const version = versionIn(files.error) ?? versionIn(askGit(cwd, ['--version']).out) ?? '';
  // An older Git lacks --show-scope, and would seem to have no core.hooksPath.
  if (below(version, '2.26')) {
    throw refusal(
      'git-too-old',
      `This is Git ${version}. Update it to 2.26 or later and run this again.`,
    );
  }
  return {
    root: portable(fs.realpathSync.native(top)),
    index: new FileIndex(files.out),
    git: {
      exists,
      version,
      ...readConfig(cwd, location),
      configHooks: exists && !below(version, '2.54') ? readConfigHooks(cwd) : [],
      commonDir,
      isLinkedWorktree: gitDir !== commonDir,
      hasLinkedWorktrees: fs.existsSync(`${commonDir}/worktrees`),
      isMerging: fs.existsSync(`${gitDir}/MERGE_HEAD`),
    },
  };
}

/** The names of the tracked files. They stay one string, as a search in it is quick at any size. */
export class FileIndex {
  private readonly names: string;
  private lines: string | undefined;
  private dottedPaths: string[] | undefined;

  constructor(listing: string) {
    this.names = `\0${listing}`;
  }

  /** The first paths in which a pattern matches, outside node_modules. `^` and `$` are a path's ends. */
  matching(pattern: string, limit = Infinity): string[] {
    const lines = (this.lines ??= this.names.replaceAll('\0', '\n'));
    const search = new RegExp(pattern, 'gm');
    const found: string[] = [];
    while (found.length < limit && search.test(lines)) {
      const end = lines.indexOf('\n', search.lastIndex);
      const file = lines.slice(lines.lastIndexOf('\n', end - 1) + 1, end);
      if (!file.includes('node_modules/')) found.push(file);
      search.lastIndex = end;
    }
    return found;
  }

  /** The paths with a name or folder that starts with a dot. */
  get dotted(): string[] {
    return (this.dottedPaths ??= this.matching('(^|/)[.]'));
  }

  tracksFolder(dir: string): boolean {
    return this.names.includes(`\0${dir}/`);
  }

  /** The paths that contain `part`, outside node_modules. `\0` stands for a path's end. */
  containing(part: string): string[] {
    const found: string[] = [];
    let at = this.names.indexOf(part);
    while (at >= 0) {
      const end = this.names.indexOf('\0', at + 1);
      const file = this.names.slice(this.names.lastIndexOf('\0', at) + 1, end);
      if (!file.includes('node_modules/')) found.push(file);
      at = this.names.indexOf(part, end);
    }
    return found;
  }
}
