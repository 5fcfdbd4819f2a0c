import { options, type CommandLine } from '../linters/shared/cli.ts';

export const prettierCommandLine: CommandLine = {
  isLoose: true,
  options: {
    verdict: `arrow-parens= bracket-same-line bracket-spacing embedded-language-formatting=
      end-of-line= experimental-operator-position= experimental-ternaries jsx-single-quote
      html-whitespace-sensitivity= jsx-bracket-same-line object-wrap= parser= print-width= semi
      prose-wrap= quote-props= single-attribute-per-line single-quote tab-width= trailing-comma=
      use-tabs vue-indent-script-and-style config-precedence= no-config editorconfig
      with-node-modules check-ignore-pragma insert-pragma require-pragma range-start= range-end=
      no-plugin-search experimental-cli`,
    located: 'config= plugin= plugin-search-dir=',
    scope: 'ignore-path=',
    output: 'color log-level= loglevel= cursor-offset=',
    mode: 'write|w check|c list-different|l ignore-unknown|u error-on-unmatched-pattern',
    cache: 'cache cache-location= cache-strategy=',
    noRun: `help|h=? version|v find-config-path= file-info= support-info stdin stdin-filepath=
      debug-check`,
  },
  configOption: '--config',
  fixing: ['--write'],
  needsOneOf: options('write check list-different'),
};
