// A squash merge makes the request's title the commit message, so the job checks that too.
import type { Choices } from '../../model/choices.ts';
import type { Project } from '../../model/project.ts';

/** GitHub ends the message of a squash merge with the request's number. On GitLab, a template can. */
const SQUASHED = / \([#!]\d+\)$/;
const GITHUB_TITLE = 'TITLE: ${{ github.event.pull_request.title }}';
const ON_GITLAB_SQUASH = '[ "${CI_MERGE_REQUEST_SQUASH_ON_MERGE-}" = true ]';
const IN_GITLAB_REQUEST = '[ -n "${CI_MERGE_REQUEST_TITLE-}" ]';

export interface TitleCheck {
  /** For GitHub's `on:` and `env:`. */
  events: string[];
  variables: string[];
  /** They call the job's `check_message <author> <message>`. */
  lines: string[];
}

function squashes({ commits: { headers } }: Project): boolean {
  const count = headers.filter((header) => SQUASHED.test(header)).length;
  return count >= 2 && count >= headers.length / 3;
}

export const NO_TITLE_CHECK: TitleCheck = {
  events: ['on: pull_request'],
  variables: [],
  lines: [],
};

/** What the earlier job did stays, or a run in a shallow clone would take it out. */
export function titleCheck(project: Project, ci: Choices['ci'], earlierJob: string): TitleCheck {
  const isUsual =
    squashes(project) ||
    [GITHUB_TITLE, IN_GITLAB_REQUEST].some((line) => earlierJob.includes(line));
  const why = '# A squash merge makes the title the message.';
  if (ci === 'gitlab') {
    const call = 'check_message "${GITLAB_USER_LOGIN-}" "${CI_MERGE_REQUEST_TITLE#Draft: }"';
    const condition = isUsual ? IN_GITLAB_REQUEST : ON_GITLAB_SQUASH;
    return { ...NO_TITLE_CHECK, lines: [why, `if ${condition}; then`, `  ${call}`, 'fi'] };
  }
  if (!isUsual) return NO_TITLE_CHECK;
  return {
    events: ['on:', '  pull_request:', '    types: [opened, edited, reopened, synchronize]'],
    // Through a variable, no title can be taken for code.
    variables: [GITHUB_TITLE, 'AUTHOR: ${{ github.event.pull_request.user.login }}'],
    lines: [why, 'check_message "$AUTHOR" "$TITLE"'],
  };
}
