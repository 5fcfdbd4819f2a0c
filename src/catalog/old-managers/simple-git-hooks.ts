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
    Object.values(view.scripts).some((script) => script.includes('simple-git-hooks')),
  commands: (config) => fromHookMap(config, ['preserveUnused']),
};
