// The marked section in CONTRIBUTING.md.
import template from '../../../templates/contributing.md?raw';
import { CONTRIBUTING_FILES } from '../../catalog/config-names.ts';
import { allowedTypes } from '../../catalog/message-rules.ts';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { findBlock } from '../../formats/own-lines/marked-blocks.ts';
import { join } from '../../formats/paths.ts';
import { fill, listed, toLines } from '../../formats/text.ts';
import type { Choices } from '../../model/choices.ts';
import { writeMarkdownBlock, type Draft } from '../draft/index.ts';
import type { Hooks } from '../hooks/index.ts';
import type { Linting } from '../lint/index.ts';
import { exampleMessage, type Messages } from '../messages/index.ts';

export function docsPath(draft: Draft): string {
  const paths = CONTRIBUTING_FILES.map((name) => join(draft.project.main.dir, name));
  return paths.find((path) => draft.text(path) !== undefined) ?? paths[0] ?? '';
}

export const hasDocsSection = (draft: Draft): boolean =>
  findBlock(toLines(draft.text(docsPath(draft)) ?? ''), draft.project.main.dir) !== undefined;

const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

function messageHelp(choices: Choices, { check, promptCommand: prompt }: Messages): string[] {
  const sentences = [
    check?.knowsRules &&
      `Write a commit message like ${code(exampleMessage(choices))}. The types are ${listed(allowedTypes(choices).map(code))}.`,
    check?.knowsRules === false && 'Commit messages follow the commitlint config.',
    prompt && `After staging, ${code(prompt)} builds the message with you.`,
  ].filter(Boolean);
  return sentences.length > 0 ? ['', sentences.join(' ')] : [];
}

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
  const { main, native, packageManager, machine } = draft.project;
  const { command } = PACKAGE_MANAGERS[packageManager.name];
  const newcomers = [
    (native.kotlin || native.swift) &&
      `This holds for native work too: install Node from <https://nodejs.org>${command === 'npm' ? ', which brings npm' : ` and ${command}`}, and run that command once. Android Studio and Xcode need no change.`,
    machine.scriptsIgnoredBy?.match(/^(?!~|the )/) &&
      `Install scripts are off in this repo, so also run ${code(`${command} run prepare`)}.`,
  ].flatMap((text) => (text ? ['', text] : []));
  const text = fill(template, {
    INSTALL: `${command} install`,
    WHERE: main.dir && ` in ${code(main.dir)}`,
    NEWCOMERS: newcomers,
    EVENTS: [
      ...hooks.events.map(({ hook, does }) => `- ${code(hook)} ${does}.`),
      ...linting.describe('the').map((line) => `- ${line.replace(/\S*\*[^\s]*[^\s.,]/g, code)}`),
    ],
    MESSAGES: messageHelp(choices, messages),
  });
  return ['', ...toLines(text), ''];
}

export const writeDocsSection = (draft: Draft, body: string[]): void =>
  writeMarkdownBlock(draft, docsPath(draft), body);

export function planDocs(draft: Draft, choices: Choices, described: Described): void {
  writeDocsSection(draft, choices.docs ? section(draft, choices, described) : []);
}
