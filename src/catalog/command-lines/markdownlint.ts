import { listsUnder } from '../../formats/config-text.ts';
import { options, type CommandLine } from './command-line.ts';

export const markdownlintCommandLine: CommandLine = {
  aliases: {
    '-c': '--config',
    '-d': '--dot',
    '-f': '--fix',
    '-i': '--ignore',
    '-j': '--json',
    '-o': '--output',
    '-p': '--ignore-path',
    '-q': '--quiet',
    '-r': '--rules',
    '-s': '--stdin',
  },
  valued: options('config configPointer ignore output ignore-path rules'),
  listed: options('enable disable'),
  located: options('config ignore ignore-path rules'),
  configOption: '--config',
  fixing: ['--fix'],
  dropped: options('json output'),
  skipsDotFiles: true,
};

export const markdownlintCli2CommandLine: CommandLine = {
  valued: options('config configPointer'),
  located: ['--config'],
  configOption: '--config',
  fixing: ['--fix'],
  dropped: ['--no-globs'],
  impliedPaths: (_named, config) => listsUnder('globs', config?.rules ?? ''),
  respell: (path) => (path === '.' ? '*.{md,markdown}' : path),
};
