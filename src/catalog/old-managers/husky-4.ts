import { valueAt } from '../../formats/config/json.ts';
import { atLeast, below } from '../../formats/versions.ts';
import { fromHookMap, fromHookScripts, type OldManager } from './old-manager.ts';

export const husky4: OldManager = {
  title: 'husky 1-4',
  package: 'husky',
  sources: [
    '#husky',
    ...['', '.json', '.yaml', '.yml', '.js', '.cjs'].map((suffix) => `.huskyrc${suffix}`),
    'husky.config.js',
    'husky.config.cjs',
  ],
  paramsVariable: 'HUSKY_GIT_PARAMS',
  stdinVariable: 'HUSKY_GIT_STDIN',
  isLive: (view) =>
    view.declares('husky') &&
    atLeast(view.version('husky'), '0.15') &&
    below(view.version('husky'), '5'),
  commands(config, view) {
    const { commands, leftovers } = fromHookMap(valueAt(config, 'hooks'));
    // The scripts of 0.x still ran for hooks that the config left out.
    const scripts = fromHookScripts(view.scripts);
    const unset = scripts.filter(({ hook }) => !commands.some((other) => other.hook === hook));
    return { commands: [...commands, ...unset], leftovers };
  },
};
