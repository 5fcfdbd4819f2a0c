// Project -> findings, and findings -> the Plan that repairs them.
import type { Health } from '../model/health.ts';
import type { Plan } from '../model/plan.ts';
import type { Project } from '../model/project.ts';
import { Draft, noClaims } from '../plan/draft/index.ts';
import { activation, rememberReplacedPath } from '../plan/hooks/index.ts';
import { changesDependencies, planInstall } from '../plan/manifest/index.ts';
import { examineActivation } from './activation.ts';
import { examineConfigs } from './configs.ts';
import { examineDisplaced } from './displaced.ts';
import type { Finding } from './finding.ts';
import { examineGitIndex } from './git-index.ts';
import { examineHookFiles } from './hook-files.ts';
import { examineLostWork } from './lost-work.ts';
import { examinePackages } from './packages.ts';
import { examinePipeline } from './pipeline.ts';
import { examineFramework } from './pre-commit-framework.ts';
import { examineScripts } from './scripts.ts';
import { examineSecrets } from './secrets.ts';

const EXAMINATIONS = [
  examineActivation,
  examinePackages,
  examineHookFiles,
  examineDisplaced,
  examineFramework,
  examineConfigs,
  examineScripts,
  examineSecrets,
  examineGitIndex,
  examineLostWork,
  examinePipeline,
];

export function diagnose(project: Project, health: Health): Finding[] {
  const repo = new Draft(project);
  // Without the hooks' folder, nothing says which files are ours.
  if (project.hooks.isLeftOut) return examineActivation(repo, health);
  return EXAMINATIONS.flatMap((examine) => examine(repo, health));
}

export function planRepairs(project: Project, findings: Finding[], mayInstall: boolean): Plan {
  const draft = new Draft(project);
  const fixes = findings.flatMap(({ fix }) => fix ?? []);
  const claims = noClaims();
  const renewal = fixes.find(({ plan }) => plan)?.plan;
  for (const { path, after, executable } of renewal?.changes ?? []) {
    if (after === null) draft.delete(path);
    else draft.write(path, after, { executable });
  }
  if (renewal) draft.repeat(renewal);
  for (const { edit } of fixes) edit?.(draft, claims);

  const install = planInstall(
    draft,
    claims,
    fixes.some((fix) => fix.install),
  );
  const needsInstall =
    fixes.some((fix) => fix.install) || claims.tools.length > 0 || changesDependencies(draft);
  const hasHusky = project.tools.husky?.installed || (needsInstall && mayInstall);
  // Activating must not silence hooks that the repair cannot keep running.
  const displaces = findings.some(({ id, fix }) => id.endsWith('-displaced') && !fix);
  const activates = hasHusky && !displaces && fixes.some((fix) => fix.activate);
  if (activates) rememberReplacedPath(draft);
  return draft.toPlan({
    install: needsInstall && mayInstall ? install : undefined,
    activate: activates ? activation(project) : undefined,
  });
}
