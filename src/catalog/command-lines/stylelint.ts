import { options, type CommandLine } from './command-line.ts';

export const stylelintCommandLine: CommandLine = {
  aliases: {
    '-c': '--config',
    '-i': '--ignore-path',
    '--ip': '--ignore-pattern',
    '-f': '--formatter',
    '-q': '--quiet',
    '-o': '--output-file',
    '-s': '--syntax',
    '--mw': '--max-warnings',
    '--aei': '--allow-empty-input',
    '--go': '--globby-options',
  },
  valued: options(`config config-basedir ignore-path ignore-pattern custom-syntax syntax formatter
      custom-formatter cache-location cache-strategy max-warnings output-file globby-options`),
  located: options('config config-basedir ignore-path ignore-pattern'),
  configOption: '--config',
  fixing: ['--fix'],
  dropped: options('allow-empty-input custom-formatter globby-options quiet-deprecation-warnings'),
  skipsDotFiles: true,
};
