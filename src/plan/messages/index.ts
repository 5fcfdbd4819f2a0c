// Commit messages: commitlint and the commit prompt.

export {
  CONVENTIONAL,
  allowedTypes,
  exampleMessage,
  hasOwnMessageRule,
  planCommitlint,
  type MessageCheck,
} from './commitlint.ts';
export { PROMPTS, PROMPT_SCRIPT_NAMES, planPrompt, type Prompt } from './prompt.ts';
