import { options, wholeFolder, type CommandLine } from './command-line.ts';

export const dprintCommandLine: CommandLine = {
  subcommands: { fmt: { duties: [], fixes: true }, check: { duties: [], fixes: false } },
  needsSubcommand: true,
  aliases: { '-c': '--config', '-L': '--log-level' },
  valued: options('config log-level diff-format'),
  listed: options('excludes excludes-override includes-override plugins'),
  located: options('config excludes excludes-override includes-override plugins'),
  configOption: '--config',
  dropped: options(
    'diff diff-format staged dirty allow-no-files list-different incremental fail-fast fail-on-change',
  ),
  impliedPaths: wholeFolder,
};
