// Keeps the hooks running that Git would stop calling once husky has core.hooksPath.
import { HUSKY_HOOKS, LFS_HOOKS, PREVIOUS_PATH_KEY, STDIN_HOOKS } from '../../catalog/git-hooks.ts';
import {
  FRAMEWORK_CALLS,
  FRAMEWORK_STEP,
  INSTALL_BESIDE_HUSKY,
} from '../../catalog/pre-commit-framework.ts';
import { calls, commandsIn } from '../../catalog/resolver/index.ts';
import { replaceLines } from '../../formats/own-lines/marked-blocks.ts';
import { stepNames } from '../../formats/own-lines/find.ts';
import { join } from '../../formats/paths.ts';
import { quote } from '../../formats/shell/quote.ts';
import { listed, toLines, unique } from '../../formats/text.ts';
import {
  hookPath,
  noClaims,
  ownHookLines,
  ownLines,
  type Claims,
  type Draft,
  type MigratedDraft,
  type Step,
} from '../draft/index.ts';
import { scriptPath, type ChainScript } from './chain-scripts.ts';
import { commandsOf } from './commands.ts';

const TRACKED_COMMENT = /^# tracked-hook: runs (.*)$/;

/** The steps that a hook needs. Those in our lines stay, as another clone may depend on them. */
export function chainedSteps(draft: Draft, hook: string): Step[] {
  const { project } = draft;
  const { other } = project.hooks;
  const path = hookPath(project, hook);
  const lines = toLines(draft.text(path) ?? '');
  const block = ownLines(draft, path, lines);
  const earlier = block ? stepNames(block) : [];
  const rest = (block ? replaceLines(lines, block, []) : lines).join('\n');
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
    steps.push({ name: 'tracked-hook', does: `runs ${file}`, file, command, when });
  }

  const scripted = (name: ChainScript, does: string, isWanted: boolean, file?: string): void => {
    if (!(isWanted || earlier.includes(name)) || rest.includes(`${name}.sh`)) return;
    steps.push({ name, does, file, command: `sh ${quote(scriptPath(draft, name))} ${hook} "$@"` });
  };
  const runsFramework = FRAMEWORK_CALLS.some((call) => calls(commands, call));
  const framework = runsFramework ? undefined : other.framework;
  const chainsItself = new RegExp(`(\\.git|\\))/hooks/${hook}`).test(rest);
  // Whoever has installed the framework keeps it this way, whether or not this clone has.
  scripted(
    'previous-hook',
    "runs this clone's own hook, if it has one",
    !chainsItself &&
      !runsFramework &&
      [...other.personal, ...(framework?.events ?? [])].includes(hook),
  );
  // The clone that chains it first decides for new clones. What is off there is not switched on.
  const isFirst = !lines.some((line) => line.includes('previous-hook.sh'));
  const isOn = framework?.installed.includes(hook) ?? false;
  const config = other.framework?.config ?? '.pre-commit-config.yaml';
  scripted(FRAMEWORK_STEP, `runs ${config}`, isFirst && isOn && !chainsItself, config);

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
      `husky does not run ${names}. It keeps running only in the clones where create-hook-setup itself is run.`,
    );
  }
}

export function rememberReplacedPath(draft: Draft): void {
  const { hooks, git } = draft.project;
  const value = hooks.other.replacedPath;
  if (value && git.localConfig[PREVIOUS_PATH_KEY] !== value)
    draft.configureGit(PREVIOUS_PATH_KEY, value);
}

function noteFramework(draft: Draft, added: Step[]): void {
  const { framework } = draft.project.hooks.other;
  if (!framework) return;
  const { config, installed, inHuskysPlace } = framework;
  const { prek, 'pre-commit': preCommit } = INSTALL_BESIDE_HUSKY;
  if (inHuskysPlace.length > 0)
    draft.note(
      `"prek install" had replaced husky's hooks, which come back. Beside husky, use "${prek}".`,
    );
  if (!added.some(({ name }) => name === 'previous-hook')) return;
  if (installed.length === 0) {
    const commands = config.endsWith('.yaml') ? `"${preCommit}" or "${prek}"` : `"${prek}"`;
    draft.toDo(
      `${config} is not installed in this clone, so it runs only where it is. Beside husky, install it with ${commands}.`,
    );
  }
  for (const [name, script] of Object.entries(draft.scripts())) {
    if (!script.includes('pre-commit') || !calls(commandsIn(script), 'pre-commit install'))
      continue;
    draft.toDo(
      `The "${name}" script runs "pre-commit install", which fails beside husky. Make that "${preCommit}".`,
    );
  }
}

export function planChainedHooks(draft: MigratedDraft): Claims {
  const { other } = draft.project.hooks;
  const steps = HUSKY_HOOKS.flatMap((hook) => chainedSteps(draft, hook));
  rememberReplacedPath(draft);
  const blocks = ownHookLines(draft.project);
  const added = steps.filter(
    ({ hook, name }) => !blocks.get(hook)?.body.join().includes(`# ${name}: `),
  );
  const titles = added.map(({ name, hook, file }) => {
    if (name === 'git-lfs') return 'Git LFS';
    if (name !== 'previous-hook') return file ?? [];
    return other.personal.includes(hook) ? `your own ${hook} hook` : [];
  });
  const kept = unique(titles.flat());
  if (kept.length > 0) draft.detail(`Kept running beside husky: ${listed(kept)}.`);
  noteFramework(draft, added);
  const events = steps.map(({ hook, does = '' }) => ({ hook, does }));
  return { ...noClaims(), steps, events };
}
