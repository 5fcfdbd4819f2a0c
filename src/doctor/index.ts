// Project -> findings, and findings -> the Plan that repairs them.
import { listed } from '../formats/text.ts';
import type { Health } from '../model/health.ts';
import type { Plan } from '../model/plan.ts';
import type { Project } from '../model/project.ts';
import { Draft, noClaims } from '../plan/draft/index.ts';
import { activation, rememberReplacedPath } from '../plan/hooks/index.ts';
import { allLintStagedConfigs } from '../plan/lint/index.ts';
import { changesDependencies, planInstall } from '../plan/manifest/index.ts';
import { examineActivation } from './activation.ts';
import { examineBun } from './bun.ts';
import { examineChecks } from './checks.ts';
import { examineConfigs } from './configs.ts';
import { examineDisplaced } from './displaced.ts';
import type { Examination, Finding } from './finding.ts';
import { examineGitIndex } from './git-index.ts';
import { examineConflicts, examineHookFiles } from './hook-files.ts';
import { examineLostWork } from './lost-work.ts';
import { examinePackages } from './packages.ts';
import { examinePipeline } from './pipeline.ts';
import { examineFramework } from './pre-commit-framework.ts';
import { comparedLinters, examineScope } from './scope/index.ts';
import { examineScripts } from './scripts.ts';
import { examineSecrets } from './secrets.ts';
import { afterSetUp } from './set-up-again.ts';
import { examineWorktrees } from './worktrees.ts';

/** Each with what it has shown when it finds nothing. Some do not apply to every repo. */
const EXAMINATIONS: [Examination, (project: Project) => string | undefined | false][] = [
  [
    examineActivation,
    ({ hooks }) =>
      `Git runs the hooks in ${hooks.dir}, and an install turns them on in a new clone`,
  ],
  [examineWorktrees, () => undefined],
  [examinePackages, () => 'The tools are installed, and fit your Node and Git'],
  [examineBun, () => undefined],
  [examineHookFiles, () => 'The hook files can run'],
  [examineDisplaced, () => 'No other hook was switched off'],
  [
    examineFramework,
    ({ hooks }) => hooks.other.framework && `${hooks.other.framework.config} works beside husky`,
  ],
  [
    examineConfigs,
    (project) => {
      const tools = [
        ...(allLintStagedConfigs(project).length > 0 ? ['lint-staged'] : []),
        ...(project.commitlintConfigs.length > 0 ? ['commitlint'] : []),
      ];
      return tools.length > 0 && `No mistake was found in the config of ${listed(tools, 'or')}`;
    },
  ],
  [
    examineScope,
    (project) => {
      const linters = listed(comparedLinters(new Draft(project)));
      return linters && `No difference was found between the hook and your scripts for ${linters}`;
    },
  ],
  [examineScripts, () => 'No script in package.json conflicts with the hooks'],
  [
    examineSecrets,
    ({ main }) => 'secretlint' in main.dependencies && 'The secrets check fits your secretlint',
  ],
  [examineGitIndex, () => 'lint-staged can handle what is staged now'],
  [examineLostWork, () => 'No work was left behind by an interrupted commit'],
  [examineChecks, () => undefined],
  [examinePipeline, () => undefined],
];

/** `passed` says what was found to be in order. */
export function diagnose(
  project: Project,
  health: Health,
): { findings: Finding[]; passed: string[] } {
  const repo = new Draft(project);
  // Without the hooks' folder, nothing says which files are ours.
  if (project.hooks.isLeftOut) return { findings: examineActivation(repo, health), passed: [] };
  const conflicts = examineConflicts(repo, health);
  if (conflicts.length > 0) return { findings: conflicts, passed: [] };
  const results = EXAMINATIONS.map(([examine, shown]) => ({ found: examine(repo, health), shown }));
  const findings = results.flatMap(({ found }) => found);
  const isExamined = !findings.some(({ id }) => ['no-hooks', 'older-manager'].includes(id));
  const passed = results.flatMap(
    ({ found, shown }) => (isExamined && found.every(({ isTip }) => isTip) && shown(project)) || [],
  );
  return { findings, passed };
}

export function planRepairs(project: Project, findings: Finding[], mayInstall: boolean): Plan {
  const fixes = findings.flatMap(({ fix }) => fix ?? []);
  const renewals = fixes.flatMap(({ renewal }) => renewal ?? []);
  const renewed = renewals.length > 0 && afterSetUp(project, Object.assign({}, ...renewals));
  const draft = renewed || new Draft(project);
  const claims = noClaims();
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
