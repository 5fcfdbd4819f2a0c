// Questions about the tool configs that a repo has.
import { LINTERS } from '../../../catalog/linters/index.ts';
import { objectOr } from '../../../formats/config/json.ts';
import { unique } from '../../../formats/text.ts';
import type { Project, ToolConfig } from '../../../model/project.ts';
import type { Draft } from '../../draft/index.ts';

/** Those of this project. */
export const allLintStagedConfigs = (project: Project): ToolConfig[] => [
  ...[project.main, ...project.workspaces].flatMap((pkg) => pkg.lintStagedConfigs),
  ...project.otherLintStagedConfigs.filter(({ isForeign }) => !isForeign),
];

export const usersLintStagedConfigs = (draft: Draft): ToolConfig[] =>
  allLintStagedConfigs(draft.project).filter(({ path }) => draft.isUsers(path));

const mentions = (text: string, name: string): boolean =>
  new RegExp(`(?<![\\w-])${name}(?![\\w-])`).test(text);

/** The linters that these configs call, directly or through a package script. */
export function lintersNamedIn(draft: Draft, configs: ToolConfig[]): string[] {
  if (configs.length === 0) return [];
  const scripts = Object.entries(draft.project.main.scripts);
  const texts = configs.map(({ key, path, value, partial }) =>
    partial && !key ? (draft.text(path) ?? '') : JSON.stringify(Object.values(value ?? {})),
  );
  const direct = unique(texts)
    .join('\n')
    .replace(/--ignore-path \S+/g, '');
  const started = scripts.filter(([name]) =>
    new RegExp(`(npm|yarn|bun|nr)( -\\S+| run)* ${name.replace(/\W/g, '\\$&')}(?![\\w:-])`).test(
      direct,
    ),
  );
  const text = [direct, ...started.map(([, script]) => script)].join('\n');
  return LINTERS.filter(({ bin, aliases = [] }) =>
    [bin, ...aliases].some((name) => mentions(text, name)),
  ).map(({ name }) => name);
}

export const hasLintersKey = ({ value }: ToolConfig): boolean => 'linters' in objectOr(value);
