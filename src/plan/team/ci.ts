// The server-side gate: the same linters in check mode, and commitlint on the request's commits.
import github from '../../../templates/ci/github.yml?raw';
import gitlabAlone from '../../../templates/ci/gitlab-alone.yml?raw';
import gitlabIncluded from '../../../templates/ci/gitlab-included.yml?raw';
import gitlabRange from '../../../templates/ci/gitlab-range.sh?raw';
import gitlabWorkflow from '../../../templates/ci/gitlab-workflow.yml?raw';
import gitlab from '../../../templates/ci/gitlab.yml?raw';
import { quote } from '../../formats/shell/quote.ts';
import { fill, indent, toLines } from '../../formats/text.ts';
import type { Choices } from '../../model/choices.ts';
import { noClaims, type Claims, type Draft } from '../draft/index.ts';
import { lintCheckLines, type Linting } from '../lint/index.ts';
import { messageCheckLines, type Messages } from '../messages/index.ts';
import { jobToolchain } from './ci-toolchain.ts';

const GITLAB_MAIN = '.gitlab-ci.yml';

const jobName = ({ project }: Draft): string =>
  ['commit-checks', ...(project.main.dir.match(/\w+/g) ?? [])].join('-');

const githubPath = (draft: Draft): string => `.github/workflows/${jobName(draft)}.yml`;
const gitlabIncludePath = (draft: Draft): string => `.gitlab/${jobName(draft)}.yml`;

export const pipelinePaths = (draft: Draft): string[] => [
  githubPath(draft),
  gitlabIncludePath(draft),
];

/** An included job as format 1 wrote it, if no other job is known to run in merge request pipelines. */
export function loneMergeRequestJob(draft: Draft): string | undefined {
  const path = gitlabIncludePath(draft);
  const job = draft.text(path) ?? '';
  const isAlone =
    job.includes('merge_request_event') &&
    !/^\s+stage: \.(pre|post)/m.test(job) &&
    !/merge_request|^workflow:/im.test(draft.text(GITLAB_MAIN) ?? '');
  return isAlone ? path : undefined;
}

export function earlierProvider(draft: Draft): Choices['ci'] {
  if (draft.unedited.has(githubPath(draft))) return 'github';
  return [GITLAB_MAIN, gitlabIncludePath(draft)].some((path) => draft.unedited.has(path))
    ? 'gitlab'
    : 'none';
}

function checkScript(
  draft: Draft,
  choices: Choices,
  linting: Linting,
  messages: Messages,
): string[] {
  return [
    'set -o pipefail',
    ...(choices.ci === 'gitlab' ? toLines(gitlabRange) : []),
    'PATH="node_modules/.bin:$PWD/node_modules/.bin:$PATH"',
    'changed() { git diff -z --name-only --diff-filter=d --relative "$BASE...HEAD" -- "$@"; }',
    'status=0',
    ...lintCheckLines(draft, linting, choices.ci === 'github'),
    ...messageCheckLines(draft, messages, '"$BASE"', '"$TIP"'),
    'test "$status" = 0',
  ];
}

export function planCi(
  draft: Draft,
  choices: Choices,
  linting: Linting,
  messages: Messages,
): Claims {
  const claims = noClaims();
  if (choices.ci === 'none') return claims;
  const { main } = draft.project;
  const includesGitlab =
    draft.isUsers(GITLAB_MAIN) || draft.text(gitlabIncludePath(draft)) !== undefined;
  const gitlabPath = includesGitlab ? gitlabIncludePath(draft) : GITLAB_MAIN;
  const path = choices.ci === 'github' ? githubPath(draft) : gitlabPath;

  const { node, install } = jobToolchain(draft, draft.text(path) ?? '');
  const inProject = (lines: string[]): string[] =>
    (main.dir === '' ? lines : ['(', ...indent([`cd ${quote(`./${main.dir}`)}`, ...lines]), ')'])
      // A line break in a quoted name must not end the YAML block.
      .flatMap((line) => line.split('\n'));
  const text = fill(choices.ci === 'github' ? github : gitlab, {
    JOB: jobName(draft),
    NODE: node,
    WORKFLOW: includesGitlab ? [] : toLines(gitlabWorkflow),
    PLACE: toLines(includesGitlab ? gitlabIncluded : gitlabAlone),
    INSTALL: inProject(install),
    CHECK: inProject(checkScript(draft, choices, linting, messages)),
  });

  if (!draft.generate(claims, path, text))
    draft.note(`${path} is yours, so it was not overwritten.`);
  else if (path === gitlabIncludePath(draft) && !draft.text(GITLAB_MAIN)?.includes(path)) {
    draft.toDo(
      `${GITLAB_MAIN} is yours. To run the new job, add "- local: ${path}" under its "include:".`,
    );
  }
  return claims;
}
