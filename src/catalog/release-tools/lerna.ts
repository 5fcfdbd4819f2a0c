import { settingsIn } from '../../formats/config/text.ts';
import { CHANGELOG, givenTo, orElse, type ReleaseTool } from './release-tool.ts';

export const lerna: ReleaseTool = {
  title: 'Lerna',
  names: ['lerna', '@lerna-lite/version'],
  files: ['lerna.json'],
  setting: '"command.version.message" in lerna.json',
  writes: [...CHANGELOG, 'lerna.json'],
  messages: ({ config, automation }) => [
    ...givenTo('lerna', ['-m', '--message'], automation),
    ...orElse(
      settingsIn('message', config),
      /"version":\s*"independent"/.test(config) ? 'Publish' : '%s',
    ),
  ],
};
