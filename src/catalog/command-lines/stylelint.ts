import type { CommandLine } from '../linters/shared/cli.ts';

export const stylelintCommandLine: CommandLine = {
  isLoose: true,
  options: {
    // --max-warnings does not count the warnings that --quiet hides.
    verdict: `quiet|q max-warnings|mw= custom-syntax= syntax|s= validate ignore-disables|id
      disable-default-ignores|di report-needless-disables|rd report-invalid-scope-disables|risd
      report-descriptionless-disables|rdd report-unscoped-disables|rud`,
    located: 'config|c= config-basedir= suppress-location=',
    scope: 'ignore-path|i= ignore-pattern|ip=',
    output: `formatter|f= custom-formatter= output-file|o= color quiet-deprecation-warnings
      compute-edit-info|cei`,
    mode: 'fix=?strict,lax,true,false allow-empty-input|aei',
    cache: 'cache cache-location= cache-strategy=',
    omitted: 'globby-options|go=',
    noRun: 'help|h version|v print-config stdin stdin-filename= suppress=?',
  },
  configOption: '--config',
  fixing: ['--fix'],
  skipsDotFiles: true,
};
