// The commit prompt: its packages, its settings and its script.
import chinese from '../../../templates/prompt.zh.json';
import { COMMIT_STYLE } from '../../catalog/commit-styles.ts';
import { PROMPT_CONFIGS } from '../../catalog/config-names.ts';
import { allowedTypes } from '../../catalog/message-rules.ts';
import { calls, commandsIn } from '../../catalog/resolver/index.ts';
import { valueAt } from '../../formats/config/json.ts';
import { join, nameOf } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import type { Choices, Decision } from '../../model/choices.ts';
import type { Claims, Draft } from '../draft/index.ts';
import { addUnmatchedScript, removeScript, requireTool } from '../manifest/index.ts';
import { usersCommitlintConfig } from './commitlint.ts';

export const PROMPTS = {
  czg: { packages: ['czg'], bins: ['czg', 'git-czg'], adapter: undefined },
  commitizen: { packages: ['commitizen', 'cz-git'], bins: ['cz', 'git-cz'], adapter: 'cz-git' },
} as const;

const PROMPT_SCRIPT_NAMES = ['commit', 'cz', 'commit:prompt'];

function settingsFor(draft: Draft, choices: Choices): object {
  const { commitPromptLang: language, commitTypes, emoji } = choices;
  const types = allowedTypes(choices).map((value) => {
    const known = COMMIT_STYLE.conventional.types[value];
    const name = `${`${value}:`.padEnd(9)} ${known?.[language] ?? ''}`.trim();
    return { value, name, emoji: emoji ? known?.emoji : undefined };
  });
  const usual = Object.keys(COMMIT_STYLE.conventional.types);
  // The prompt knows the usual types, in English.
  const onlyAdds = language === 'en' && usual.every((type) => commitTypes.includes(type));
  const added = types.filter(({ value }) => !usual.includes(value));
  const scopes = unique(
    draft.project.workspaces.map(({ name, nx, dir }) => nameOf(name ?? nx?.name ?? dir)),
  );
  return {
    // `center` puts it after the colon, where commitlint accepts it.
    ...(emoji && { useEmoji: true, emojiAlign: 'center' }),
    ...(language === 'zh' && chinese),
    ...(onlyAdds
      ? added.length > 0 && { typesAppend: added }
      : (language !== 'en' || commitTypes.length > 0) && { types }),
    // A lone package is a side project, and Enter would put its name on every commit.
    ...(scopes.length > 1 && { scopes }),
  };
}

export interface Prompt {
  script: string | undefined;
  /** Settings for the commitlint config to carry. */
  settings: object | undefined;
}

export function planPrompt(
  draft: Draft,
  claims: Claims,
  { choices, requested }: Decision,
): Prompt | undefined {
  if (choices.commitPrompt === 'none') return undefined;
  const { main } = draft.project;
  const usersRules = usersCommitlintConfig(draft);
  const { packages, bins, adapter } = PROMPTS[choices.commitPrompt];
  const isDeclared = packages[0] in main.dependencies;
  if (!COMMIT_STYLE[choices.commitStyle].hasPrompt) {
    draft.noteIf(
      requested.commitPrompt,
      'There is no commit prompt: czg and cz-git write only "type: subject" messages.',
    );
    return undefined;
  }
  const scriptCalling = (programs: readonly string[]): string | undefined =>
    Object.entries(main.scripts).find(([, script]) =>
      programs.some((bin) => calls(commandsIn(script), bin)),
    )?.[0];
  // git-cz is also a prompt of its own, and a team may run commitizen without declaring it.
  const otherPrompt =
    !isDeclared && !('commitizen' in main.dependencies) && scriptCalling(PROMPTS.commitizen.bins);
  if (otherPrompt) return { script: otherPrompt, settings: undefined };

  const czrc = join(main.dir, '.czrc');
  const hasUsersSettings =
    valueAt(main.manifest, 'config', 'commitizen') !== undefined ||
    PROMPT_CONFIGS.some((name) => draft.isUsers(join(main.dir, name)));
  const settings = settingsFor(draft, choices);
  const hasSettings = Object.keys(settings).length > 0;
  const ridesWithRules = choices.commitlint && !usersRules;
  const isSetThere = usersRules && (usersRules.partial || valueAt(usersRules.value, 'prompt'));
  const existing = scriptCalling(bins);
  // The names of the workspaces are no reason to change a prompt that the team has already.
  const needsNoFile =
    existing && !draft.unedited.has(czrc) && Object.keys(settings).every((key) => key === 'scopes');
  const own = { path: adapter, ...(ridesWithRules || isSetThere || needsNoFile ? {} : settings) };
  if (hasUsersSettings) {
    if (hasSettings)
      draft.noteIf(
        requested.emoji ?? requested.commitPromptLang,
        'The commit prompt keeps your own settings. Change its language or emoji there.',
      );
  } else if (adapter || Object.keys(own).length > 1) draft.generate(claims, czrc, own);

  const names = existing ? [existing, ...PROMPT_SCRIPT_NAMES] : PROMPT_SCRIPT_NAMES;
  // The user's settings name their own adapter.
  for (const name of hasUsersSettings ? [packages[0]] : packages) requireTool(draft, claims, name);
  return {
    script:
      existing && main.scripts[existing] !== bins[0]
        ? existing
        : addUnmatchedScript(draft, claims, names, bins[0]),
    settings: ridesWithRules && hasSettings ? settings : undefined,
  };
}

/** The prompt that these choices really get. */
export const promptOf = ({ commitPrompt, commitStyle }: Choices): Choices['commitPrompt'] =>
  COMMIT_STYLE[commitStyle].hasPrompt ? commitPrompt : 'none';

export function takeOutPromptScripts(draft: Draft, except: Choices['commitPrompt'] = 'none'): void {
  for (const [name, { bins }] of Object.entries(PROMPTS)) {
    if (name !== except) removeScript(draft, PROMPT_SCRIPT_NAMES, bins[0]);
  }
}
