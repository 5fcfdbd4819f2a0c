// Tells where two calls of one linter may disagree about a file.
import { optionName, withRole } from '../../catalog/linters/shared/arguments.ts';
import { optionValues } from '../../catalog/linters/shared/linter.ts';
import { mayShareFiles } from '../../formats/file-sets/compare.ts';
import { differing, type Job } from './tasks/task.ts';

const ONE_LAYOUT = 'a file that two calls would lay out differently gets only one of the layouts';

/** With these a linter rejects all that it rejects without them. */
const TIGHTENING = ['--max-warnings', '--report-unused-disable-directives'];

export const configsOf = ({ linter, facts }: Job): string[] =>
  optionValues(facts, linter.cli?.configOption ?? '');

/** The options that say what passes, and name no file. */
function rulingsOf({ linter, facts }: Job): string[][] {
  const options = facts.run?.options ?? [];
  const paths = withRole(linter.cli ?? {}, options, 'located', 'scope');
  return options.filter((option) => !paths.includes(option));
}

function onlyIn(job: Job, other: Job): string[][] {
  const others = rulingsOf(other).map(String);
  return rulingsOf(job).filter((option) => !others.includes(String(option)));
}

/** `job` may reject a file that `other` accepts. */
export function mayBeStricter(job: Job, other: Job): boolean {
  const { linter, facts } = job;
  const hasSameRules =
    facts.config?.path === other.facts.config?.path ||
    (linter.findsConfigPerFile?.(facts, []) &&
      configsOf(job).length + configsOf(other).length === 0);
  const tightening = [...TIGHTENING, ...(linter.checkMode?.strict ?? [])];
  return (
    !hasSameRules ||
    onlyIn(job, other).length > 0 ||
    onlyIn(other, job).some((option) => !tightening.includes(optionName(option)))
  );
}

/** A file can meet two sets of rules, but it has one layout. */
export const withContradictionsNamed = (jobs: Job[]): Job[] =>
  jobs.map((job) =>
    job.linter.isFormatter &&
    jobs.some((other) => mayBeStricter(job, other) && mayShareFiles(job.reach, other.reach))
      ? differing(job, ONE_LAYOUT)
      : job,
  );
