// Questions about the tool configs that a repo has.
import { LINTERS } from '../../../catalog/linters/index.ts';
import { stringsIn } from '../../../formats/config/text.ts';
import { objectOr, stringsOf } from '../../../formats/config/json.ts';
import { parentOf } from '../../../formats/paths.ts';
import type { Project, ToolConfig } from '../../../model/project.ts';
import type { Draft } from '../../draft/index.ts';
import { commandsFrom } from '../../hooks/index.ts';

/** Those of this project. */
export const allLintStagedConfigs = (project: Project): ToolConfig[] => [
  ...[project.main, ...project.workspaces].flatMap((pkg) => pkg.lintStagedConfigs),
  ...project.otherLintStagedConfigs.filter(({ isForeign }) => !isForeign),
];

export const usersLintStagedConfigs = (draft: Draft): ToolConfig[] =>
  allLintStagedConfigs(draft.project).filter(({ path }) => draft.isUsers(path));

const mentions = (text: string, name: string): boolean =>
  new RegExp(`(?<![\\w-])${name}(?![\\w-])`).test(text);

/** A config's commands. Of code that computes them, every string counts. */
function commandLinesIn(draft: Draft, { key, path, value, partial }: ToolConfig): string[] {
  const isCode = partial && !key;
  return isCode ? stringsIn(draft.text(path) ?? '') : stringsWithin(value);
}

const stringsWithin = (value: unknown): string[] =>
  typeof value === 'object' ? Object.values(value ?? {}).flatMap(stringsWithin) : stringsOf(value);

/** The linters that these configs name, in their own commands or in what those run. */
export function lintersNamedIn(draft: Draft, configs: ToolConfig[]): string[] {
  const text = configs
    .flatMap((config) =>
      commandLinesIn(draft, config).flatMap((line) => [
        line,
        ...commandsFrom(draft, line, parentOf(config.path)).map(({ words }) => words.join(' ')),
      ]),
    )
    .join('\n')
    .replace(/--ignore-path \S+/g, '');
  return LINTERS.filter(({ bin, aliases = [] }) =>
    [bin, ...aliases].some((name) => mentions(text, name)),
  ).map(({ name }) => name);
}

export const hasLintersKey = ({ value }: ToolConfig): boolean => 'linters' in objectOr(value);
