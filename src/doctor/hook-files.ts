// Can sh run what is in husky's folder?
import { GIT_HOOKS, HUSKY_HOOKS } from '../catalog/git-hooks.ts';
import { TOOLS } from '../catalog/tools.ts';
import { isWithin, join } from '../formats/paths.ts';
import { isCode } from '../formats/shell/quote.ts';
import { fromLines, toLines } from '../formats/text.ts';
import { atLeast, below } from '../formats/versions.ts';
import { allOwnLines, type Draft } from '../plan/draft/index.ts';
import {
  FOREIGN_SHEBANG,
  OLD_HEADER,
  dropOldHeader,
  existingHooks,
  forceLineFeeds,
  hasForeignLineEnds,
  ignoredFailures,
  lostFailures,
  needsBash,
  normalizeScript,
  passFailuresOn,
  pausedHooks,
  runUnderBash,
} from '../plan/hooks/index.ts';
import { usesHusky5To8 } from '../plan/migrate/index.ts';
import { conflictedHookFiles } from '../plan/refusals.ts';
import { when, type Examination, type Finding } from './finding.ts';

const THROUGH_NPX =
  /^(\s*)(?:npx|(?:pnpm|yarn) dlx) (?:(?:--no-install|--no|--yes|-y|--) )*([\w-]+)(?= |$)/;

function examineEncoding(repo: Draft, path: string): Finding[] {
  const isUtf16 = repo.project.files.get(path)?.encoding === 'utf16';
  const problem = repo.text(path)?.includes('\r')
    ? 'has CRLF line ends'
    : 'starts with a byte-order mark';
  return when(hasForeignLineEnds(repo, path), () => ({
    id: isUtf16 ? 'hook-utf16' : 'hook-crlf',
    severity: 'fault',
    where: path,
    cause: `It ${isUtf16 ? 'is saved as UTF-16' : problem}, so sh does not find its commands.`,
    cure: 'Save it as plain UTF-8 with LF, and force LF in .gitattributes.',
    fix: {
      edit(draft) {
        normalizeScript(draft, path);
        forceLineFeeds(draft);
      },
    },
  }));
}

function examineNpx(repo: Draft, path: string): Finding[] {
  const { main, tools, packageManager } = repo.project;
  const isLocal = (bin: string): boolean =>
    Object.keys(main.dependencies).some((name) => name === bin || TOOLS[name]?.bin === bin);
  const direct = (line: string): string =>
    line.replace(THROUGH_NPX, (call, margin: string, bin: string) =>
      isLocal(bin) ? margin + bin : call,
    );
  const lines = toLines(repo.text(path) ?? '');
  // A bare name is found only in the .bin of the folder that the hook is in at that moment.
  const canGoDirect =
    atLeast(tools.husky?.version, '9.1') &&
    !packageManager.plugAndPlay &&
    packageManager.name !== 'bun' &&
    main.dir === '' &&
    !lines.some((line) => isCode(line) && /\bcd /.test(line));
  return when(canGoDirect && lines.some((line) => direct(line) !== line), () => ({
    id: 'npx-in-hook',
    severity: 'warning',
    isTip: true,
    where: path,
    cause:
      'npx or dlx starts a package manager on every run, for a binary that husky has put on PATH.',
    cure: 'Call the binary by its bare name.',
    fix: {
      edit: (draft) => draft.write(path, fromLines(toLines(draft.text(path) ?? '').map(direct))),
    },
  }));
}

