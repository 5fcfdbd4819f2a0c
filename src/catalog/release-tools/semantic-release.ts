import { settingsIn } from '../../formats/config/text.ts';
import { CHANGELOG, orElse, withEndings, withTag, type ReleaseTool } from './release-tool.ts';

const PLUGIN = '@semantic-release/git';

export const semanticRelease: ReleaseTool = {
  title: 'semantic-release',
  names: [PLUGIN],
  files: [
    ...withEndings('.releaserc', '- json yaml yml js cjs mjs'),
    ...withEndings('release.config', 'js cjs mjs'),
  ],
  manifestKey: 'release',
  setting: `"message" in the options of ${PLUGIN}`,
  writes: CHANGELOG,
  // Without this plug-in it commits nothing.
  messages: ({ config }) =>
    config === '' || /@semantic-release\/git\b|extends/.test(config)
      ? orElse(
          settingsIn('message', config),
          'chore(release): ${nextRelease.version} [skip ci]',
        ).map((message) =>
          withTag(
            message,
            'nextRelease.(?:gitTag|name)',
            settingsIn('tagFormat', config)[0] ?? 'v${version}',
          ),
        )
      : [],
};
