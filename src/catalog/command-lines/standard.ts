import { options, wholeFolder, type CommandLine } from './command-line.ts';

export const standardCommandLine: CommandLine = {
  aliases: { '-p': '--project', '-v': '--verbose' },
  valued: options('ext ignore global plugin env parser project'),
  located: options('ignore project'),
  fixing: ['--fix'],
  impliedPaths: wholeFolder,
};
