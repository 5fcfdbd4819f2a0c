import { fromHookMap, type OldManager } from './old-manager.ts';

const CARRIERS = ['yorkie', '@vue/cli-service', '@vue/cli-plugin-eslint'];

export const yorkie: OldManager = {
  title: 'yorkie (gitHooks)',
  package: 'yorkie',
  sources: ['#gitHooks'],
  paramsVariable: 'GIT_PARAMS',
  isLive: (view) =>
    view.declares('yorkie') || ('gitHooks' in view.manifest && CARRIERS.some(view.declares)),
  commands: (config) => fromHookMap(config),
};
