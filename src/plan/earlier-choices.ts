// Reads the choices of an earlier run back from what it generated.
import { CHECK_NAMES } from '../catalog/checks/index.ts';
import { COMMIT_STYLE } from '../catalog/commit-styles.ts';
import { stepNames } from '../formats/blocks.ts';
import { isObject, parseLoosely, stringsOf, valueAt } from '../formats/json.ts';
import { join } from '../formats/paths.ts';
import { calls, commandsIn } from '../formats/shell.ts';
import type { Choices } from '../model/choices.ts';
import { attributesBlock, ownBlocks, type Draft } from './draft/index.ts';
import { WARNING, usersCommands } from './hooks/index.ts';
import { allLintStagedConfigs, lintersNamedIn } from './lint/index.ts';
import { CONVENTIONAL, PROMPTS } from './messages/index.ts';
import { earlierProvider, hasDocsSection } from './team/index.ts';

function messageChoices(draft: Draft): Partial<Choices> {
  const { commitlintConfigs, main } = draft.project;
  const config = commitlintConfigs[0]?.value;
  const prompt = valueAt(config, 'prompt') ?? parseLoosely(draft.text(join(main.dir, '.czrc')));
  const [pattern] = stringsOf(valueAt(config, 'parserPreset', 'parserOpts', 'headerPattern'));
  const commitStyle = pattern?.startsWith('^\\[') ? 'bracket' : 'conventional';
  const types = stringsOf([valueAt(config, 'rules', 'type-enum')].flat()[2]);
  const question = valueAt(prompt, 'messages', 'type');
  return {
    commitStyle,
    commitTypes:
      String(types) === String(Object.keys(COMMIT_STYLE[commitStyle].types)) ? [] : types,
    commitlintExtends:
      stringsOf(valueAt(config, 'extends')).find((name) => name !== CONVENTIONAL) ?? '',
    commitPromptLang: /[\u4e00-\u9fff]/.test(String(question)) ? 'zh' : 'en',
    emoji: isObject(prompt) && prompt.useEmoji === true,
  };
}

function declaredPrompt(draft: Draft): keyof typeof PROMPTS | undefined {
  const { dependencies } = draft.project.main;
  return (['czg', 'commitizen'] as const).find((name) => name in dependencies);
}

export function earlierChoices(draft: Draft): Partial<Choices> {
  const { project } = draft;
  const blocks = ownBlocks(project);
  const prompt = declaredPrompt(draft);
  const found = { ...messageChoices(draft), ...(prompt && { commitPrompt: prompt }) };
  const steps = [...blocks.values()].flatMap(stepNames);
  const runs = (hook: string, tool: string): boolean =>
    calls(commandsIn(blocks.get(hook)?.body.join('\n') ?? ''), tool);
  const checks = CHECK_NAMES.filter((name) => steps.includes(name));
  // The secrets check runs lint-staged too, with a config of its own.
  const lintStaged = commandsIn(blocks.get('pre-commit')?.body.join('\n') ?? '').some(
    (words) => calls([words], 'lint-staged') && !words.includes('--config'),
  );
  const commitlint = runs('commit-msg', 'commitlint');

  // What is missing was only declined if the earlier run wrote all of its files.
  if (
    project.interrupted ||
    !(attributesBlock(project) || lintStaged || commitlint || checks.length > 0)
  )
    return found;
  const lints = lintStaged || calls(usersCommands(draft, 'pre-commit'), 'lint-staged');
  const scripts = Object.values(project.main.scripts).flatMap(commandsIn);
  const hasScript = (name: keyof typeof PROMPTS): boolean =>
    PROMPTS[name].bins.some((bin) => calls(scripts, bin));
  const configs = allLintStagedConfigs(project);
  const checksMessages = commitlint || calls(usersCommands(draft, 'commit-msg'), 'commitlint');
  return {
    ...found,
    ...(COMMIT_STYLE[found.commitStyle ?? 'conventional'].hasPrompt &&
      !(prompt && hasScript(prompt)) && { commitPrompt: 'none' }),
    ...(lints && configs.length === 0
      ? {}
      : { linters: lints ? lintersNamedIn(draft, configs) : [] }),
    lintStaged: lints,
    commitlint: checksMessages,
    checks,
    warnOnly: blocks.get('pre-commit')?.body.some((line) => line.includes(WARNING)) ?? false,
    docs: hasDocsSection(draft),
    ci: earlierProvider(draft),
  };
}
