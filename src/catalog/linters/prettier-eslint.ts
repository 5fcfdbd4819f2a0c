// Options: https://github.com/prettier/prettier-eslint-cli#cli-options
import { below } from '../../formats/versions.ts';
import { abilitiesFromText } from './eslint/config.ts';
import { eslint } from './eslint/index.ts';
import { readFormatterList } from './prettier.ts';
import { options, type CommandLine } from './shared/cli.ts';
import { flagIf, type Linter } from './shared/linter.ts';

const cli: CommandLine = {
  isLoose: true,
  options: {
    verdict: `eslint-ignore prettier-ignore include-dot-files prettier-last use-tabs print-width=
      tab-width= trailing-comma= bracket-spacing jsx-bracket-same-line parser= semi single-quote
      arrow-parens= require-pragma insert-pragma prose-wrap=?always,never,preserve`,
    withPath: 'eslint-path= eslint-config-path= prettier-path= config=',
    scope: 'ignore=',
    output: 'log-level|l=',
    setByHook: 'write list-different',
    noRun: 'help|h version stdin stdin-filepath=',
  },
  fixing: ['--write'],
  needsOneOf: options('write list-different'),
};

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
  cli,
  checkMode: {
    args: (args) => ['--list-different', ...args],
    read: readFormatterList,
    fixInput: (args, path) => [...args, '--stdin', '--stdin-filepath', path],
  },
  abilities(facts) {
    if (!facts.config) return { caveats: ['is left out: it has no ESLint config'] };
    // Version 9 brings an ESLint that reads only flat config; earlier ones bring ESLint 8.
    const isOld = below(facts.version, '9');
    const { lints, caveats = [] } = abilitiesFromText({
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
