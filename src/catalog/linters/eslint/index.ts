import { printArea } from '../../../formats/file-sets/to-globs.ts';
import { ignoreLine } from '../../../formats/file-sets/ignore-file.ts';
import { atLeast } from '../../../formats/versions.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { RehearsalTask } from '../../../model/rehearsal.ts';
import { eslintCommandLine } from './cli.ts';
import { eslintAbilities, isFlat, skipsFolder } from './config.ts';
import { flagIf, optionValue, rootIgnoreFlags, type Call, type Linter } from '../shared/linter.ts';
import { readEslintJson } from '../shared/reports.ts';

const hidesIgnored = (facts: LinterFacts): boolean =>
  isFlat(facts) && atLeast(facts.version, '8.51');

/** The limit on warnings, where ESLint would count its notice for an ignored file against it. */
function limitToCountApart(facts: LinterFacts): string | undefined {
  const limit = optionValue(facts, '--max-warnings');
  return limit === '-1' || hidesIgnored(facts) ? undefined : limit;
}

function command(facts: LinterFacts, { mode, flags }: Call): string[] {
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
  aliases: ['next lint', 'ng lint', 'vue-cli-service lint', 'expo lint', 'eslint_d'],
  configFile: /^(eslint\.config\.[cm]?[jt]s|\.eslintrc(\.(c?js|json|ya?ml))?)$/,
  manifestKey: 'eslintConfig',
  oldConfigs: { outrankedSince: '8.23', keptBy: { ESLINT_USE_FLAT_CONFIG: 'false' } },
  ignoreFile: '.eslintignore',
  readsIgnoreFile: (facts) => (isFlat(facts) ? 'never' : undefined),
  skipsBy: (area, facts) => [
    '--ignore-pattern',
    isFlat(facts) ? printArea(area) : ignoreLine(area),
  ],
  skipsFolder,
  suppressions: {
    file: 'eslint-suppressions.json',
    option: '--suppressions-location',
    since: '9.24',
    command: '--suppress-all',
  },
  deletesCache: true,
  runsBelowConfig: true,
  sharesRules: true,
  cli: eslintCommandLine,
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
  // Paths in a config, such as parserOptions.project, depend on the folder that it is run from.
  findsConfigPerFile: (facts, scripts) =>
    (!isFlat(facts) || atLeast(facts.version, '10')) &&
    !scripts.some((script) => /\b(eslint|next lint)\b/.test(script)),
  passesOverOthers: hidesIgnored,
  abilities: eslintAbilities,
  command,
  probe: (_facts, file, flags) => ({ args: [...flags, '--print-config', file] }),
};
