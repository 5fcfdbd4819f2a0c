import { wholeFolder, type CommandLine } from '../linters/shared/cli.ts';

export const dprintCommandLine: CommandLine = {
  subcommands: { fmt: { duties: [], fixes: true }, check: { duties: [], fixes: false } },
  needsSubcommand: true,
  options: {
    verdict: 'config-discovery allow-node-modules no-gitignore skip-stable-format',
    located: 'config|c= plugins=*',
    scope: 'excludes=* excludes-override=* includes-override=*',
    output: 'log-level|L= verbose diff diff-format= list-different json fail-fast',
    mode: 'staged dirty allow-no-files fail-on-change incremental reload',
    omitted: 'lines=',
    noRun: 'help|h version|V stdin= stdin-files',
  },
  configOption: '--config',
  impliedPaths: wholeFolder,
};
