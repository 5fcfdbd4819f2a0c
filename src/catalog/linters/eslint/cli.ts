import { wholeFolder, type CommandLine } from '../shared/cli.ts';
import { ESLINT_FRONTS } from './wrappers.ts';

export const eslintCommandLine: CommandLine = {
  options: {
    verdict: `global= env= parser= plugin= rule= flag= max-warnings= no-config-lookup no-eslintrc
      no-ignore no-inline-config report-unused-disable-directives report-unused-inline-configs=
      report-unused-disable-directives-severity= pass-on-unpruned-suppressions exit-on-fatal-error`,
    located:
      'config|c= rulesdir= resolve-plugins-relative-to= parser-options= suppressions-location=',
    scope: 'ignore-path= ignore-pattern=',
    // --max-warnings counts the warnings that --quiet hides.
    output: 'quiet format|f= output-file|o= color no-color debug stats concurrency=',
    mode: `ext= fix no-fix fix-dry-run fix-type= no-warn-ignored no-error-on-unmatched-pattern
      pass-on-no-patterns`,
    cache: 'cache no-cache cache-file= cache-location= cache-strategy=',
    noRun: `help|h version|v init env-info inspect-config print-config= mcp stdin stdin-filename=
      suppress-all suppress-rule= prune-suppressions`,
  },
  configOption: '--config',
  fixing: ['--fix'],
  // With an .eslintrc it checks nothing unless it is given paths.
  impliedPaths: (named, config) =>
    /eslintrc|package\.json$/.test(config?.path ?? '') ? [] : wholeFolder(named),
  fronts: ESLINT_FRONTS,
};
