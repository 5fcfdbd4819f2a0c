// (Project, Choices) -> Plan
import type { Plan } from '../model/plan.ts';
import type { Project } from '../model/project.ts';
import { planChecks } from './checks/index.ts';
import type { Decision } from '../model/choices.ts';
import { allOf } from './draft/index.ts';
import { finish } from './finish.ts';
import { fitHuskyToSteps, planGroundwork } from './groundwork.ts';
import { planChainedHooks, planHooks } from './hooks/index.ts';
import { planLinting, withFittedConfig } from './lint/index.ts';
import { planMessages } from './messages/index.ts';
import { settle } from './settle.ts';
import { planCi, planDocs } from './team/index.ts';

export function planSetup(project: Project, decision: Decision): Plan {
  const { choices } = decision;
  const { draft, husky } = planGroundwork(withFittedConfig(project), choices);
  const linting = planLinting(draft, decision);
  const messages = planMessages(draft, decision);
  const checks = planChecks(draft, decision);
  const chained = planChainedHooks(draft);
  const pipeline = planCi(draft, choices, linting, messages);
  const claims = allOf(husky, linting, messages, checks, chained, pipeline);
  fitHuskyToSteps(draft, claims);
  const hooks = planHooks(draft, claims);
  planDocs(draft, choices, { linting, messages, hooks });
  const settled = settle(draft, decision, linting, hooks);
  return finish(draft, decision, { linting, messages, hooks: settled });
}
