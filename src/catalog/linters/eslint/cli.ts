// Options: https://eslint.org/docs/user-guide/command-line-interface
import { options, wholeFolder, type CommandLine } from '../shared/cli.ts';
import { WRAPPERS } from './wrappers.ts';

export const cli: CommandLine = {
  options: {
    verdict: `global= env= parser= plugin= rule= flag= max-warnings= no-config-lookup no-eslintrc
      no-ignore no-inline-config report-unused-disable-directives report-unused-inline-configs=
      report-unused-disable-directives-severity= pass-on-unpruned-suppressions exit-on-fatal-error`,
    withPath:
      'config|c= rulesdir= resolve-plugins-relative-to= parser-options= suppressions-location=',
    scope: 'ignore-path= ignore-pattern=',
    // --max-warnings counts the warnings that --quiet hides.
    output: 'quiet format|f= output-file|o= color no-color debug stats concurrency=',
    setByHook: `ext= fix no-fix fix-dry-run fix-type= no-warn-ignored no-error-on-unmatched-pattern
      pass-on-no-patterns`,
    cache: 'cache no-cache cache-file= cache-location= cache-strategy=',
    noRun: `help|h version|v init env-info inspect-config print-config= mcp stdin stdin-filename=
      suppress-all suppress-rule= prune-suppressions`,
  },
  configOption: '--config',
  fixing: ['--fix'],
  stricter: options('max-warnings report-unused-disable-directives report-unused-inline-configs'),
  alike: [options('report-unused-disable-directives report-unused-disable-directives-severity')],
  // With an .eslintrc it checks nothing unless it is given paths.
  impliedPaths: (named, config) =>
    /eslintrc|package\.json$/.test(config?.path ?? '') ? [] : wholeFolder(named),
  wrappers: WRAPPERS,
};
