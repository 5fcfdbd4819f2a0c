import { settingsIn } from '../../formats/config/text.ts';
import { CHANGELOG, orElse, type ReleaseTool } from './release-tool.ts';

export const changesets: ReleaseTool = {
  title: 'changesets',
  names: ['@changesets/cli'],
  files: ['.changeset/config.json'],
  setting: '"commit" in .changeset/config.json, and the "commit" input of changesets/action',
  writes: CHANGELOG,
  messages({ config, automation }) {
    const steps = automation.split('changesets/action').slice(1);
    const inputs = steps.flatMap((step) =>
      settingsIn('commit(?:-message)?', step.split(/\n\s*- /)[0] ?? ''),
    );
    const commits = /"commit":\s*(true|\[?\s*"@changesets)/.test(config);
    return [
      ...(commits
        ? ['RELEASING: Releasing ${count} package(s)', 'docs(changeset): ${summary}']
        : []),
      // In pre-release mode the action adds the tag.
      ...orElse(inputs, 'Version Packages').map((message) => `${message}\${tag}`),
    ];
  },
};
