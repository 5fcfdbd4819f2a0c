// Config lookup: https://github.com/eslint/eslint/blob/main/docs/src/use/configure/configuration-files.md
// Ignored files: https://github.com/eslint/eslint/blob/main/docs/src/use/configure/ignore.md
// Asking it: https://eslint.org/docs/latest/integrate/nodejs-api#-eslintispathignoredfilepath
// Suppressions: https://github.com/eslint/eslint/blob/main/docs/src/use/suppressions.md
import fileTypesScript from '../../../../templates/eslint-file-types.cjs?raw';
import { ignoreLine, printPattern } from '../../../formats/file-sets/index.ts';
import { atLeast } from '../../../formats/versions.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { RehearsalTask } from '../../../model/rehearsal.ts';
import { cli } from './cli.ts';
import { eslintAbilities, hidesIgnored, isFlat, skipsFolder, surelyTakes } from './config.ts';
import {
  flagIf,
  optionValue,
  rootIgnoreFlags,
  type TaskOptions,
  type Linter,
} from '../shared/linter.ts';
import { readEslintJson } from '../shared/reports.ts';

/** The limit on warnings, where ESLint would count its notice for an ignored file against it. */
function limitToCountApart(facts: LinterFacts): string | undefined {
  const limit = optionValue(facts, '--max-warnings');
  return limit === '-1' || hidesIgnored(facts) ? undefined : limit;
}

function command(facts: LinterFacts, { mode, flags }: TaskOptions): string[] {
  const { run, version } = facts;
  const flat = isFlat(facts);
  const kept = flags.filter(
    (flag, at) => !limitToCountApart(facts) || ![flag, flags[at - 1]].includes('--max-warnings'),
  );
  return [
    'eslint',
    ...flagIf(mode === 'fix', '--fix'),
    ...flagIf(hidesIgnored(facts), '--no-warn-ignored'),
    ...(flat ? [] : rootIgnoreFlags(facts)),
    // With flat config, --ext is what makes ESLint accept these types.
    ...flagIf(flat && atLeast(version, '9.21') && run?.types, '--ext', String(run?.types)),
    ...kept,
  ];
}

/** With --quiet, the report of a dry run leaves out the files that it would fix. */
const triesFixes = ({ fixes, sparesWarnings }: RehearsalTask): boolean => fixes && !sparesWarnings;

export const eslint: Linter = {
  name: 'eslint',
  title: 'ESLint',
  package: 'eslint',
  bin: 'eslint',
  aliases: ['next lint', 'ng lint', 'vue-cli-service lint', 'expo lint', 'eslint_d', 'ultracite'],
  configFile: /^(eslint\.config\.[cm]?[jt]s|\.eslintrc(\.(c?js|json|ya?ml))?)$/,
  manifestKey: 'eslintConfig',
  oldConfigs: { outrankedSince: '8.23', keptBy: { ESLINT_USE_FLAT_CONFIG: 'false' } },
  ignoreFile: '.eslintignore',
  readsIgnoreFile: (facts) => (isFlat(facts) ? 'never' : undefined),
  skipsBy: (pattern, facts) => [
    '--ignore-pattern',
    isFlat(facts) ? printPattern(pattern) : ignoreLine(pattern),
  ],
  skipsFolder,
  suppressions: {
    file: 'eslint-suppressions.json',
    option: '--suppressions-location',
    record: { since: '9.24', args: ['--suppress-all'] },
  },
  deletesCache: true,
  cwd: {
    mayStart: 'below its config',
    // A config that a package's own script uses may count on that folder in ways that we cannot see.
    findsConfigPerFile: (facts, hasScript) =>
      (!isFlat(facts) || atLeast(facts.version, '10')) && !hasScript,
    isReadBy: /\/resolver\b|tailwind|plugin[-:/]@?next|config-next|["']next["'/]/,
  },
  sharesRules: true,
  cli,
  checkMode: {
    args: (args, task, scratch) => [
      ...args,
      ...flagIf(triesFixes(task), '--fix-dry-run'),
      // Without a cache of its own to look for, it deletes the user's.
      ...['--format', 'json', '--cache-location', `${scratch}/eslint`],
    ],
    // typescript-eslint does this itself for --fix only. Otherwise fixed text loses its imports' types.
    env: (task): Record<string, string> =>
      triesFixes(task) ? { TSESTREE_SINGLE_RUN: 'false' } : {},
    read: (output, task) =>
      readEslintJson(output, triesFixes(task)).map((problem) => ({
        ...problem,
        isFixable: problem.isFixable && !(problem.isWarning && task.sparesWarnings),
      })),
  },
  scriptOptions(facts) {
    const limit = limitToCountApart(facts);
    return flagIf(limit, `--max-warnings=${limit}`);
  },
  fileTypesScript,
  surelyTakes,
  abilities: eslintAbilities,
  command,
  probe: (_facts, file, flags) => ({ args: [...flags, '--print-config', file] }),
};
