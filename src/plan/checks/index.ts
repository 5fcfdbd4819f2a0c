import { CHECKS } from '../../catalog/checks/index.ts';
import { calls } from '../../formats/shell.ts';
import type { Choices } from '../../model/choices.ts';
import type { Draft } from '../draft/index.ts';
import { usersCommands } from '../hooks/index.ts';
import { requireTool } from '../manifest/index.ts';

export function planChecks(draft: Draft, choices: Choices): void {
  const { project } = draft;
  for (const check of CHECKS.filter(({ name }) => choices.checks.includes(name))) {
    const { name, summary, hooks, readsStdin } = check;
    const same = check.sameAs?.(project);
    const alreadyRuns = usersCommands(draft, hooks[0]).map((words) =>
      words.filter((word) => word !== 'run'),
    );
    if (same && calls(alreadyRuns, same)) {
      draft.note(`Your ${hooks[0]} hook already runs ${same}, so the ${name} check is not added.`);
      continue;
    }
    const { command, files = {}, tools = {} } = check.setup(project);
    for (const [path, content] of Object.entries(files)) draft.generate(path, content);
    for (const [tool, floor] of Object.entries(tools)) requireTool(draft, tool, floor);
    for (const hook of hooks) {
      const warns = choices.warnOnly && hook === 'pre-commit' && !check.alwaysBlocks;
      const step = { hook, name, does: summary, command, readsStdin, warns };
      if (check.editsMessage) draft.steps.unshift(step);
      else draft.steps.push(step);
    }
  }
}
