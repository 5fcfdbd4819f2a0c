import { settingsIn } from '../../formats/config/text.ts';
import { givenTo, orElse, withEndings, type ReleaseTool } from './release-tool.ts';

/** A message without a placeholder gets the version at its end. */
const withVersion = (message: string): string =>
  /%s|\{\w+\}/.test(message) ? message : `${message}%s`;

export const bumpp: ReleaseTool = {
  title: 'bumpp',
  names: ['bumpp'],
  files: withEndings('bump.config', 'ts js mjs mts json'),
  setting: '"commit" in bump.config.ts, or its --commit option',
  writes: [],
  messages: ({ config, automation }) =>
    [
      ...givenTo('bumpp', ['-c', '--commit'], automation),
      ...orElse(
        settingsIn('commit', config).filter((value) => !/^(true|false),?$/.test(value)),
        'chore: release v',
      ),
    ].map(withVersion),
};
