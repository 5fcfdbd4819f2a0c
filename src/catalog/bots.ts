/** Services that open pull requests with messages of their own. */
export const BOTS = [
  {
    title: 'Dependabot',
    author: 'dependabot',
    files: ['.github/dependabot.yml', '.github/dependabot.yaml'],
  },
  {
    title: 'Renovate',
    author: 'renovate',
    manifestKey: 'renovate',
    files: ['', '.github/', '.gitlab/']
      .flatMap((folder) => [`${folder}renovate.json`, `${folder}renovate.json5`])
      .concat('.renovaterc', '.renovaterc.json', '.renovaterc.json5'),
  },
];

/** Matches a commit's `name <email>`. */
export const BOT_AUTHOR = /\[bot\]|\b(dependabot|renovate|greenkeeper|github-actions)\b|[- ]bot\b/i;
