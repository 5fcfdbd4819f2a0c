// Does the hook check what the repo's scripts do?
import { LINT_STAGED } from '../../catalog/config-names.ts';
import { linterNamed } from '../../catalog/linters/index.ts';
import { nameOf } from '../../formats/paths.ts';
import { listed, unique } from '../../formats/text.ts';
import type { TypesAnswer } from '../../model/file-types.ts';
import type { Project } from '../../model/project.ts';
import { choose } from '../../plan/choose.ts';
import {
  decisionOn,
  hookPath,
  listsDecisions,
  wasSetUp,
  type Draft,
} from '../../plan/draft/index.ts';
import { pausedHooks, remainingHooks } from '../../plan/hooks/index.ts';
import {
  allLintStagedConfigs,
  detectedLinters,
  inPackage,
  lintStagedCalls,
  plannedConfigs,
  taskLine,
  type LintRequest,
} from '../../plan/lint/index.ts';
import { when, type Examination, type Finding } from '../finding.ts';
import { setUpAgain } from '../set-up-again.ts';
import { hookCoverage, type HookCoverage } from './coverage.ts';
import { cureFor, typesIn } from './cures.ts';
import { findGaps, type Gap } from './gaps.ts';
import { checkedFiles } from './script-files.ts';

const hasGeneratedConfig = (repo: Draft): boolean =>
  allLintStagedConfigs(repo.project).some(({ path }) => repo.unedited.has(path));

/** A linter that the user has declined is no difference. Formats 1 to 4 show that only by its absence. */
function requestOf(repo: Draft): LintRequest {
  const { project } = repo;
  const { linters, scope, exclude } = choose(project, {}).choices;
  const isUnrecorded = !listsDecisions(repo) && hasGeneratedConfig(repo);
  const undeclined = detectedLinters(project).filter(
    (name) => decisionOn(repo, name) !== 'declined',
  );
  const wasTakenOut = wasSetUp(project) && linters.length === 0;
  return { linters: isUnrecorded || wasTakenOut ? linters : undeclined, scope, exclude };
}

/** A hook that has nothing to do with linting is left alone, and so is one that is paused. */
function isMeantToLint(repo: Draft, hook: HookCoverage): boolean {
  const hasConfig = allLintStagedConfigs(repo.project).length > 0;
  const isOn = remainingHooks(repo).length > 0 && pausedHooks(repo).length === 0;
  return hook.lints || (isOn && (hasConfig || listsDecisions(repo)));
}

/** The linters for which `examineScope` has compared the hook with a script. */
export function comparedLinters(repo: Draft): string[] {
  const { runs } = repo.project.lintScripts;
  return (isMeantToLint(repo, hookCoverage(repo)) ? requestOf(repo).linters : [])
    .filter((name) => runs.some(({ linter, obstacle }) => linter === name && !obstacle))
    .map((name) => linterNamed(name).title);
}

/** In place of the linters' own answers: the types that the hook has, and those that it skips. */
function typesToAdd(project: Project, request: LintRequest, gaps: Gap[]): TypesAnswer[] {
  return plannedConfigs(project, request).flatMap(({ tasks }) =>
    tasks.flatMap(({ question, written, linter, dir }) => {
      const skipped = gaps.filter(({ task }) => task.linter === linter && task.dir === dir);
      if (!question || !written || skipped.length === 0) return [];
      const types = [...written, ...typesIn(skipped.flatMap(({ files }) => files))];
      return { linter: linter.name, dir: question.dir, types, present: [] };
    }),
  );
}

function causeOf(project: Project, { kind, task, runs, files, weak, missing }: Gap): string {
  const { title } = task.linter;
  const [example] = files;
  if (kind === 'unstaged')
    return `"${weak?.line}" has ${title} fix the files on disk, and nothing stages the fixes. So a file such as ${example} is committed as it was.`;

  const folders = unique(runs.map(({ from }) => from));
  const place =
    folders.length > 1 ? ` in ${folders.length} packages` : inPackage(project, folders[0]);
  const script = `"${runs[0]?.script}"${place}`;
  if (kind === 'skipped') {
    const types = typesIn(files).map((type) => `.${type}`);
    const count = types.length > 3 ? files.length : `${files.length} ${listed(types)}`;
    const verb = runs.every(({ fixes }) => fixes) && task.formats ? 'formats' : 'checks';
    const which =
      files.length > 1 ? `files that the hook skips, such as` : 'file that the hook skips,';
    return `${script} ${verb} ${count} ${which} ${example}. The hook does not start ${title} for ${files.length > 1 ? 'them' : 'it'}.`;
  }
  const lack =
    kind === 'option'
      ? `runs ${title} with ${taskLine(missing.flat())}`
      : `has ${title} ${missing.flat().join(' and ')} the files`;
  return `${script} ${lack}, and the hook does not. So a file such as ${example} can pass the hook and fail the script.`;
}

/** For a difference that no tracked file shows yet. */
function examineGenerated(repo: Draft): Finding[] {
  const fix = hasGeneratedConfig(repo) ? setUpAgain(repo.project) : undefined;
  const stale = (fix?.changed ?? []).filter(
    (path) => nameOf(path) === LINT_STAGED.generated || /\.(?!git)\w+ignore$/.test(path),
  );
  const heapOf = (draft: Draft): string | undefined => lintStagedCalls(draft)[0]?.env.NODE_OPTIONS;
  if (fix && heapOf(fix.after) !== heapOf(repo)) stale.push(hookPath(repo.project, 'pre-commit'));
  return when(stale.length > 0, () => ({
    id: 'scope-drift',
    severity: 'warning',
    where: stale[0] ?? '',
    cause: `The hook's files or options are not those that set-up would write today for the repo's scripts and configs${stale.length > 1 ? `, in ${stale.length} files` : ''}.`,
    cure: 'Run create-hook-setup again.',
    fix,
  }));
}

export const examineScope: Examination = (repo, { trackedFiles }) => {
  const { project } = repo;
  const hook = hookCoverage(repo);
  if (!isMeantToLint(repo, hook)) return examineGenerated(repo);
  const request = requestOf(repo);
  const checked = checkedFiles(project, request, trackedFiles);
  const gaps = findGaps(project, checked, hook);
  if (gaps.length === 0) return examineGenerated(repo);

  // A gap is ours to mend if it is gone from the files that set-up would write now.
  const askedTypes = typesToAdd(project, request, gaps);
  const fix = wasSetUp(project) ? setUpAgain(project, { askedTypes }) : undefined;
  const left = fix ? findGaps(project, checked, hookCoverage(fix.after)) : gaps;
  return gaps.map((gap) => {
    const isMended = !left.some(
      ({ task, files }) => task.linter === gap.task.linter && files.includes(gap.files[0] ?? ''),
    );
    const config = gap.weak ? gap.weak.path : hook.configOf(gap.files[0] ?? '')?.path;
    return {
      id: gap.kind === 'unstaged' ? 'fixes-not-staged' : 'scope-drift',
      severity: 'warning',
      where: config ?? hookPath(project, 'pre-commit'),
      cause: causeOf(project, gap),
      cure: isMended ? 'Run create-hook-setup again.' : cureFor(project, gap, hook),
      fix: isMended ? fix : undefined,
    };
  });
};
