// (Project, Choices) -> Plan
import type { Plan } from '../model/plan.ts';
import type { Project } from '../model/project.ts';
import { planChecks } from './checks/index.ts';
import type { Decision } from './choose.ts';
import { allOf } from './draft/index.ts';
import { finish } from './finish.ts';
import { planGroundwork } from './groundwork.ts';
import { planChainedHooks, planHooks } from './hooks/index.ts';
import { planLinting } from './lint/index.ts';
import { planMessages } from './messages/index.ts';
import { settle } from './settle.ts';
import { planCi, planDocs } from './team/index.ts';

export function planSetup(project: Project, decision: Decision): Plan {
  const { choices } = decision;
  const { draft, husky } = planGroundwork(project, choices);
  const linting = planLinting(draft, choices);
  const messages = planMessages(draft, choices);
  const checks = planChecks(draft, choices);
  const chained = planChainedHooks(draft);
  const pipeline = planCi(draft, choices, linting, messages);
  const hooks = planHooks(draft, allOf(husky, linting, messages, checks, chained, pipeline));
  planDocs(draft, choices, { linting, messages, hooks });
  const settled = settle(draft, decision, hooks);
  return finish(draft, decision, { linting, messages, hooks: settled });
}
