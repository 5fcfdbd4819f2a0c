import { options, wholeFolder, type CommandLine } from '../linters/shared/cli.ts';

export const ALL_DUTIES = ['lint', 'format', 'assist'];

export const biomeCommandLine: CommandLine = {
  subcommands: {
    check: { duties: ALL_DUTIES },
    ci: { duties: ALL_DUTIES },
    lint: { duties: ['lint'] },
    format: { duties: ['format'] },
  },
  needsSubcommand: true,
  options: {
    // A level above the warnings keeps --error-on-warnings from seeing them.
    verdict: `diagnostic-level= error-on-warnings only= skip= skip-parse-errors skip-errors
      formatter-enabled= linter-enabled= assist-enabled= organize-imports-enabled= enforce-assist=
      format-with-errors= files-max-size= use-editorconfig= indent-style= indent-width= indent-size=
      line-ending= line-width= attribute-position= bracket-same-line= bracket-spacing= expand=
      delimiter-spacing= trailing-newline= jsx-everywhere= jsx-quote-style= quote-style= semicolons=
      quote-properties= trailing-commas= trailing-comma= arrow-parentheses= vcs-enabled=
      vcs-client-kind= vcs-use-ignore-file= vcs-default-branch=
      javascript-*= json-*= css-*= md-*= yaml-*= graphql-*= grit-*= html-*=`,
    located: 'config-path= vcs-root=',
    output: `colors= verbose max-diagnostics= reporter= reporter-file= log-file= log-prefix-name=
      log-path= log-level= log-kind= threads= use-server profile-rules profile-type-inference`,
    mode: 'write fix apply staged changed since= no-errors-on-unmatched files-ignore-unknown=',
    omitted: 'unsafe apply-unsafe',
    noRun: 'help|h version|V stdin-file-path= watch suppress reason=',
  },
  configOption: '--config-path',
  fixing: options('write fix apply apply-unsafe'),
  impliedPaths: wholeFolder,
  fronts: {
    'ultracite check': { lead: ['check'] },
    'ultracite lint': { lead: ['check'] },
    'ultracite fix': { lead: ['check', '--write'] },
    'ultracite format': { lead: ['check', '--write'] },
  },
};
