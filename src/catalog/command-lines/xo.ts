import { options, wholeFolder, type CommandLine } from './command-line.ts';

export const xoCommandLine: CommandLine = {
  valued: options('reporter config ignore cwd env global plugin extend extension node-version'),
  located: options('config ignore cwd'),
  configOption: '--config',
  fixing: ['--fix'],
  dropped: options('fix-dry-run open'),
  impliedPaths: wholeFolder,
};
