import { settingsIn } from '../../formats/config/text.ts';
import {
  CHANGELOG,
  givenTo,
  orElse,
  withEndings,
  withTag,
  type ReleaseTool,
} from './release-tool.ts';

export const releaseIt: ReleaseTool = {
  title: 'release-it',
  names: ['release-it'],
  files: withEndings('.release-it', 'json js cjs mjs ts yaml yml toml'),
  manifestKey: 'release-it',
  setting: '"git.commitMessage" in its config',
  writes: CHANGELOG,
  messages: ({ config, automation }) =>
    [
      ...givenTo('release-it', ['--git.commitMessage'], automation),
      ...orElse(settingsIn('commitMessage', config), 'Release ${version}'),
    ].map((message) =>
      withTag(message, 'tagName', settingsIn('tagName', config)[0] ?? '${version}'),
    ),
};
