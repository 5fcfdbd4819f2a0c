// Options and ignored files: https://github.com/standard/standard#usage
import { unique } from '../../formats/text.ts';
import { wholeFolder, type CommandLine } from './shared/cli.ts';
import { JS, flagIf, type Linter } from './shared/linter.ts';
import { matching } from './shared/reports.ts';

const cli: CommandLine = {
  isLoose: true,
  options: {
    verdict: 'global|globals= plugin|plugins= env|envs= parser=',
    withPath: 'project|p=',
    scope: 'ignore=',
    output: 'verbose|v',
    setByHook: 'fix ext=',
    noRun: 'help|h version stdin',
  },
  fixing: ['--fix'],
  impliedPaths: wholeFolder,
};

const standardLike = (name: string, types: string[]): Linter => ({
  name,
  title: name,
  package: name,
  bin: name,
  configFile: new RegExp(`^\\.${name}rc$`),
  manifestKey: name,
  mustBeDeclared: true,
  cli,
  checkMode: {
    args: (args) => args,
    read: matching(
      /^ {2}(?<path>.+?):[1-9]\d*:\d+: .*?\((?<rule>[\w@/-]+)\)(?<warning> \(warning\))?$/gm,
      'maybe',
    ),
    fixInput: (args, path) => [...args, '--fix', '--stdin', '--stdin-filename', path],
  },
  abilities: ({ run }) => ({
    lints: types,
    // Its --ext adds to the usual types.
    findsInFolders: unique([...types, ...(run?.types ?? [])]),
    layout: { rules: 'own', types },
  }),
  command: (_facts, { mode, flags }) => [name, ...flagIf(mode === 'fix', '--fix'), ...flags],
  probe: () => ({ args: ['--version'] }),
});

export const standard = standardLike('standard', JS);
export const semistandard = standardLike('semistandard', JS);
export const tsStandard = standardLike('ts-standard', [...JS, 'ts', 'tsx']);
