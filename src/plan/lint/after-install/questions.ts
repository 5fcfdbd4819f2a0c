// What the linters are asked about their file types, and what their answers show of a hook.
import { linterNamed } from '../../../catalog/linters/index.ts';
import { listed, unique } from '../../../formats/text.ts';
import type { TypesQuestion } from '../../../model/file-types.ts';
import { canStartIn } from '../../../model/project.ts';
import type { Draft } from '../../draft/index.ts';
import { answersTo } from '../tasks/file-types.ts';
import { typesOf, type PlannedConfig } from '../tasks/task.ts';

export const openQuestions = ({ project }: Draft, configs: PlannedConfig[]): TypesQuestion[] =>
  unique(configs.flatMap(({ tasks }) => tasks.flatMap(({ question }) => question ?? []))).filter(
    (question) => canStartIn(project, question.dir) && answersTo(project, question).length === 0,
  );

/** A sentence for each config that lacks a file type which its linter checks by now. */
export function fallenBehind(draft: Draft, configs: PlannedConfig[]): string[] {
  const notes = configs.flatMap(({ pkg, tasks }) =>
    tasks.flatMap(({ question, written, abilities }) => {
      const path = pkg.lintStagedConfigs[0]?.path;
      if (!question || !written || !path) return [];
      const isOurs = draft.unedited.has(path);
      // The user's own glob need not name a type that the repo does not have.
      const missing = answersTo(draft.project, question)
        .flatMap(({ types, present }) => [
          ...present,
          ...(isOurs ? types.filter((type) => typesOf(abilities).includes(type)) : []),
        ])
        .filter((type) => !written.includes(type) && type !== '*');
      if (missing.length === 0) return [];
      const types = listed(unique(missing).map((type) => `.${type}`));
      const cure = isOurs ? 'Run create-hook-setup again to add them.' : 'Add them to its glob.';
      return `The hook has fallen behind: ${linterNamed(question.linter).title} also checks ${types} files, which ${path} does not give it. ${cure}`;
    }),
  );
  return unique(notes);
}
