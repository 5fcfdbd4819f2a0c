// The commitlint config and the commit-msg step that runs it.
import base from '../../../templates/commitlintrc.json';
import { fastMessages } from '../../catalog/checks/fast-messages.ts';
import { COMMIT_STYLE } from '../../catalog/commit-styles.ts';
import { COMMITLINT } from '../../catalog/config-names.ts';
import { launchFromGitRoot, launchInHook } from '../../catalog/launch.ts';
import { allowedTypes } from '../../catalog/message-rules.ts';
import { argumentsTo, calls } from '../../catalog/resolver/index.ts';
import { refusal } from '../../errors.ts';
import { stringsOf, valueAt } from '../../formats/config/json.ts';
import { join, packageOf } from '../../formats/paths.ts';
import { commandLine, quoteCode } from '../../formats/shell/quote.ts';
import { listed } from '../../formats/text.ts';
import type { Choices, Decision } from '../../model/choices.ts';
import { describeConfig, type ToolConfig } from '../../model/project.ts';
import type { Claims, Draft } from '../draft/index.ts';
import { usersCommands, usersOrPausedCommands } from '../hooks/index.ts';
import { declaration, requireTool } from '../manifest/index.ts';
import { planPlainMessage } from './plain-message.ts';
import {
  noteRejectedReleases,
  noteShapelessReleases,
  releaseExemption,
  type Exemption,
} from './releases.ts';

export const CONVENTIONAL = '@commitlint/config-conventional';

/** The first whose `--edit` takes a path. */
const OLDEST_USABLE = '5.2.0';

export function exampleMessage(choices: Choices): string {
  const types = allowedTypes(choices);
  const type = types.find((name) => name.toLowerCase() === 'fix') ?? types[0] ?? '';
  return COMMIT_STYLE[choices.commitStyle].message(type, 'Stop the crash');
}

export const usersCommitlintConfig = (draft: Draft): ToolConfig | undefined =>
  draft.project.commitlintConfigs.find(({ path }) => draft.isUsers(path));

