export const COMMIT_PROMPTS = ['czg', 'commitizen', 'none'] as const;
export const PROMPT_LANGUAGES = ['en', 'zh'] as const;
export const COMMIT_STYLES = ['conventional', 'bracket'] as const;
export const SCOPES = ['scripts', 'all'] as const;
export const CI_PROVIDERS = ['github', 'gitlab', 'none'] as const;

export interface Choices {
  linters: string[];
  /** Whether the pre-commit hook runs lint-staged. The user's own config needs no linter of ours. */
  lintStaged: boolean;
  /** Whether a linter gets what the repo's scripts give it, or every file type that it reads. */
  scope: (typeof SCOPES)[number];
  /** Folders and globs that no linter gets. */
  exclude: string[];
  commitlint: boolean;
  commitPrompt: (typeof COMMIT_PROMPTS)[number];
  commitPromptLang: (typeof PROMPT_LANGUAGES)[number];
  emoji: boolean;
  commitStyle: (typeof COMMIT_STYLES)[number];
  /** Empty for the style's own. */
  commitTypes: string[];
  /** A shared commitlint config. Empty for none. */
  commitlintExtends: string;
  checks: string[];
  warnOnly: boolean;
  docs: boolean;
  ci: (typeof CI_PROVIDERS)[number];
  migrate: boolean;
  install: boolean;
  /** Whether set-up tries the linters on the tracked files. */
  rehearsal: boolean;
}

/** What flags, a preset or the wizard asked for. */
export interface Requested extends Partial<Omit<Choices, 'lintStaged'>> {
  /** Checks to have beside the others, where they fit the repo. */
  addChecks?: string[];
}

export interface Decision {
  choices: Choices;
  /** What a flag, a preset or an answer named. If that cannot be had, a note says why. */
  requested: Requested;
  /** What the repo had before, so that the plan can take out what is no longer wanted. */
  earlier: Partial<Choices>;
  /** A teammate's first run in a clone, which asks for nothing new. */
  onlyInstalls: boolean;
}

export const DEFAULTS: Choices = {
  linters: [],
  lintStaged: false,
  scope: 'scripts',
  exclude: [],
  commitlint: true,
  commitPrompt: 'czg',
  commitPromptLang: 'en',
  emoji: false,
  commitStyle: 'conventional',
  commitTypes: [],
  commitlintExtends: '',
  checks: [],
  warnOnly: false,
  docs: false,
  ci: 'none',
  migrate: false,
  install: true,
  rehearsal: true,
};
