import { settingsIn } from '../../formats/config/text.ts';
import { CHANGELOG, orElse, type ReleaseTool } from './release-tool.ts';

export const releasePlease: ReleaseTool = {
  title: 'release-please',
  names: ['release-please', 'release-please-action'],
  files: [
    'release-please-config.json',
    '.github/release-please.yml',
    '.release-please-manifest.json',
  ],
  setting: '"pull-request-title-pattern" in release-please-config.json',
  writes: [...CHANGELOG, '.release-please-manifest.json'],
  messages: ({ config, automation }) => [
    ...orElse(
      settingsIn('(?<!group-)pull-request-title-pattern', config + automation),
      'chore${scope}: release${component} ${version}',
    ),
    ...orElse(settingsIn('group-pull-request-title-pattern', config), 'chore: release ${branch}'),
  ],
};
