// The marked sections in CONTRIBUTING.md and AGENTS.md.
import agentsTemplate from '../../../templates/agents.md?raw';
import template from '../../../templates/contributing.md?raw';
import { AGENTS_MD, CONTRIBUTING_FILES } from '../../catalog/config-names.ts';
import { allowedTypes } from '../../catalog/message-rules.ts';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { groupBy } from '../../formats/collections.ts';
import { findBlock } from '../../formats/own-lines/marked-blocks.ts';
import { join } from '../../formats/paths.ts';
import { fill, listed, toLines } from '../../formats/text.ts';
import type { Choices } from '../../model/choices.ts';
import { writeMarkdownBlock, type Draft, type HookEvent } from '../draft/index.ts';
import type { Hooks } from '../hooks/index.ts';
import { lintedSubprojects, type Linting } from '../lint/index.ts';
import { installerEvent } from '../manifest/index.ts';
import { exampleMessage, type Messages } from '../messages/index.ts';

function docsPath(draft: Draft): string {
  const paths = CONTRIBUTING_FILES.map((name) => join(draft.project.main.dir, name));
  return paths.find((path) => draft.text(path) !== undefined) ?? paths[0] ?? '';
}

/** Set-up makes no such file. */
const agentsPath = (draft: Draft): string | undefined =>
  [join(draft.project.main.dir, AGENTS_MD), AGENTS_MD].find((path) => draft.text(path)?.trim());

export const docsPaths = (draft: Draft): string[] =>
  [docsPath(draft), agentsPath(draft) ?? []].flat();

export const hasDocsSection = (draft: Draft): boolean =>
  findBlock(toLines(draft.text(docsPath(draft)) ?? ''), draft.project.main.dir) !== undefined;

const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

function messageRules(choices: Choices, { check }: Messages): string[] {
  if (!check) return [];
  return [
    check.knowsRules
      ? `Write a commit message like ${code(exampleMessage(choices))}. The types are ${listed(allowedTypes(choices).map(code))}.`
      : 'Commit messages follow the commitlint config.',
  ];
}

function messageHelp(choices: Choices, messages: Messages): string[] {
  const { promptCommand: prompt } = messages;
  const sentences = [
    ...messageRules(choices, messages),
    ...(prompt ? [`After staging, ${code(prompt)} builds the message with you.`] : []),
  ];
  return sentences.length > 0 ? ['', sentences.join(' ')] : [];
}

function installSlots(draft: Draft): Record<string, string> {
  const { main, packageManager } = draft.project;
  const others = lintedSubprojects(draft).map(
    ({ folder, manager }) => `${code(`${manager.command} install`)} in ${code(folder)}`,
  );
  const home = main.dir ? ` in ${code(main.dir)}` : others[0] && ' in the root';
  return {
    INSTALL: `${PACKAGE_MANAGERS[packageManager.name].command} install`,
    WHERE: listed([home ?? '', ...others]),
  };
}

const eventLine = ({ hook, does }: HookEvent): string => `- ${code(hook)} ${does}.`;

interface Described {
  linting: Linting;
  messages: Messages;
  hooks: Hooks;
}

function section(
  draft: Draft,
  choices: Choices,
  { linting, messages, hooks }: Described,
): string[] {
  const { native, packageManager, machine } = draft.project;
  const { command } = PACKAGE_MANAGERS[packageManager.name];
  const newcomers = [
    (native.kotlin || native.swift) &&
      `This holds for native work too: install Node from <https://nodejs.org>${command === 'npm' ? ', which brings npm' : ` and ${command}`}, and run that command once. Android Studio and Xcode need no change.`,
    machine.scriptsIgnoredBy?.match(/^(?!~|the )/) &&
      `Install scripts are off in this repo, so also run ${code(`${command} run ${installerEvent(draft.project)}`)}.`,
  ].flatMap((text) => (text ? ['', text] : []));
  const text = fill(template, {
    ...installSlots(draft),
    NEWCOMERS: newcomers,
    RUNTIME: command === 'bun' ? 'Bun' : 'Node',
    FIND_RUNTIME: command === 'bun' ? 'command -v bunx' : 'node -p process.execPath',
    EVENTS: [
      ...hooks.events.map(eventLine),
      ...linting.describe('the').map((line) => `- ${line.replace(/\S*\*[^\s]*[^\s.,]/g, code)}`),
    ],
    MESSAGES: messageHelp(choices, messages),
  });
  return ['', ...toLines(text), ''];
}

/** An agent needs only what can block it. */
function agentsSection(draft: Draft, choices: Choices, { messages, hooks }: Described): string[] {
  const byHook = groupBy(
    hooks.events.filter(({ hook }) => hook.startsWith('pre-')),
    ({ hook }) => hook,
  );
  const text = fill(agentsTemplate, {
    ...installSlots(draft),
    EVENTS: [...byHook].map(([hook, own]) =>
      eventLine({ hook, does: own.map(({ does }) => does).join('; ') }),
    ),
    MESSAGES: messageRules(choices, messages).map((rule) => `- ${rule}`),
  });
  return ['', ...toLines(text), ''];
}

export function takeOutDocs(draft: Draft): void {
  for (const path of docsPaths(draft)) writeMarkdownBlock(draft, path, []);
}

export function planDocs(draft: Draft, choices: Choices, described: Described): void {
  if (!choices.docs) return takeOutDocs(draft);
  writeMarkdownBlock(draft, docsPath(draft), section(draft, choices, described));
  const agents = agentsPath(draft);
  if (agents) writeMarkdownBlock(draft, agents, agentsSection(draft, choices, described));
}
