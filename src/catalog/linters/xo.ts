// Options: https://github.com/xojs/xo#usage
// Suppressions: https://github.com/xojs/xo#bulk-suppression
// Config: https://github.com/xojs/xo#config
import { listsUnder } from '../../formats/config/text.ts';
import { unique } from '../../formats/text.ts';
import { wholeFolder, type CommandLine } from './shared/cli.ts';
import { claimedTypes } from './shared/languages.ts';
import { JS, TS, flagIf, optionValue, type Linter } from './shared/linter.ts';
import { readEslintJson } from './shared/reports.ts';

const cli: CommandLine = {
  isLoose: true,
  options: {
    verdict: `space=?2,4,true,false semicolon prettier=?compat,true,false react env= global= plugin= extend= extension=
      node-version= quiet max-warnings=`,
    withPath: 'config= cwd= suppressions-location=',
    scope: 'ignore=',
    output: 'reporter= open',
    setByHook: 'fix fix-dry-run',
    noRun: 'help version init print-config= stdin stdin-filename=',
  },
  configOption: '--config',
  fixing: ['--fix'],
  stricter: ['--max-warnings'],
  impliedPaths: wholeFolder,
};

export const xo: Linter = {
  name: 'xo',
  title: 'XO',
  package: 'xo',
  bin: 'xo',
  configFile: /^(xo\.config\.[cm]?[jt]s|\.xo-config(\.(json|c?js))?)$/,
  manifestKey: 'xo',
  mustBeDeclared: true,
  sharesRules: true,
  suppressions: { file: 'eslint-suppressions.json', option: '--suppressions-location' },
  cli,
  checkMode: {
    args: (args) => [...args, '--reporter', 'json'],
    read: (output) => readEslintJson(output, false),
  },
  scriptOptions: () => ['--as-globs', '--clear-cache'],
  abilities(facts) {
    const rules = facts.config?.rules ?? '';
    const code = [...JS, ...TS];
    const more = [...claimedTypes(rules), ...listsUnder('extensions', rules)];
    const runsPrettier =
      /\bprettier["']?:\s*true/.test(rules) || optionValue(facts, '--prettier') === '';
    const hasLayoutOff = /\bprettier["']?:\s*["']compat/.test(rules);
    return {
      lints: unique([...code, ...more]),
      layout: hasLayoutOff ? undefined : { rules: runsPrettier ? 'prettier' : 'own', types: code },
    };
  },
  command: (_facts, { mode, flags }) => ['xo', ...flagIf(mode === 'fix', '--fix'), ...flags],
  probe: () => ({ args: ['--version'] }),
};
