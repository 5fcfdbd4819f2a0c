// What a team shares: the section in CONTRIBUTING.md and the pipeline.

export { earlierProvider, pipelinePaths, planCi } from './ci.ts';
export { docsPath, hasDocsSection, planDocs, writeDocsSection } from './docs.ts';
