import maxWarnings from '../../../templates/checks/max-warnings.sh?raw';
import { atLeast } from '../../formats/versions.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import type { RehearsalTask } from '../../model/rehearsal.ts';
import { CHECKS_DIR } from '../config-names.ts';
import { eslintCommandLine } from '../command-lines/eslint.ts';
import { eslintAbilities, isFlat } from './eslint-config.ts';
import { flagIf, optionValue, rootIgnoreFlags, type Call, type Linter } from './linter.ts';
import { readEslintJson } from './reports.ts';

function command(facts: LinterFacts, { mode, flags, pathTo }: Call): string[] {
  const { run, version } = facts;
  const flat = isFlat(facts);
  const limit = optionValue(facts, '--max-warnings');
  const hidesIgnored = flat && atLeast(version, '8.51');
  // Where the script lets warnings stand, --quiet keeps --fix from rewriting them.
  const sparesWarnings = mode === 'fix' && run && !run.fixesWarnings && limit !== '0';
  const countsApart = limit !== undefined && limit !== '-1' && !hidesIgnored;
  const kept = countsApart ? flags.toSpliced(flags.lastIndexOf('--max-warnings'), 2) : flags;
  return [
    ...flagIf(countsApart, 'sh', pathTo(`${CHECKS_DIR}/max-warnings.sh`), limit ?? ''),
    'eslint',
    ...flagIf(mode === 'fix', '--fix'),
    ...flagIf(sparesWarnings && !countsApart, '--quiet'),
    ...flagIf(hidesIgnored, '--no-warn-ignored'),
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
  ignoreFile: '.eslintignore',
  sharesRules: true,
  cli: eslintCommandLine,
  checkMode: {
    args: (args, task, scratch) => [
      ...args,
      ...flagIf(triesFixes(task), '--fix-dry-run'),
      // Without a cache of its own to look for, it deletes the user's.
      ...['--format', 'json', '--cache-location', `${scratch}/eslint`],
    ],
    read: (output, task) =>
      readEslintJson(output, triesFixes(task)).map((problem) => ({
        ...problem,
        isFixable: problem.isFixable && !(problem.isWarning && task.sparesWarnings),
      })),
  },
  scripts: { 'max-warnings.sh': maxWarnings },
  // Paths in a config, such as parserOptions.project, depend on the folder that it is run from.
  findsConfigPerFile: (facts, scripts) =>
    (!isFlat(facts) || atLeast(facts.version, '10')) &&
    !scripts.some((script) => /\b(eslint|next lint)\b/.test(script)),
  abilities: eslintAbilities,
  command,
  probe: (_facts, file, flags) => ({ args: [...flags, '--print-config', file] }),
};
