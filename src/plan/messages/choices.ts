// The choices about messages: as asked, as the repo's configs have them, or the defaults.
import { COMMIT_STYLE } from '../../catalog/commit-styles.ts';
import { PYTHON_COMMITIZEN } from '../../catalog/config-names.ts';
import { calls, commandsIn } from '../../catalog/resolver/index.ts';
import { isObject, parseLoosely, stringsOf, valueAt } from '../../formats/config/json.ts';
import { join } from '../../formats/paths.ts';
import { DEFAULTS, type Choices, type Requested } from '../../model/choices.ts';
import type { Project } from '../../model/project.ts';
import type { Draft } from '../draft/index.ts';
import { commandsAt, ownCommands, usersOrPausedCommands } from '../hooks/index.ts';
import { CONVENTIONAL, hasOwnMessageRule } from './commitlint.ts';
import { PROMPTS, promptOf } from './prompt.ts';

const CHINESE = /[\u4e00-\u9fff]/;

function hasScriptFor({ project }: Draft, prompt: keyof typeof PROMPTS): boolean {
  const scripts = Object.values(project.main.scripts).flatMap(commandsIn);
  return PROMPTS[prompt].bins.some((bin) => calls(scripts, bin));
}

/** Of two, the one that a script starts. */
function declaredPrompt(draft: Draft): keyof typeof PROMPTS | undefined {
  const { dependencies } = draft.project.main;
  const declared = (['czg', 'commitizen'] as const).filter((name) => name in dependencies);
  return declared.find((name) => declared.length > 1 && hasScriptFor(draft, name)) ?? declared[0];
}

/** What the configs and packages say, whoever put them there. */
export function configuredMessages(draft: Draft): Partial<Choices> {
  const { commitlintConfigs, main } = draft.project;
  const config = commitlintConfigs[0]?.value;
  const prompt = valueAt(config, 'prompt') ?? parseLoosely(draft.text(join(main.dir, '.czrc')));
  const [pattern] = stringsOf(valueAt(config, 'parserPreset', 'parserOpts', 'headerPattern'));
  const commitStyle = pattern?.startsWith('^\\[') ? 'bracket' : 'conventional';
  const types = stringsOf([valueAt(config, 'rules', 'type-enum')].flat()[2]);
  const question = valueAt(prompt, 'messages', 'type');
  const commitPrompt = declaredPrompt(draft);
  return {
    ...(commitPrompt && { commitPrompt }),
    commitStyle,
    commitTypes:
      String(types) === String(Object.keys(COMMIT_STYLE[commitStyle].types)) ? [] : types,
    commitlintExtends:
      stringsOf(valueAt(config, 'extends')).find((name) => name !== CONVENTIONAL) ?? '',
    commitPromptLang: CHINESE.test(String(question)) ? 'zh' : 'en',
    emoji: isObject(prompt) && prompt.useEmoji === true,
  };
}

export const hasMessageStep = (project: Project): boolean =>
  calls(ownCommands(project, 'commit-msg'), 'commitlint');

function hasPromptScript(repo: Draft): boolean {
  const prompt = declaredPrompt(repo);
  return prompt !== undefined && hasScriptFor(repo, prompt);
}

/** After a whole earlier run, what is missing was declined. */
export function earlierMessages(repo: Draft): Partial<Choices> {
  const { project } = repo;
  const configured = configuredMessages(repo);
  const couldPrompt = COMMIT_STYLE[configured.commitStyle ?? 'conventional'].hasPrompt;
  return {
    ...configured,
    ...(couldPrompt && !hasPromptScript(repo) && { commitPrompt: 'none' }),
    commitlint:
      hasMessageStep(project) || calls(usersOrPausedCommands(repo, 'commit-msg'), 'commitlint'),
  };
}

export function chooseMessages(
  repo: Draft,
  requested: Requested,
  earlier: Partial<Choices>,
): Pick<Choices, 'commitlint' | 'commitPrompt'> {
  const commands = commandsAt(repo, 'commit-msg');
  const commitlint = requested.commitlint ?? earlier.commitlint ?? !hasOwnMessageRule(commands);
  // A team that has its own way with messages gets a prompt only if it asks for one.
  const hasOwnWay =
    'commit' in repo.project.main.scripts ||
    [...repo.project.main.entries].some((name) => PYTHON_COMMITIZEN.test(name)) ||
    hasOwnMessageRule(commands) ||
    calls(commands, 'commitlint');
  const asksForPrompt = Boolean(requested.emoji ?? requested.commitPromptLang);
  const isLeftOut = hasOwnWay && !asksForPrompt && !hasPromptScript(repo);
  // The prompt comes and goes with commitlint.
  const isSwitched = earlier.commitlint !== undefined && earlier.commitlint !== commitlint;
  const followsSwitch = isSwitched && (!commitlint || earlier.commitPrompt === 'none');
  const usual = commitlint && !isLeftOut ? DEFAULTS.commitPrompt : 'none';
  const kept = followsSwitch || isLeftOut ? undefined : earlier.commitPrompt;
  return { commitlint, commitPrompt: requested.commitPrompt ?? kept ?? usual };
}

export function messageTools(choices: Choices): string[] {
  const prompt = promptOf(choices);
  return [
    ...(choices.commitlint ? ['@commitlint/cli', CONVENTIONAL] : []),
    ...(prompt === 'none' ? [] : PROMPTS[prompt].packages),
  ];
}