/** Commands that prepare the shell or print, and so judge no message. */
const JUDGES_NOTHING =
  /^(\.|source|export|set|unset|eval|nvm|cd|echo|printf|cat|touch|exit|true|:|\[|test|git)$/;
const WRITES_MESSAGE = /sed -i|>>? ?\$1/;

/** These commit-msg commands check the message, and not with commitlint. */
export function hasOwnMessageRule(commands: string[][]): boolean {
  const edits =
    calls(commands, 'git interpret-trailers') || WRITES_MESSAGE.test(commands.flat().join(' '));
  const judges = commands.some(([program = '']) => !JUDGES_NOTHING.test(program));
  return judges && !edits && !calls(commands, 'commitlint');
}

/**
 * commitlint prints `helpUrl` under every rejection. Its own words name neither the colon nor the way
 * back. Only the writer's own command keeps their --amend, -a or file names, and needs no editor.
 */
const helpText = (choices: Choices): string =>
  `start with ${COMMIT_STYLE[choices.commitStyle].opening}, as in '${exampleMessage(choices)}'. The types are ${listed(allowedTypes(choices))}. Repeat your git commit command with a corrected message. Until then, your text is in the file that this names: git rev-parse --git-path COMMIT_EDITMSG`;

const WHY_CONDITIONS =
  "# A merge keeps Git's message. With no editor, Git also keeps a first line that starts with #, which --edit would skip.";

/** The CI job passes over merges too, and reads each message as Git has stored it. */
function hookLines(program: string, shortcuts: string[]): string {
  const passes = ['git rev-parse -q --verify MERGE_HEAD >/dev/null', ...shortcuts];
  const call = `if [ "\${GIT_EDITOR-}" = : ] && head -n 1 "$1" | grep -q '^#'; then ${program} <"$1"; else ${program} --edit "$1"; fi`;
  return `${WHY_CONDITIONS}\n${[...passes, call].join(' || ')}`;
}

function configFor(choices: Choices, prompt: object | undefined): object {
  const { commitStyle, commitTypes, commitlintExtends } = choices;
  const types = allowedTypes(choices);
  const unusual = types.filter((type) => !/^\w+$/.test(type));
  const anyType = [...unusual.map((type) => type.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')), '\\w*'];
  const ownParser = commitStyle !== 'conventional' || unusual.length > 0;
  const ownTypes = ownParser || commitTypes.length > 0;
  const hasCapitals = types.some((type) => type !== type.toLowerCase());
  // A shared config has rules of its own, which ours must not loosen.
  const isShared = commitlintExtends !== '';
  return {
    extends: isShared ? [commitlintExtends] : base.extends,
    parserPreset: ownParser
      ? { parserOpts: COMMIT_STYLE[commitStyle].header(anyType.join('|')) }
      : undefined,
    rules: {
      ...(isShared ? {} : base.rules),
      ...(ownTypes && (isShared || hasCapitals) && { 'type-case': [0] }),
      ...(ownTypes && { 'type-enum': [2, 'always', types] }),
    },
    helpUrl: isShared && !ownTypes ? undefined : helpText(choices),
    prompt,
  };
}

export interface MessageCheck {
  command: string;
  /** False when the rules are the user's or a shared config's. */
  knowsRules: boolean;
  /** The user's own call names a config, which `command` would miss. */
  isCustom: boolean;
  /** The release messages that go past commitlint. */
  exemption: Exemption | undefined;
}

export function planCommitlint(
  draft: Draft,
  claims: Claims,
  { choices, requested }: Decision,
  prompt: object | undefined,
): MessageCheck | undefined {
  const { project } = draft;
  const commands = usersCommands(draft, 'commit-msg');
  const usersCall = (choices.commitlint ? usersOrPausedCommands(draft, 'commit-msg') : commands)
    .map((words) => argumentsTo('commitlint', words))
    .find(Boolean);
  if (hasOwnMessageRule(commands)) {
    if (choices.commitlint)
      draft.note(
        'Your commit-msg hook has a message rule of its own. A message must now pass commitlint too.',
      );
    else
      draft.detail(
        'Your commit-msg hook has a message rule of its own, so commitlint is left off. --commitlint adds it.',
      );
  }
  if (!choices.commitlint) {
    if (usersCall)
      draft.note(
        'Your own line in the commit-msg hook still runs commitlint. Delete it to turn the check off.',
      );
    return undefined;
  }
  const isCustom =
    usersCall?.some((arg) => /^(-[gx]$|--config|--extends|--cwd)/.test(arg)) ?? false;
  const usersConfig = usersCommitlintConfig(draft);

  // The `commitlint` package is an alias that brings the same binary.
  if (!declaration(draft, 'commitlint'))
    requireTool(draft, claims, '@commitlint/cli', usersCall ? undefined : OLDEST_USABLE);
  if (usersConfig) {
    const { value, partial, path } = usersConfig;
    const extended = partial
      ? (draft.text(path) ?? '')
      : stringsOf(valueAt(value, 'extends')).join();
    if (extended.includes(CONVENTIONAL)) requireTool(draft, claims, CONVENTIONAL);
    draft.noteIf(
      requested.commitStyle ?? requested.commitTypes ?? requested.commitlintExtends,
      `Your commitlint config (${describeConfig(usersConfig)}) decides the message style and types. Change them there.`,
    );
  } else if (!isCustom) {
    const shared = choices.commitlintExtends;
    if (shared === '') requireTool(draft, claims, CONVENTIONAL);
    else if (!shared.startsWith('.') && !declaration(draft, packageOf(shared))) {
      throw refusal(
        'shared-config-missing',
        `The commitlint config "${shared}" is not a dependency of this project. Add ${packageOf(shared)} to devDependencies and run this again.`,
      );
    }
    const inherited = project.commitlintConfigs[0]?.path;
    draft.generate(
      claims,
      inherited ?? join(project.main.dir, COMMITLINT.generated),
      configFor(choices, prompt),
    );
  }

  const program = commandLine(launchInHook(project, 'commitlint'));
  const isOurs = !usersConfig && !usersCall;
  const exemption = usersConfig || isCustom ? undefined : releaseExemption(project, choices);
  if (!isOurs) noteRejectedReleases(draft);
  noteShapelessReleases(draft);
  if (!usersCall) {
    const release = exemption && `head -n 1 "$1" | grep -Eqx ${quoteCode(exemption.pattern)}`;
    const isWanted = choices.checks.includes(fastMessages.name);
    const shortcut = isWanted && planPlainMessage(draft, claims, choices, allowedTypes(choices));
    const shortcuts = [release, shortcut].flatMap((test) => test || []);
    const nested = shortcut ? undefined : launchFromGitRoot(project, 'commitlint');
    claims.steps.push({
      hook: 'commit-msg',
      name: 'commitlint',
      does:
        exemption && `checks every message but the release commits of ${listed(exemption.titles)}`,
      command: hookLines(program, shortcuts),
      fromGitRoot: nested && hookLines(commandLine(nested), shortcuts),
    });
  }
  return {
    command: `${program} --edit "$1"`,
    isCustom,
    exemption,
    knowsRules: !usersConfig && !isCustom && !choices.commitlintExtends,
  };
}
