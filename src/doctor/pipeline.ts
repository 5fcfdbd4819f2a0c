// Does the generated job leave the team's merge gate as it was?
import { loneMergeRequestJob } from '../plan/team/index.ts';
import { when, type Examination } from './finding.ts';
import { setUpAgain } from './set-up-again.ts';

export const examinePipeline: Examination = (repo) => {
  const path = loneMergeRequestJob(repo);
  return when(path, () => ({
    id: 'pipeline-bypasses-tests',
    severity: 'warning',
    where: path ?? '',
    cause:
      'Its job may be the only one in merge request pipelines. GitLab then judges a request by it alone, and failing tests can be merged.',
    cure: 'Give the job "stage: .post" and a rule for branches, as set-up does now.',
    fix: repo.unedited.has(path ?? '') ? setUpAgain(repo.project) : undefined,
  }));
};
