import { below } from '../../formats/versions.ts';
import { prettierEslintCommandLine } from '../command-lines/prettier-eslint.ts';
import { eslintAbilities } from './eslint/config.ts';
import { eslint } from './eslint/index.ts';
import { flagIf, type Linter } from './shared/linter.ts';
import { readFormatterList } from './prettier.ts';

export const prettierEslint: Linter = {
  name: 'prettier-eslint',
  title: 'prettier-eslint',
  package: 'prettier-eslint-cli',
  bin: 'prettier-eslint',
  configFile: eslint.configFile,
  manifestKey: eslint.manifestKey,
  replaces: ['eslint', 'prettier'],
  mustBeDeclared: true,
  isFormatter: true,
  cli: prettierEslintCommandLine,
  checkMode: {
    args: (args) => ['--list-different', ...args],
    read: readFormatterList,
    fixInput: (args, path) => [...args, '--stdin', '--stdin-filepath', path],
  },
  abilities(facts) {
    if (!facts.config) return { caveats: ['is left out: it has no ESLint config'] };
    // Version 9 brings an ESLint that reads only flat config; earlier ones bring ESLint 8.
    const isOld = below(facts.version, '9');
    const { lints, caveats = [] } = eslintAbilities({
      ...facts,
      run: undefined,
      version: isOld ? '8.57.0' : '10.0.0',
    });
    return {
      formats: lints,
      caveats: [
        ...caveats,
        ...flagIf(lints, 'fixes what it can, but does not block a commit on other lint errors'),
        ...flagIf(lints && isOld, 'skips paths with brackets, which it reads as globs before 9.0'),
      ],
    };
  },
  command: (_facts, { mode, flags }) => [
    'prettier-eslint',
    mode === 'fix' ? '--write' : '--list-different',
    ...flags,
  ],
  probe: () => ({ args: ['--stdin', '--stdin-filepath', 'probe.js'], input: 'probe();\n' }),
};
