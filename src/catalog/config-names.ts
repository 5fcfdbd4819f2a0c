// Where lint-staged, commitlint and the commit prompts look for their configs.
const suffixed = (stem: string, suffixes: string[]): string[] =>
  suffixes.map((suffix) => stem + suffix);
const DATA = ['', '.json', '.yaml', '.yml'];
const CODE = ['.js', '.cjs', '.mjs', '.ts', '.cts', '.mts'];

export interface ConfigNames {
  key: string;
  files: string[];
  generated: string;
}

export const LINT_STAGED: ConfigNames = {
  key: 'lint-staged',
  files: [
    ...suffixed('.lintstagedrc', [...DATA, ...CODE]),
    ...suffixed('lint-staged.config', CODE),
  ],
  generated: '.lintstagedrc.json',
};

export const COMMITLINT: ConfigNames = {
  key: 'commitlint',
  files: [...suffixed('.commitlintrc', [...DATA, ...CODE]), ...suffixed('commitlint.config', CODE)],
  generated: '.commitlintrc.json',
};

export const PROMPT_CONFIGS = ['.czrc', '.cz.json', ...suffixed('cz.config', CODE)];

/** Another prompt of that name: https://commitizen-tools.github.io/commitizen/config/configuration_file */
export const PYTHON_COMMITIZEN = /^\.?cz\.(toml|yaml)$/;

export const SECRETLINT_CONFIGS = suffixed('.secretlintrc', [...DATA, ...CODE]);

/** Scripts that the hooks call, relative to the project. */
export const CHECKS_DIR = '.husky/checks';

export const CONTRIBUTING_FILES = [
  'CONTRIBUTING.md',
  'Contributing.md',
  'contributing.md',
  '.github/CONTRIBUTING.md',
  'docs/CONTRIBUTING.md',
];

/** https://agents.md */
export const AGENTS_MD = 'AGENTS.md';

/** Instructions and settings for coding agents, which make their commits in new worktrees. */
export const AGENT_FILES = [
  AGENTS_MD,
  'CLAUDE.md',
  'GEMINI.md',
  '.claude',
  '.codex',
  '.cursor',
  '.cursorrules',
  '.github/copilot-instructions.md',
];

/** Files besides package.json that may call a tool or a script. */
export const AUTOMATION_FILE =
  /^(\.github\/(workflows|actions)\/.*\.ya?ml|\.gitlab\/.*\.ya?ml|\.gitlab-ci\.yml|\.travis\.yml|\.circleci\/config\.yml|azure-pipelines\.yml|bitbucket-pipelines\.yml|Jenkinsfile|Makefile)$/;
