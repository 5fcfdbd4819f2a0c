import maxWarnings from '../../../templates/checks/max-warnings.sh?raw';
import { listsUnder } from '../../formats/config-text.ts';
import { atLeast } from '../../formats/versions.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import type { RehearsalTask } from '../../model/rehearsal.ts';
import { CHECKS_DIR } from '../config-names.ts';
import { options, wholeFolder, type CommandLine, type Front } from './command-line.ts';
import { eslintAbilities, isFlat } from './eslint-config.ts';
import { flagIf, optionValue, rootIgnoreFlags, type Call, type Linter } from './linter.ts';
import { readEslintJson } from './reports.ts';

const SOURCE_TYPES = ['--ext', 'js,jsx,ts,tsx'];

/** Their own options name folders. All others are ESLint's. */
const withFolders =
  (usual: string[], more: string[]): Front =>
  (args, { has }) => {
    const own = args.filter((word) => !/^(-d|--dir|--file|--strict|--no-fix)$/.test(word));
    const namesPaths = sortedPaths(own).length > 0;
    return [
      ...more,
      ...own,
      ...(namesPaths
        ? []
        : usual.filter((path) => path === 'src' || path.includes('*') || has(path))),
    ];
  };

const VALUED = options(`config ext global env parser parser-options plugin rule rulesdir fix-type
  resolve-plugins-relative-to ignore-path ignore-pattern max-warnings output-file format cache-file
  cache-location cache-strategy report-unused-disable-directives-severity flag concurrency
  report-unused-inline-configs suppressions-location suppress-rule`);

const sortedPaths = (args: string[]): string[] =>
  args.filter(
    (word, at) =>
      !word.startsWith('-') && ![...VALUED, '-c', '-f', '-o'].includes(args[at - 1] ?? ''),
  );

const cli: CommandLine = {
  aliases: { '-c': '--config', '-f': '--format', '-o': '--output-file', '-v': '--version' },
  valued: VALUED,
  located: options(
    'config rulesdir resolve-plugins-relative-to ignore-path ignore-pattern parser-options suppressions-location',
  ),
  configOption: '--config',
  fixing: ['--fix'],
  fixingLess: options('quiet fix-type'),
  dropped: options(
    'fix-dry-run fix-type stats concurrency no-warn-ignored no-error-on-unmatched-pattern pass-on-no-patterns',
  ),
  noRun: options('inspect-config env-info mcp suppress-all suppress-rule prune-suppressions'),
  // With an .eslintrc it checks nothing unless it is given paths.
  impliedPaths: (named, config) =>
    /eslintrc|package\.json$/.test(config?.path ?? '') ? [] : wholeFolder(named),
  fronts: {
    'next lint': (args, folder) => {
      const dirs = ['js', 'mjs', 'ts'].flatMap((type) =>
        listsUnder('dirs', folder.read(`next.config.${type}`)),
      );
      return withFolders(
        dirs.length > 0 ? dirs : ['app', 'pages', 'components', 'lib', 'src'],
        SOURCE_TYPES,
      )(args, folder);
    },
    'expo lint': withFolders(['src', 'app', 'components'], SOURCE_TYPES),
    'vue-cli-service lint': withFolders(['src', 'tests', '*.js'], ['--ext', 'js,jsx,ts,tsx,vue']),
    'ng lint': (args, { read }) => [
      ...args.filter((word) => /^--(fix|max-warnings=)/.test(word)),
      ...listsUnder('lintFilePatterns', read('angular.json')),
    ],
  },
};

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
  cli,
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
