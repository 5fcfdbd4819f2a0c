// What a team shares: the section in CONTRIBUTING.md and the pipeline.
import type { Choices } from '../../model/choices.ts';
import type { Draft } from '../draft/index.ts';
import { earlierProvider } from './ci.ts';
import { hasDocsSection } from './docs.ts';

export { noteCommittingWorkflows } from './committing-workflows.ts';
export { loneMergeRequestJob, pipelinePaths, planCi } from './ci.ts';
export { docsPaths, planDocs, takeOutDocs } from './docs.ts';

export const earlierTeamChoices = (repo: Draft): Pick<Choices, 'docs' | 'ci'> => ({
  docs: hasDocsSection(repo),
  ci: earlierProvider(repo),
});
