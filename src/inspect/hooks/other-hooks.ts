// Finds the hooks that stop running when husky takes core.hooksPath.
import os from 'node:os';
import path from 'node:path';
import { GIT_HOOKS, MANAGER_STUB, PREVIOUS_PATH_KEY } from '../../catalog/git-hooks.ts';
import type { RepoView } from '../../catalog/resolver/index.ts';
import { join, portable } from '../../formats/paths.ts';
import { writtenCommands } from '../../formats/shell/parse.ts';
import { isCode } from '../../formats/shell/quote.ts';
import { toLines, unique } from '../../formats/text.ts';
import type { OtherHooks } from '../../model/hook-facts.ts';
import type { GitFacts, Package } from '../../model/project.ts';
import type { FileIndex } from '../repo/git.ts';
import { inspectFramework } from './pre-commit-framework.ts';
import { Tree } from '../repo/tree.ts';

interface Search {
  tree: Tree;
  repo: RepoView;
  index: FileIndex;
  main: Package;
  git: GitFacts;
  huskyDir: string;
  /** This project's own husky folders that give way to a shared one. */
  displaced: string[];
}

const USUAL_FOLDERS = ['.githooks', '.git-hooks'];
const STUB = new RegExp(MANAGER_STUB, 'm');

const isLfsOnly = (text: string): boolean =>
  /git lfs /.test(text) &&
  toLines(text)
    .filter(isCode)
    .every((line) => /^(command -v git-lfs|git lfs )/.test(line));

/** The folders that a script makes Git use. */
const pathsSetBy = (script: string): string[] =>
  writtenCommands(script).flatMap((words) => {
    const at = words.findIndex((word) => word.toLowerCase() === 'core.hookspath');
    return at > 0 ? (words[at + 1] ?? []) : [];
  });

export async function inspectOtherHooks(search: Search): Promise<OtherHooks> {
  const { tree, index, main, git, huskyDir, displaced } = search;
  const absolute = (dir: string): string =>
    portable(path.resolve(tree.root, dir.replace(/^~(?=\/|$)/, os.homedir())));
  const inRepo = (dir: string): string => portable(path.relative(tree.root, absolute(dir)));
  const isHuskys = (dir: string): boolean =>
    [huskyDir, ...displaced].includes(inRepo(dir)) || /(^|\/)(_|\.husky)$/.test(inRepo(dir));
  const isTracked = (dir: string): boolean => index.tracksFolder(inRepo(dir));

  const local = git.localConfig['core.hookspath'];
  const replacedPath = local && !isHuskys(local) ? local : undefined;
  const previous = replacedPath ?? git.localConfig[PREVIOUS_PATH_KEY];

  const named = [...Object.values(main.scripts).flatMap(pathsSetBy), previous ?? []].flat();
  const folders = unique([...named.filter(isTracked).map(inRepo), ...USUAL_FOLDERS]);
  const trackedIn = (dir: string, isHusky: boolean): OtherHooks['tracked'] =>
    GIT_HOOKS.filter((hook) => tree.list(dir).has(hook))
      .map((hook) => ({ hook, path: join(dir, hook), isHusky }))
      .filter((file) => tree.read(file.path)?.executable || isHusky);
  const tracked = [
    ...folders.filter((dir) => !isHuskys(dir)).flatMap((dir) => trackedIn(dir, false)),
    ...displaced.flatMap((dir) => trackedIn(dir, true)),
  ];

  const shared = git.config['shared.core.hookspath'];
  const personalDir = absolute(previous ?? shared ?? path.join(git.commonDir, 'hooks'));
  const personal = new Tree(personalDir);
  const scripts = GIT_HOOKS.filter(
    (hook) => !folders.includes(inRepo(personalDir)) && personal.list('').has(hook),
  ).flatMap((hook) => {
    const file = personal.read(hook);
    return file?.executable ? [{ hook, text: file.text }] : [];
  });
  const own = scripts.filter(({ text }) => !STUB.test(text) && !isLfsOnly(text));

  const attributes = unique(['.gitattributes', ...index.containing('.gitattributes\0')]);
  return {
    lfs:
      attributes.some((file) => /^[^#\n]*filter=lfs/m.test(tree.text(file) ?? '')) ||
      scripts.some(({ text }) => isLfsOnly(text)),
    personal: own.map(({ hook }) => hook),
    personalDir,
    replacedPath,
    tracked,
    ...(await inspectFramework({ tree, repo: search.repo, huskyDir, personal: own })),
  };
}
