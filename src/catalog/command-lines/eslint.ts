import { listsUnder } from '../../formats/config-text.ts';
import { options, wholeFolder, type CommandLine, type Front } from './command-line.ts';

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

export const eslintCommandLine: CommandLine = {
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
