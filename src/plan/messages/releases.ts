// Keeps the commits of release tools passing, and no others with them.
import { wouldPass, type MessageRules } from '../../catalog/message-rules.ts';
import { listed, unique } from '../../formats/text.ts';
import { DEFAULTS, type Choices } from '../../model/choices.ts';
import type { Releaser } from '../../model/commit-facts.ts';
import type { Project } from '../../model/project.ts';
import type { Draft } from '../draft/index.ts';

const VERSION = 'v?[0-9]+\\.[0-9]+\\.[0-9]+[^ ]*';
const PLACEHOLDER = /(%[sv]|<%[=-].*?%>|\$\{\{.*?\}\}|\$\{[^}]*\}|\$[A-Za-z_]\w*|\{\{?\w+\}\}?)/;

/** What a placeholder stands for, for `grep -E`, and an example. The first that fits counts. */
const PLACEHOLDERS: [RegExp, string, string][] = [
  [/^\$\{count/, '[0-9]+', '1'],
  [/^\$\{tag\}/, '( \\([a-z0-9.-]+\\))?', ''],
  [/^\$\{scope/, '(\\(.+\\))?', '(main)'],
  [/^\$\{component/, '( [^ ]+)?', ''],
  // A summary may be longer than a header is allowed to be.
  [/^\$\{summary/, '.+', 'A summary '.repeat(10).trim()],
  [/^%|version|currentTag/i, VERSION, '1.0.2'],
  [/tag/i, `[^ ]*${VERSION}`, 'app@1.0.2'],
  [/Release\.type/, '(pre)?(major|minor|patch|release)', 'minor'],
  [/./, '[^ ]+', 'main'],
];

function respell(template: string, literal: (text: string) => string, column: 1 | 2): string {
  return template
    .split(PLACEHOLDER)
    .map((part, at) =>
      at % 2 ? PLACEHOLDERS.find(([sign]) => sign.test(part))?.[column] : literal(part),
    )
    .join('');
}

const patternOf = (template: string): string =>
  respell(template, (text) => text.replace(/[\\^$.*+?()[{|]/g, '\\$&'), 1).replace('vv?', 'v');
const exampleOf = (template: string): string => respell(template, String, 2);

/** With no word of its own and no version in it, its pattern would let any message through. */
const isShapeless = (template: string): boolean =>
  !/[\p{L}\p{So}]/u.test(
    template
      .split(PLACEHOLDER)
      .filter((_, at) => at % 2 === 0)
      .join(''),
  ) && !patternOf(template).includes('[0-9]+');

const failing = ({ messages }: Releaser, rules: MessageRules): string[] =>
  messages.filter((template) => !isShapeless(template) && !wouldPass(exampleOf(template), rules));

/** For a message that cannot be told from any other. */
export function noteShapelessReleases(draft: Draft): void {
  for (const { title, messages, setting } of draft.project.commits.releasers) {
    const template = messages.find(isShapeless);
    if (template === undefined) continue;
    draft.note(
      `${title} commits with "${template}", which could be any text, so the hook checks it like any message. Change ${setting} if it does not pass.`,
    );
  }
}

export interface Exemption {
  titles: string[];
  /** For `grep -Ex`, to be held against a message's first line. */
  pattern: string;
}

/** A shared config's rules are not known, so no type is trusted to pass them. */
export function releaseExemption({ commits }: Project, choices: Choices): Exemption | undefined {
  const rules = choices.commitlintExtends ? { ...choices, commitTypes: ['?'] } : choices;
  const releasers = commits.releasers.filter((releaser) => failing(releaser, rules).length > 0);
  const patterns = releasers.flatMap((releaser) => failing(releaser, rules)).map(patternOf);
  if (patterns.length === 0) return undefined;
  return { titles: releasers.map(({ title }) => title), pattern: unique(patterns).join('|') };
}

/** For rules or a hook line of the user's, which stay as they are. */
export function noteRejectedReleases(draft: Draft): void {
  for (const releaser of draft.project.commits.releasers) {
    const templates = failing(releaser, DEFAULTS).filter(
      (template) => !template.includes('${summary}'),
    );
    if (templates.length === 0) continue;
    const pattern = templates.map(patternOf).join('|').replaceAll('/', '\\/');
    const examples = listed(templates.map((template) => `"${exampleOf(template)}"`));
    draft.toDo(
      `${releaser.title} commits with ${examples}, which your commitlint config may reject. Change ${releaser.setting}, or add this to a JavaScript config: ignores: [(message) => /^(${pattern})$/m.test(message)]`,
    );
  }
}
