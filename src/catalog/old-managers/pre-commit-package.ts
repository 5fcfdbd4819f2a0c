import { isObject, stringsOf } from '../../formats/config/json.ts';
import { isPlaceholderTest } from '../test-script.ts';
import type { OldManager } from './old-manager.ts';

const runsScripts = (name: string): OldManager => ({
  title: `the ${name} package`,
  package: name,
  sources: ['#pre-commit', '#precommit'],
  isLive: (view) => view.declares(name),
  commands(config, { scripts }) {
    const run = isObject(config) ? config.run : config;
    const named = typeof run === 'string' ? run.split(/[, ]+/).filter(Boolean) : stringsOf(run);
    const byDefault = scripts.test && !isPlaceholderTest(scripts.test) ? ['test'] : [];
    return {
      commands: (run === undefined ? byDefault : named).map((script) => ({
        hook: 'pre-commit',
        command: scripts[script] ?? '',
        script,
      })),
      leftovers: isObject(config) && 'template' in config ? ['template'] : [],
    };
  },
});

export const preCommitPackage = runsScripts('pre-commit');

/** A fork with the same config. */
export const fastifyPreCommit = runsScripts('@fastify/pre-commit');
