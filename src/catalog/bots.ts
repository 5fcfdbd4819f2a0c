/**
 * Matches a commit's author, name and address, in any case. It is written for `grep -E` too.
 * GitHub's apps have `[bot]` in their name, but Copilot may sign with its address alone.
 */
export const BOT_AUTHOR = String.raw`\[bot\]|[-_ ]bot\b|copilot@|dependabot|renovate|github-actions`;
