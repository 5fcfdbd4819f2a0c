import { structuredPatch } from 'diff';
import { bold, cyan, green, red, yellow } from 'kolorist';
import { linterNamed } from '../../catalog/linters/index.ts';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { groupBy } from '../../formats/collections.ts';
import { parseLoosely, stringEntries } from '../../formats/config/json.ts';
import { join, nameOf } from '../../formats/paths.ts';
import { unique } from '../../formats/text.ts';
import { actionOf, type FileChange, type Plan } from '../../model/plan.ts';

export function diffOf({ path, before, after }: FileChange): string {
  const { hunks } = structuredPatch(path, path, before ?? '', after ?? '', '', '', { context: 3 });
  const range = (start: number, length: number): string =>
    `${length === 0 ? start - 1 : start},${length}`;
  return [
    `--- ${before === null ? '/dev/null' : `a/${path}`}`,
    `+++ ${after === null ? '/dev/null' : `b/${path}`}`,
    ...hunks.flatMap((hunk) => [
      `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
      ...hunk.lines,
    ]),
    '',
  ].join('\n');
}

function paint(line: string): string {
  if (/^(---|\+\+\+) /.test(line)) return bold(line);
  return ({ '+': green, '-': red, '@': cyan }[line[0] ?? ''] ?? String)(line);
}

export const diffLines = ({ changes }: Plan): string[] =>
  changes.flatMap((change) => diffOf(change).split('\n').map(paint));

export function describeActions({
  gitInit,
  gitConfig,
  install,
  activate,
  deactivate,
}: Plan): string[] {
  return [
    gitInit && 'run git init',
    ...gitConfig.map(({ key, value }) =>
      value === null ? `unset ${key}` : `set ${key} to ${value}`,
    ),
    install && `run ${PACKAGE_MANAGERS[install.manager].command} ${install.args.join(' ')}`,
    activate && `point Git at the hooks in ${activate.hooksDir}`,
    deactivate && `delete ${join(deactivate, '_')}`,
  ].filter((action) => typeof action === 'string');
}

function dependenciesIn(text: string | null): Record<string, string> {
  const sections = Object.entries(parseLoosely(text ?? '{}')).filter(([key]) =>
    key.endsWith('ependencies'),
  );
  return Object.fromEntries(sections.flatMap(([, section]) => stringEntries(section)));
}

type Row = [verb: string, items: string[]];

export function packageChanges({ changes }: Plan): Row[] {
  const manifests = changes.filter(({ path }) => nameOf(path) === 'package.json');
  const entries = manifests.flatMap((change) => {
    const [before, after] = [dependenciesIn(change.before), dependenciesIn(change.after)];
    return Object.keys({ ...before, ...after })
      .filter((name) => before[name] !== after[name])
      .map((name) => ({
        name,
        verb: name in before ? (name in after ? 'upgrade' : 'remove') : 'add',
      }));
  });
  return [...groupBy(entries, ({ verb }) => verb)].map(([verb, own]) => [
    verb,
    unique(own.map(({ name }) => name)),
  ]);
}

/** Fills lines with whole items, so that no name is broken. */
function rowLines([verb, items]: Row, column: number, width: number): string[] {
  const lines: string[] = [];
  for (const [at, item] of items.entries()) {
    const text = at < items.length - 1 ? `${item},` : item;
    const last = lines.at(-1);
    if (last && 2 + column + `${last} ${text}`.length < width)
      lines[lines.length - 1] += ` ${text}`;
    else lines.push(text);
  }
  const paint = { add: green, create: green, remove: red, delete: red }[verb] ?? yellow;
  return lines.map(
    (line, at) => `  ${at === 0 ? paint(verb.padEnd(column)) : ' '.repeat(column)}${line}`,
  );
}

/** What a plan does, in the user's terms. `converts` names the older set-ups that it converts. */
export function planLines(plan: Plan, converts: string[], width: number): string[] {
  const { gitInit, gitConfig, changes, install, activate, deactivate } = plan;
  const packages = packageChanges(plan);
  const files = groupBy(changes, actionOf);
  const when = (condition: unknown, text: string): string[] => (condition ? [text] : []);
  const hooksPath = gitConfig.find(({ key }) => key.toLowerCase() === 'core.hookspath');
  const formatter = plan.styleQuestion && linterNamed(plan.styleQuestion.linter).title;
  const rows: Row[] = [
    ['run', when(gitInit, 'git init')],
    ['convert', converts],
    ...packages,
    [
      'install',
      when(install && (!install.onlyAddsTools || packages.length === 0), "the project's packages"),
    ],
    ...(['create', 'update', 'delete'] as const).map((verb): Row => [
      verb,
      (files.get(verb) ?? []).map(({ path }) => path),
    ]),
    ['fit', when(formatter, `a config for ${formatter} to the style of your code`)],
    ['enable', when(activate && changes.length === 0, `the hooks in ${activate?.hooksDir}`)],
    ['disable', when(deactivate ?? hooksPath, 'husky in this clone')],
    ['restore', when(hooksPath?.value, `the hooks in ${hooksPath?.value}`)],
  ];
  return rows.flatMap((row) => rowLines(row, 9, width));
}

export const noteLines = (notes: string[]): string[] =>
  notes.map((note) => `${cyan('Note:')} ${note}`);

export const toDoLines = (toDos: string[]): string[] =>
  toDos.map((text) => `${yellow('To do:')} ${text}`);
