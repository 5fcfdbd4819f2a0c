// The server-side gate: the hooks' own checks, on what a request changes.
import github from '../../../templates/ci/github.yml?raw';
import gitlabAlone from '../../../templates/ci/gitlab-alone.yml?raw';
import gitlabIncluded from '../../../templates/ci/gitlab-included.yml?raw';
import gitlabRange from '../../../templates/ci/gitlab-range.sh?raw';
import gitlabWorkflow from '../../../templates/ci/gitlab-workflow.yml?raw';
import gitlab from '../../../templates/ci/gitlab.yml?raw';
import { commandLine, quote } from '../../formats/shell/quote.ts';
import { fill, indent, toLines, unique } from '../../formats/text.ts';
import type { Choices } from '../../model/choices.ts';
import { pipelineCommands } from '../checks/index.ts';
import { noClaims, type Claims, type Draft } from '../draft/index.ts';
import { lintCommands, newPackagesCommands, type Linting } from '../lint/index.ts';
import { messageCheckLines, type Messages } from '../messages/index.ts';
import { NO_TITLE_CHECK, titleCheck } from './ci-title.ts';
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

/** With the changes staged, each command works as it does in the hook, on every release. */
function stagedLines({ project }: Draft, checks: string[], linters: string[]): string[] {
  if (checks.length + linters.length === 0) return [];
  // A release tool's request does not go through the hook that would fix these.
  const released = unique(project.commits.releasers.flatMap(({ writes }) => writes));
  const failing = (command: string): string => `${command} || status=1`;
  const linting = [
    ...(released.length > 0
      ? [
          '# Release tools write these in a layout of their own.',
          commandLine([
            'git',
            'reset',
            '--quiet',
            '--',
            ...released.map((name) => `:(glob)**/${name}`),
          ]),
        ]
      : []),
    'unfixed=$(git write-tree)',
    ...linters.map(failing),
    '# Shows what the linters have fixed, which the request must do itself.',
    failing('git --no-pager diff --cached --exit-code "$unfixed"'),
  ];
  return [
    '# Stages all that the request changes, as if it were one commit, for the checks of the pre-commit hook.',
    'head=$(git rev-parse HEAD)',
    'git reset --soft "$(git merge-base "$BASE" HEAD)"',
    ...checks.map(failing),
    ...(linters.length > 0 ? linting : []),
    '# This drops all that is not committed, so leave it out if you try these lines in your own clone.',
    'git reset --quiet --hard "$head"',
  ];
}

const checkScript = (ci: Choices['ci'], parts: string[][]): string[] =>
  [
    [
      ...(ci === 'gitlab' ? toLines(gitlabRange) : []),
      'PATH="node_modules/.bin:$PWD/node_modules/.bin:$PATH"',
      'status=0',
    ],
    ...parts.filter((lines) => lines.length > 0),
    ['test "$status" = 0'],
  ].flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines));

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

  const earlier = draft.text(path) ?? '';
  const { node, install } = jobToolchain(draft, earlier);
  const title = messages.check ? titleCheck(draft.project, choices.ci, earlier) : NO_TITLE_CHECK;
  const needsScript = !draft.isUsers(path);
  const checks = [
    ...(needsScript ? newPackagesCommands(draft, claims, choices, linting, node) : []),
    ...pipelineCommands(draft, choices),
  ];
  const script = checkScript(choices.ci, [
    [...messageCheckLines(draft, messages), ...title.lines],
    stagedLines(draft, checks, lintCommands(draft, linting, choices.ci === 'github')),
  ]);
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
    CHECK: inProject(script),
    EVENTS: title.events,
    TITLE: title.variables,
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
