import { settingsIn } from '../../formats/config/text.ts';
import { givenTo, orElse, withEndings, type ReleaseTool } from './release-tool.ts';

export const np: ReleaseTool = {
  title: 'np',
  names: ['np'],
  files: withEndings('.np-config', 'json js cjs mjs'),
  manifestKey: 'np',
  setting: '"message" in its config',
  writes: [],
  messages: ({ config, automation, read }) => [
    ...givenTo('np', ['--message'], automation),
    // It has "npm version" make the commit.
    ...orElse(
      settingsIn('message', config),
      ...orElse(settingsIn('^message', read('.npmrc')), '%s'),
    ),
  ],
};
