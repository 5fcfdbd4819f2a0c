import { calls, commandsIn } from '../resolver/index.ts';
import { fromHookMap, type OldManager } from './old-manager.ts';

export const simpleGitHooks: OldManager = {
  title: 'simple-git-hooks',
  package: 'simple-git-hooks',
  sources: [
    ...['.cjs', '.js', '.mjs', '.json'].flatMap((suffix) => [
      `.simple-git-hooks${suffix}`,
      `simple-git-hooks${suffix}`,
    ]),
    '#simple-git-hooks',
  ],
  installer: 'simple-git-hooks',
  isLive: (view) =>
    view.declares('simple-git-hooks') ||
    calls(Object.values(view.scripts).flatMap(commandsIn), 'simple-git-hooks'),
  commands: (config) => fromHookMap(config, ['preserveUnused']),
};
