// The package managers' own "version" commands, and a script that commits a version by itself.
import { settingsIn } from '../../formats/config/text.ts';
import { givenTo, type ReleaseTool } from './release-tool.ts';

const MESSAGE = ['-m', '--message'];
const NPM_LIKE = ['npm version', 'pnpm version', 'bun pm version'];

/** Their usual message is the bare version, which passes. */
export const npmVersion: ReleaseTool = {
  title: 'npm version',
  names: NPM_LIKE,
  files: ['.npmrc'],
  setting: 'its -m option, or "message" in .npmrc',
  writes: [],
  messages: ({ config, automation }) => [
    ...NPM_LIKE.flatMap((command) => givenTo(command, MESSAGE, automation)),
    ...settingsIn('^message', config),
  ],
};

export const yarnVersion: ReleaseTool = {
  title: 'yarn version',
  names: ['yarn version', 'yarn publish'],
  files: ['.yarnrc'],
  setting: 'its --message option, or "version-git-message" in .yarnrc',
  writes: [],
  messages: ({ config, automation }) => [
    ...['yarn version', 'yarn publish'].flatMap((command) => givenTo(command, MESSAGE, automation)),
    ...settingsIn('^version-git-message', config.replace(/^version-git-message /m, '$&=')),
  ],
};

export const versionScript: ReleaseTool = {
  title: 'the version script',
  names: ['git commit'],
  files: [],
  setting: 'its -m option',
  writes: [],
  messages: ({ automation }) =>
    givenTo('git commit', [...MESSAGE, '-am'], automation).filter((message) =>
      /\$\{?npm_(package|new)_version\b/.test(message),
    ),
};
