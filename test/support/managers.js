import { ESLINT_CONFIG, createRepo, ranges } from './repo.js';

export const MANAGERS = {
  npm: { command: 'npm' },
  pnpm: { command: 'pnpm' },
  yarn: { command: 'yarn' },
  'yarn-berry': {
    command: 'yarn',
    on: ['berry'],
    files: { 'yarn.lock': '' },
    ignore: '.pnp.*\n.yarn\n',
  },
  yarn3: {
    name: 'yarn-berry',
    command: 'yarn',
    on: ['yarn3'],
    env: { YARN_ENABLE_GLOBAL_CACHE: '1' },
    files: { 'yarn.lock': '' },
    ignore: '.pnp.*\n.yarn\n',
  },
  bun: { command: 'bun' },
};

/** A committed repo that its package manager has really installed. */
export function installedRepo(name, files, { on = [] } = {}) {
  const manager = MANAGERS[name];
  const ignore = { '.gitignore': `node_modules\n${manager.ignore ?? ''}` };
  const repo = createRepo(
    { ...ignore, ...manager.files, ...files },
    { on: [...on, ...(manager.on ?? [])], env: manager.env },
  );
  repo.must([manager.command, 'install']);
  return repo.save();
}

export const lintedProject = (manifest = {}) => ({
  'package.json': {
    name: 'app',
    version: '1.0.0',
    devDependencies: ranges('eslint', 'prettier'),
    ...manifest,
  },
  'eslint.config.mjs': ESLINT_CONFIG,
});
