import { below } from '../../formats/versions.ts';
import { fromHookScripts, type OldManager } from './old-manager.ts';

export const husky0: OldManager = {
  title: 'husky 0.x',
  package: 'husky',
  sources: [],
  paramsVariable: 'GIT_PARAMS',
  isLive: (view) => view.declares('husky') && below(view.version('husky'), '0.15'),
  commands: (_config, view) => ({ commands: fromHookScripts(view.scripts), leftovers: [] }),
};
