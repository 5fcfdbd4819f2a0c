// Keeps the hooks running that Git would stop calling once husky has core.hooksPath.
import frameworkScript from '../../../templates/chain/pre-commit-framework.sh?raw';
import previousScript from '../../../templates/chain/previous-hook.sh?raw';
import {
  HUSKY_HOOKS,
  LFS_HOOKS,
  MANAGER_STUB,
  PREVIOUS_PATH_KEY,
  STDIN_HOOKS,
} from '../../catalog/git-hooks.ts';
import { findBlock, replaceBlock, stepNames } from '../../formats/blocks.ts';
import { fingerprint } from '../../formats/fingerprint.ts';
import { join } from '../../formats/paths.ts';
import { calls, quote } from '../../formats/shell.ts';
import { fill, listed, toLines, unique } from '../../formats/text.ts';
import {
  hookPath,
  noClaims,
  ownBlocks,
  type Claims,
  type Draft,
  type MigratedDraft,
  type Step,
} from '../draft/index.ts';
import { commandsOf } from './commands.ts';

const SCRIPTS = {
  'previous-hook': fill(previousScript, { STUB: MANAGER_STUB }),
  'pre-commit-framework': frameworkScript,
};
const TRACKED_COMMENT = /^# tracked-hook: runs (.*)$/;

const scriptPath = (draft: Draft, name: string): string =>
  join(draft.project.hooks.dir, `${name}.sh`);

/** The steps that a hook needs. Those in our block stay, as another clone may depend on them. */
export function chainedSteps(draft: Draft, hook: string): Step[] {
  const { project } = draft;
  const { other } = project.hooks;
  const path = hookPath(project, hook);
  const lines = toLines(draft.text(path) ?? '');
  const block = findBlock(lines, project.main.dir);
  const earlier = block ? stepNames(block) : [];
  const rest = (block ? replaceBlock(lines, block, []) : lines).join('\n');
  const trackedHere = other.tracked.filter((file) => file.hook === hook);
  const commands = [
    ...commandsOf(draft, rest, path),
    ...trackedHere.flatMap((file) => commandsOf(draft, draft.text(file.path) ?? '', file.path)),
  ];
  const steps: Omit<Step, 'hook'>[] = [];

  const earlierTracked = block?.body.flatMap((line) => TRACKED_COMMENT.exec(line)?.[1] ?? []) ?? [];
  for (const file of unique([...earlierTracked, ...trackedHere.map((tracked) => tracked.path)])) {
    if (rest.includes(file)) continue;
    const isHusky =
      /(^|\/)\.husky\//.test(file) ||
      trackedHere.some((tracked) => tracked.path === file && tracked.isHusky);
    const command = `${isHusky ? 'sh -e ' : ''}${quote(`./${file}`)} "$@"`;
    const when = `[ ${isHusky ? '-f' : '-x'} ${quote(`./${file}`)} ]`;
    steps.push({ name: 'tracked-hook', does: `runs ${file}`, command, when });
  }

  const scripted = (name: keyof typeof SCRIPTS, does: string, isWanted: boolean): void => {
    if (!(isWanted || earlier.includes(name)) || rest.includes(`${name}.sh`)) return;
    steps.push({ name, does, command: `sh ${quote(scriptPath(draft, name))} ${hook} "$@"` });
  };
  const runsFramework =
    calls(commands, 'pre-commit run') ||
    calls(commands, 'pre-commit hook-impl') ||
    calls(commands, 'prek');
  const usesFramework = other.preCommitFramework.includes(hook) && !runsFramework;
  const chainsItself = new RegExp(`(\\.git|\\))/hooks/${hook}`).test(rest);
  scripted(
    'previous-hook',
    "runs this clone's own hook, if it has one",
    (other.personal.includes(hook) && !chainsItself && !runsFramework) || usesFramework,
  );
  scripted('pre-commit-framework', 'runs .pre-commit-config.yaml', usesFramework);

  const runsLfs = calls(commands, 'git lfs') || calls(commands, 'git-lfs');
  if (LFS_HOOKS.includes(hook) && (other.lfs || earlier.includes('git-lfs')) && !runsLfs) {
    const [command, when] = [`git lfs ${hook} "$@"`, 'command -v git-lfs >/dev/null'];
    steps.push({ name: 'git-lfs', does: 'keeps large files in step', command, when });
  }
  return steps.map((step) => ({
    ...step,
    hook,
    isChained: true,
    readsStdin: STDIN_HOOKS.includes(hook),
  }));
}

/** Sibling projects share these scripts, so they stay for as long as any hook calls them. */
export function planChainScripts(draft: Draft): void {
  const hooks = HUSKY_HOOKS.map((hook) => draft.text(hookPath(draft.project, hook))).join('\n');
  for (const [name, text] of Object.entries(SCRIPTS)) {
    const path = scriptPath(draft, name);
    const existing = draft.text(path);
    if (hooks.includes(`${name}.sh`)) {
      if (existing === undefined) draft.write(path, text);
    } else if (fingerprint(existing ?? '') === fingerprint(text)) draft.delete(path);
  }
}

/** husky has no forwarder for the rarer hooks, but leaves other files in its ignored `_` folder alone. */
export function forwardRareHooks(draft: Draft, activates: boolean): void {
  const { dir, other } = draft.project.hooks;
  const targets = [
    ...other.personal.map((hook) => ({ hook, target: `${other.personalDir}/${hook}` })),
    ...other.tracked.map(({ hook, path }) => ({ hook, target: `./${path}` })),
  ].filter(
    ({ hook }) => !HUSKY_HOOKS.includes(hook) && draft.text(join(dir, '_', hook)) === undefined,
  );
  for (const { hook, target } of activates ? targets : []) {
    draft.write(join(dir, '_', hook), `#!/bin/sh\nexec ${quote(target)} "$@"\n`, {
      executable: true,
    });
  }
  if (targets.length > 0) {
    const names = listed(targets.map(({ hook }) => hook));
    draft.note(
      `husky does not run ${names}. Running create-hook-setup with an install keeps that going, in that clone only.`,
    );
  }
}

export function rememberReplacedPath(draft: Draft): void {
  const { hooks, git } = draft.project;
  const value = hooks.other.replacedPath;
  if (value && git.localConfig[PREVIOUS_PATH_KEY] !== value)
    draft.configureGit(PREVIOUS_PATH_KEY, value);
}

export function planChainedHooks(draft: MigratedDraft): Claims {
  const { other } = draft.project.hooks;
  const steps = HUSKY_HOOKS.flatMap((hook) => chainedSteps(draft, hook));
  rememberReplacedPath(draft);
  const blocks = ownBlocks(draft.project);
  const added = steps.filter(
    ({ hook, name }) => !blocks.get(hook)?.body.join().includes(`# ${name}: `),
  );
  const titles = added.map(({ name, hook, does }) => {
    if (name === 'git-lfs') return 'Git LFS';
    if (name !== 'previous-hook') return does?.replace('runs ', '') ?? [];
    return other.personal.includes(hook) ? `your own ${hook} hook` : [];
  });
  if (added.length > 0) draft.note(`Kept running beside husky: ${listed(unique(titles.flat()))}.`);
  const events = steps.map(({ hook, does = '' }) => ({ hook, does }));
  return { ...noClaims(), steps, events };
}
