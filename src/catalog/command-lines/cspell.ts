import { listsUnder } from '../../formats/config/text.ts';
import type { CommandLine } from '../linters/shared/cli.ts';

export const cspellCommandLine: CommandLine = {
  subcommands: { lint: { duties: [] } },
  otherSubcommands: ['trace', 'check', 'link', 'init', 'suggestions', 'dictionaries'],
  options: {
    verdict: `locale|local= language-id|languageId= dictionary= disable-dictionary= report= dot
      max-file-size= config-search no-config-search gitignore no-gitignore validate-directives
      no-validate-directives default-configuration no-default-configuration
      force-check follow-symlinks glob-symlinks`,
    located: 'config|c= root|r= stop-config-search-at=',
    scope: 'exclude|e= gitignore-root=',
    output: `verbose|v silent|s quiet unique|u words-only|wordsOnly progress no-progress summary
      no-summary issues no-issues relative no-relative show-context show-suggestions color no-color
      no-show-suggestions fail-fast no-fail-fast continue-on-error issue-template= reporter= debug
      issues-summary-report show-perf-summary`,
    mode: 'must-find-files no-must-find-files exit-code',
    cache: 'cache no-cache cache-reset cache-strategy= cache-location= cache-format=',
    omitted: 'file=*',
    lenient: 'no-exit-code',
    noRun: 'help|h version|V file-list=*',
  },
  configOption: '--config',
  impliedPaths: (named, config) =>
    named.length > 0 ? [] : listsUnder('files', config?.rules ?? ''),
  skipsDotFiles: true,
};
