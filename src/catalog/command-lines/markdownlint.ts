import { listsUnder } from '../../formats/config/text.ts';
import { hasOption } from '../linters/shared/arguments.ts';
import type { CommandLine } from '../linters/shared/cli.ts';

export const markdownlintCommandLine: CommandLine = {
  options: {
    verdict: 'configPointer= dot|d enable=* disable=*',
    located: 'config|c= rules|r=',
    scope: 'ignore|i= ignore-path|p=',
    output: 'json|j output|o= quiet|q',
    mode: 'fix|f',
    noRun: 'help|h version|V stdin|s',
  },
  configOption: '--config',
  fixing: ['--fix'],
  skipsDotFiles: true,
};

export const markdownlintCli2CommandLine: CommandLine = {
  options: {
    verdict: 'configPointer=',
    located: 'config=',
    mode: 'fix no-globs',
    noRun: 'help format',
  },
  configOption: '--config',
  fixing: ['--fix'],
  impliedPaths: (_named, config, options) =>
    hasOption(options, ['--no-globs']) ? [] : listsUnder('globs', config?.rules ?? ''),
  respell: (path) => (path === '.' ? '*.{md,markdown}' : path.replace(/^:/, '')),
};
