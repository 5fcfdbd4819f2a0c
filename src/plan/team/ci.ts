// The server-side gate: the same linters in check mode, and commitlint on the request's commits.
import github from '../../../templates/ci/github.yml?raw';
import gitlab from '../../../templates/ci/gitlab.yml?raw';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { quote } from '../../formats/shell.ts';
import { fill, indent } from '../../formats/text.ts';
import { majorOf } from '../../formats/versions.ts';
import type { Choices } from '../../model/choices.ts';
import { noClaims, type Claims, type Draft } from '../draft/index.ts';
import { lintCheckLines, type Linting } from '../lint/index.ts';
import { messageCheckLines, type Messages } from '../messages/index.ts';

const GITLAB_MAIN = '.gitlab-ci.yml';
const OLDEST_NODE = 20;

const jobName = ({ project }: Draft): string =>
  ['commit-checks', ...(project.main.dir.match(/\w+/g) ?? [])].join('-');

const githubPath = (draft: Draft): string => `.github/workflows/${jobName(draft)}.yml`;
const gitlabIncludePath = (draft: Draft): string => `.gitlab/${jobName(draft)}.yml`;

export const pipelinePaths = (draft: Draft): string[] => [
  githubPath(draft),
  gitlabIncludePath(draft),
];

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
    'PATH="node_modules/.bin:$PWD/node_modules/.bin:$PATH"',
    'changed() { git diff -z --name-only --diff-filter=d --relative "$BASE...HEAD" -- "$@"; }',
    'status=0',
    ...lintCheckLines(draft, linting, choices.ci === 'github'),
    ...messageCheckLines(draft, messages, '"$BASE"', 'HEAD'),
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
  const { main, node, packageManager } = draft.project;
  const includesGitlab =
    draft.isUsers(GITLAB_MAIN) || draft.text(gitlabIncludePath(draft)) !== undefined;
  const gitlabPath = includesGitlab ? gitlabIncludePath(draft) : GITLAB_MAIN;
  const path = choices.ci === 'github' ? githubPath(draft) : gitlabPath;

  // Without a pinned Node, each teammate's own would otherwise rewrite the file.
  const earlierNode =
    !node.declared && /node(?:-version: |:)(\d+)/.exec(draft.text(path) ?? '')?.[1];
  const { ci } = PACKAGE_MANAGERS[packageManager.name];
  const inProject = (lines: string[]): string[] =>
    main.dir === '' ? lines : ['(', ...indent([`cd ${quote(`./${main.dir}`)}`, ...lines]), ')'];
  const text = fill(choices.ci === 'github' ? github : gitlab, {
    JOB: jobName(draft),
    NODE: earlierNode || String(Math.max(majorOf(node.declared ?? node.running) ?? 0, OLDEST_NODE)),
    INSTALL: inProject([...ci.setup(packageManager.pinnedVersion), ci.install]),
    CHECK: inProject(checkScript(draft, choices, linting, messages)),
  });

  if (!draft.generate(claims, path, text))
    draft.note(`${path} is yours, so it was not overwritten.`);
  else if (path === gitlabIncludePath(draft) && !draft.text(GITLAB_MAIN)?.includes(path)) {
    draft.note(
      `${GITLAB_MAIN} is yours. To run the new job, add "- local: ${path}" under its "include:".`,
    );
  }
  return claims;
}
