import { fromHookMap, type OldManager } from './old-manager.ts';

export const ghooks: OldManager = {
  title: 'ghooks',
  package: 'ghooks',
  sources: ['#config.ghooks'],
  isLive: (view) => view.declares('ghooks'),
  commands(config) {
    const { commands, leftovers } = fromHookMap(config);
    // It took $2 from Node's argv, where Git's first argument comes third.
    const shifted = commands.map(({ hook, command }) => ({
      hook,
      command: command.replace(/\$([2-9])/g, (_match, at: string) => `$${Number(at) - 1}`),
    }));
    return { commands: shifted, leftovers };
  },
};
