import { listsUnder } from '../../formats/config/text.ts';
import { unique } from '../../formats/text.ts';
import { xoCommandLine } from '../command-lines/xo.ts';
import { claimedTypes } from './shared/languages.ts';
import { JS, TS, flagIf, optionValue, type Linter } from './shared/linter.ts';
import { readEslintJson } from './shared/reports.ts';

export const xo: Linter = {
  name: 'xo',
  title: 'XO',
  package: 'xo',
  bin: 'xo',
  configFile: /^(xo\.config\.[cm]?[jt]s|\.xo-config(\.(json|c?js))?)$/,
  manifestKey: 'xo',
  mustBeDeclared: true,
  sharesRules: true,
  cli: xoCommandLine,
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
    const yields = /\bprettier["']?:\s*["']compat/.test(rules);
    return {
      lints: unique([...code, ...more]),
      layout: yields ? undefined : { rules: runsPrettier ? 'prettier' : 'own', types: code },
    };
  },
  command: (_facts, { mode, flags }) => ['xo', ...flagIf(mode === 'fix', '--fix'), ...flags],
  probe: () => ({ args: ['--version'] }),
};
