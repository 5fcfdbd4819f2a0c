// Every option once: the parser, the help text and the preset reader all go by this table.
import { CHECK_NAMES } from '../../catalog/checks/index.ts';
import { LINTER_NAMES } from '../../catalog/linters/index.ts';
import { MANAGER_COMMANDS, type ManagerCommand } from '../../catalog/package-managers/index.ts';
import {
  CI_PROVIDERS,
  COMMIT_PROMPTS,
  COMMIT_STYLES,
  PROMPT_LANGUAGES,
  SCOPES,
  type Requested,
} from '../../model/choices.ts';

export const SUBCOMMANDS = ['doctor', 'rehearse', 'remove'] as const;
export type CommandName = 'setup' | (typeof SUBCOMMANDS)[number];

export interface Options extends Requested {
  yes?: boolean;
  cwd?: string;
  pm?: ManagerCommand;
  preset?: string;
  dryRun?: boolean;
  json?: boolean;
  debug?: boolean;
  fix?: boolean;
  strict?: boolean;
  help?: boolean;
  version?: boolean;
}

export interface Flag {
  key: keyof Options;
  /** A `switch` also has a `--no-` form. */
  type: 'flag' | 'switch' | 'value' | 'list';
  short?: string;
  placeholder?: string;
  values?: readonly string[];
  /** `none` stands for the empty list, as it does wherever there are `values`. */
  canBeEmpty?: boolean;
  help: string;
  /** The one command that takes it. Those of set-up that are choices may be in a preset. */
  only?: CommandName;
}

const choice = (option: Flag): Flag => ({ ...option, only: 'setup' });

export const OPTIONS: Flag[] = [
  {
    key: 'yes',
    type: 'flag',
    short: 'y',
    help: 'Ask nothing; use what was detected and the defaults',
  },
  { key: 'cwd', type: 'value', placeholder: 'dir', help: 'The project folder' },
  { key: 'pm', type: 'value', values: MANAGER_COMMANDS, help: 'The package manager' },
  choice({
    key: 'linters',
    type: 'list',
    values: LINTER_NAMES,
    help: 'The linters to wire, in place of those found',
  }),
  choice({
    key: 'scope',
    type: 'value',
    values: SCOPES,
    help: 'Lint what the scripts do (default), or every file type',
  }),
  choice({
    key: 'exclude',
    type: 'list',
    canBeEmpty: true,
    help: 'Folders and globs that no linter gets, or none',
  }),
  choice({ key: 'commitlint', type: 'switch', help: 'Check commit messages (on by default)' }),
  choice({
    key: 'commitPrompt',
    type: 'value',
    values: COMMIT_PROMPTS,
    help: 'The prompt behind the commit script',
  }),
  choice({
    key: 'commitPromptLang',
    type: 'value',
    values: PROMPT_LANGUAGES,
    placeholder: 'lang',
    help: 'Its language',
  }),
  choice({ key: 'emoji', type: 'switch', help: 'The prompt puts an emoji after the colon' }),
  choice({
    key: 'commitStyle',
    type: 'value',
    values: COMMIT_STYLES,
    help: '"fix: text" or "[Fix] Text"',
  }),
  choice({ key: 'commitTypes', type: 'list', help: 'The allowed types' }),
  choice({ key: 'commitlintExtends', type: 'value', help: 'A shared commitlint config to extend' }),
  choice({
    key: 'checks',
    type: 'list',
    values: CHECK_NAMES,
    help: 'Extra checks, in place of the earlier ones',
  }),
  choice({
    key: 'addChecks',
    type: 'list',
    values: CHECK_NAMES,
    help: 'Extra checks to add, where they fit the repo',
  }),
  choice({ key: 'warnOnly', type: 'switch', help: 'Linters fix and report, but do not block' }),
  choice({ key: 'migrate', type: 'flag', help: 'Convert an older hook manager or config format' }),
  choice({
    key: 'docs',
    type: 'switch',
    help: 'Explain the hooks in CONTRIBUTING.md and AGENTS.md',
  }),
  choice({
    key: 'ci',
    type: 'value',
    values: CI_PROVIDERS,
    help: 'Add a pipeline that repeats the checks',
  }),
  choice({
    key: 'rehearsal',
    type: 'switch',
    help: 'Try the linters on the tracked files (on by default)',
  }),
  {
    key: 'preset',
    type: 'value',
    placeholder: 'source',
    only: 'setup',
    help: 'Read the choices from a JSON file or an installed package',
  },
  {
    key: 'fix',
    type: 'flag',
    only: 'doctor',
    help: 'With doctor: repair what can be repaired safely',
  },
  {
    key: 'strict',
    type: 'flag',
    only: 'doctor',
    help: 'With doctor: exit with 1 on a warning too',
  },
  { key: 'dryRun', type: 'flag', help: 'Print the plan as a diff and change nothing' },
  { key: 'install', type: 'switch', help: 'Run the package manager (on by default)' },
  { key: 'json', type: 'flag', help: 'Print one JSON object on stdout' },
  { key: 'debug', type: 'flag', help: 'Log each program and decision on stderr' },
  { key: 'help', type: 'flag', short: 'h', help: 'Show this help' },
  { key: 'version', type: 'flag', short: 'v', help: 'Show the version' },
];

export const PRESET_OPTIONS = OPTIONS.filter(
  ({ key, only }) => key === 'pm' || (only === 'setup' && key !== 'preset'),
);

export const flagName = ({ key }: Flag): string =>
  key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
