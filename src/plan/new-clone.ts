// A run that only installs a teammate's clone changes no tracked file.
import { COMMITLINT, LINT_STAGED } from '../catalog/config-names.ts';
import { stepNames } from '../formats/own-lines/find.ts';
import { join, nameOf } from '../formats/paths.ts';
import type { FileChange } from '../model/plan.ts';
import { Draft, ownHookLines, type Step } from './draft/index.ts';
import { rememberReplacedPath, type Hooks } from './hooks/index.ts';
import { changesDependencies } from './manifest/index.ts';

/** Whether the plan only brings generated files up to date, and mends nothing that is missing. */
export function onlyRenews(draft: Draft, { steps }: Hooks): boolean {
  const { project } = draft;
  const blocks = ownHookLines(project);
  const isThere = ({ hook, name, isChained }: Step): boolean => {
    const block = blocks.get(hook);
    return block !== undefined && (!isChained || stepNames(block).includes(name));
  };
  const blockText = [...blocks.values()].flatMap(({ body }) => body).join();
  const rootConfigs = [LINT_STAGED, COMMITLINT].map(({ generated }) =>
    join(project.main.dir, generated),
  );
  const isMissed = ({ path, before }: FileChange): boolean =>
    before === null && (rootConfigs.includes(path) || blockText.includes(`/${nameOf(path)}`));
  return steps.every(isThere) && !draft.changes().some(isMissed) && !changesDependencies(draft);
}

/** A teammate who only wants the hooks gets them as they were committed. */
export function asCommitted(planned: Draft): Draft {
  const draft = new Draft(planned.project);
  rememberReplacedPath(draft);
  draft.note(
    'This clone gets the hooks as they were committed. To update them for the whole team, run create-hook-setup once more.',
  );
  draft.repeat(planned.toPlan());
  return draft;
}
