// Tools that cannot share a node_modules with the toolbox, or that few tests need.
import fs from 'node:fs';
import { extraInstall } from './extra-install.js';
import { createRepo, readyManifest } from './repo.js';
import { IS_WIDE } from './width.js';

const SETS = {
  linters: {
    eslint: '^8.57.0',
    'markdownlint-cli': '^0.48.0',
    prettier: '^3.0.0',
    standard: '^17.0.0',
    ...(IS_WIDE && {
      '@dprint/json': '^0.26.0',
      cspell: '^9.0.0',
      dprint: '^0.65.0',
      'markdownlint-cli2': '^0.22.0',
      semistandard: '^17.0.0',
      'ts-standard': '^12.0.0',
      typescript: '^5.9.0',
      xo: '^2.0.0',
    }),
  },
  plugins: {
    '@angular-eslint/eslint-plugin-template': '^20.0.0',
    '@angular-eslint/template-parser': '^20.0.0',
    '@eslint/json': '^0.13.0',
    eslint: '^9.0.0',
    'eslint-plugin-prettier': '^5.0.0',
    'lint-staged': '^15.0.0',
    prettier: '^3.0.0',
    typescript: '^5.9.0',
  },
  releasers: { '@changesets/cli': '^2.29.0', lerna: '^8.0.0', 'release-it': '^19.0.0' },
};

/** Like `readyRepo`, with packages from one of the sets. */
export function repoWith(set, packages, { 'package.json': manifest, ...files } = {}) {
  const declared = [...packages, 'lint-staged'].filter((name) => name in SETS[set]);
  const devDependencies = Object.fromEntries(declared.map((name) => [name, SETS[set][name]]));
  const modules = extraInstall(
    `set-${set}`,
    readyManifest([], { devDependencies: SETS[set] }).devDependencies,
  );
  const repo = createRepo({
    '.gitignore': 'node_modules\n',
    'package.json': readyManifest([], { ...manifest, devDependencies }),
    ...files,
  });
  fs.symlinkSync(modules, repo.path('node_modules'));
  return repo.save();
}
