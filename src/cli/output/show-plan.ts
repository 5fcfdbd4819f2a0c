import { structuredPatch } from 'diff';
import { bold, cyan, green, red, yellow } from 'kolorist';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { join } from '../../formats/paths.ts';
import { indent } from '../../formats/text.ts';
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

export const changeLines = ({ changes }: Plan): string[] =>
  changes.map((change) => `  ${actionOf(change)} ${change.path}`);

export const actionLines = (plan: Plan): string[] =>
  describeActions(plan).map((action) => `  ${action}`);

export const noteLines = (notes: string[]): string[] =>
  notes.map((note) => `${cyan('Note:')} ${note}`);

export const toDoLines = (toDos: string[]): string[] =>
  toDos.map((text) => `${yellow('To do:')} ${text}`);

export const scopeSection = ({ scope }: Plan): string[] =>
  scope.length > 0 ? [bold('Scope'), ...indent(scope)] : [];