function examineHook(repo: Draft, hook: string, path: string, text: string): Finding[] {
  const isOld = usesHusky5To8(repo.project);
  const hasHeader = toLines(text).some((line) => OLD_HEADER.test(line));
  // Without husky's header, Git runs an old hook by its shebang.
  const bashLine = isOld && !hasHeader && /^#!.*(ba|z)sh/.test(text) ? undefined : needsBash(text);
  const isShell = !FOREIGN_SHEBANG.test(text);
  // Without husky's header, an old hook has no -e on any system.
  const [lost] = isShell && (!isOld || hasHeader) ? lostFailures(hook, toLines(text)) : [];
  const at = (
    id: string,
    severity: Finding['severity'],
    cause: string,
    cure: string,
    fix?: Finding['fix'],
  ): Finding => ({
    id,
    severity,
    where: path,
    cause,
    cure,
    fix,
  });
  return [
    ...examineEncoding(repo, path),
    ...when(hasHeader && !isOld && !below(repo.project.tools.husky?.version, '9.1'), () =>
      at(
        'deprecated-header',
        'warning',
        'It sources _/husky.sh, for which husky prints a warning on every run.',
        'Delete that line and the shebang.',
        {
          edit: (draft) => dropOldHeader(draft, path),
        },
      ),
    ),
    ...when(isShell && bashLine, () =>
      at(
        'bash-syntax',
        'fault',
        `husky runs hooks with sh, whatever the shebang, and this line needs bash: ${bashLine?.trim()}`,
        'Write it in POSIX sh, or start bash from the hook.',
        {
          edit: (draft) => runUnderBash(draft, path),
        },
      ),
    ),
    ...when(lost, () =>
      at(
        'failure-lost',
        'fault',
        `On macOS, sh goes on after a failure in the ( ... ) that ends on line ${(lost?.last ?? 0) + 1}, so it blocks nothing there.`,
        'Follow it with: code=$?; [ "$code" = 0 ] || exit "$code"',
        { edit: (draft) => passFailuresOn(draft, hook) },
      ),
    ),
    ...when(!isShell && !isOld, () =>
      at(
        'not-a-shell-script',
        'fault',
        'husky runs hooks with sh, and its shebang names another language.',
        'Move it to another file, and call that from the hook.',
      ),
    ),
    ...when(isOld && !repo.project.files.get(path)?.executable, () =>
      at(
        'hook-not-executable',
        'fault',
        'Before husky 9, Git skips a hook that is not executable.',
        `Run "chmod +x ${path}" and commit that.`,
      ),
    ),
    ...when(!isOld && !HUSKY_HOOKS.includes(hook), () =>
      at(
        'hook-not-supported',
        'fault',
        `husky 9 does not forward the ${hook} hook.`,
        'Move its commands to another hook.',
      ),
    ),
    ...(allOwnLines(repo, path, toLines(text)).length > 0 ? [] : examineNpx(repo, path)),
  ];
}

const letters = (text: string): string =>
  text.toLowerCase().replace(/\.(sh|bash|txt)$|[^a-z]/g, '');

/** `precommit` and `pre_commit.sh` are meant to be `pre-commit`. */
export const hookMeantBy = (name: string): string | undefined =>
  GIT_HOOKS.find((hook) => letters(hook) === letters(name).replace('message', 'msg'));

function examineStrayFile(repo: Draft, name: string): Finding[] {
  const { hooks, main } = repo.project;
  const path = join(hooks.dir, name);
  const meant = hookMeantBy(name);
  const others = repo.paths().filter((other) => other !== path && isWithin(hooks.dir, other));
  const isCalled = [
    ...others.map((other) => repo.text(other)),
    ...Object.values(main.scripts),
  ].some((text) => text?.includes(`/${name}`));
  const target = meant && join(hooks.dir, meant);
  const looksLikeHook = meant !== undefined || /^[a-z][\w-]*$/.test(name);
  return when(repo.text(path) !== undefined && looksLikeHook && !isCalled, () => ({
    id: 'unknown-hook-name',
    severity: meant ? 'fault' : 'warning',
    where: path,
    cause: `Git has no hook named "${name}", and no hook calls this file.`,
    cure: meant
      ? `Git's name for it is ${meant}.`
      : 'Give it the name of a Git hook, or call it from one.',
    fix:
      target && repo.text(target) === undefined
        ? {
            edit(draft) {
              draft.write(target, fromLines(toLines(draft.text(path) ?? '')), { executable: true });
              draft.delete(path);
            },
          }
        : undefined,
  }));
}

/** Until it is resolved, nothing else can be said of the hooks, or mended in them. */
export const examineConflicts: Examination = ({ project }) =>
  conflictedHookFiles(project).map((path) => ({
    id: 'merge-conflict',
    severity: 'fault',
    where: path,
    cause: 'It has the markers of a merge conflict.',
    cure: 'Resolve the conflict. Where both sides have a line of fingerprints, keep one, with the fingerprints of both.',
  }));

export const examineHookFiles: Examination = (repo) => {
  const { dir, entries } = repo.project.hooks;
  const scripts = repo.paths().filter((path) => isWithin(dir, path) && path.endsWith('.sh'));
  return [
    ...existingHooks(repo).flatMap(({ hook, path, text }) => examineHook(repo, hook, path, text)),
    ...pausedHooks(repo).map(({ path, cause }): Finding => ({
      id: 'hook-paused',
      severity: 'warning',
      where: path,
      cause,
      cure: 'Take the # off to resume it, or delete the line to drop the check.',
    })),
    ...ignoredFailures(repo).map(({ path, cause }): Finding => ({
      id: 'failure-ignored',
      severity: 'warning',
      where: path,
      cause,
      cure: 'Put the call on a line of its own, with no "||", "&&" or "|" after it.',
    })),
    ...scripts.flatMap((path) => examineEncoding(repo, path)),
    ...entries
      .filter((name) => !GIT_HOOKS.includes(name))
      .flatMap((name) => examineStrayFile(repo, name)),
  ];
};
