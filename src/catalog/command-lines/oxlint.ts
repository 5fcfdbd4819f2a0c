import { options, wholeFolder, type CommandLine } from '../linters/shared/cli.ts';

export const oxlintCommandLine: CommandLine = {
  options: {
    verdict: `allow|A= warn|W= deny|D= quiet deny-warnings max-warnings= no-ignore type-aware
      type-check disable-nested-config report-unused-disable-directives
      report-unused-disable-directives-severity= disable-unicorn-plugin disable-oxc-plugin
      disable-typescript-plugin disable-react-plugin import-plugin react-plugin jsdoc-plugin
      jest-plugin vitest-plugin jsx-a11y-plugin nextjs-plugin react-perf-plugin promise-plugin
      node-plugin vue-plugin`,
    located: 'config|c= tsconfig=',
    scope: 'ignore-path= ignore-pattern=',
    output: 'format|f= silent debug= threads=',
    mode: 'fix no-error-on-unmatched-pattern',
    omitted: 'fix-suggestions fix-dangerously',
    noRun: 'help|h version|V init print-config rules lsp',
  },
  configOption: '--config',
  fixing: options('fix fix-suggestions fix-dangerously'),
  impliedPaths: wholeFolder,
};
