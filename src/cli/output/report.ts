// The object that `--json` prints. Its keys are a public contract.
import type { Finding } from '../../doctor/finding.ts';
import type { Choices } from '../../model/choices.ts';
import { actionOf, type Plan } from '../../model/plan.ts';
import type { Project } from '../../model/project.ts';
import type { Rehearsal } from '../../model/rehearsal.ts';
import type { ScriptAnswer } from '../../model/script-facts.ts';
import { detectedLinters, plannedConfigs, wiredLinters } from '../../plan/lint/index.ts';
import { describeActions, diffOf } from './show-plan.ts';

export interface Report {
  ok: boolean;
  dryRun: boolean;
  project: { packageManager: string | null; linters: string[]; [more: string]: unknown };
  choices?: Choices;
  changes: { path: string; action: string; diff?: string }[];
  /** Installs and changes to Git's config. */
  actions: string[];
  /** The hooks were seen to fire. */
  verified: boolean;
  /** What each linter gets. These lines open `notes` too. */
  scope?: string[];
  /** How close the hook comes to the repo's scripts, for each linter that they run. */
  scripts?: ScriptAnswer[];
  notes: string[];
  /** What will not work until the user acts. These lines end `notes` too. */
  toDos?: string[];
  nextSteps: string[];
  rehearsal?: Rehearsal;
  /** How many of the latest messages the rules would pass. */
  history?: { total: number; passing: number };
  findings?: (Omit<Finding, 'fix'> & { fixable: boolean })[];
  fixed?: string[];
  error?: { code: string; message: string };
}

export const emptyReport = (): Report => ({
  ok: true,
  dryRun: false,
  project: { packageManager: null, linters: [] },
  changes: [],
  actions: [],
  verified: false,
  notes: [],
  nextSteps: [],
});

export function projectReport(project: Project, chosen?: Choices): Report['project'] {
  const detected = detectedLinters(project);
  return {
    packageManager: project.packageManager.name,
    linters: chosen
      ? wiredLinters(plannedConfigs(project, chosen)).map(({ name }) => name)
      : detected,
    detectedLinters: detected,
    root: project.root,
    dir: project.main.dir || '.',
    workspaces: project.workspaces.filter((pkg) => !pkg.subproject).map(({ dir }) => dir),
    subprojects: project.workspaces.filter((pkg) => pkg.subproject).map(({ dir }) => dir),
  };
}

export const planReport = (
  plan: Plan,
  withDiffs: boolean,
): Pick<Report, 'changes' | 'actions' | 'scope' | 'scripts' | 'notes' | 'toDos' | 'nextSteps'> => ({
  changes: plan.changes.map((change) => ({
    path: change.path,
    action: actionOf(change),
    diff: withDiffs ? diffOf(change) : undefined,
  })),
  actions: describeActions(plan),
  scope: plan.scope,
  scripts: plan.scripts,
  notes: [...plan.scope, ...plan.notes, ...plan.details, ...plan.toDos],
  toDos: plan.toDos,
  nextSteps: plan.nextSteps,
});
