import { settingsIn } from '../../formats/config/text.ts';
import { CHANGELOG, givenTo, orElse, withEndings, type ReleaseTool } from './release-tool.ts';

const standardVersionLike = (name: string): ReleaseTool => ({
  title: name,
  names: [name],
  files: [],
  sharedFiles: withEndings('.versionrc', '- json js cjs'),
  manifestKey: name,
  setting: '"releaseCommitMessageFormat" in .versionrc',
  writes: CHANGELOG,
  messages: ({ config, automation }) => [
    ...givenTo(name, ['-m', '--message', '--releaseCommitMessageFormat'], automation),
    ...orElse(settingsIn('releaseCommitMessageFormat', config), 'chore(release): {{currentTag}}'),
  ],
});

export const standardVersion = standardVersionLike('standard-version');
export const commitAndTagVersion = standardVersionLike('commit-and-tag-version');
