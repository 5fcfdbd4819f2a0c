import { join } from '../../formats/paths.ts';
import { commandLine } from '../../formats/shell.ts';
import { CHECKS_DIR, SECRETLINT_CONFIGS } from '../config-names.ts';
import { launch } from '../launch.ts';
import { inChecksDir, type Check } from './check.ts';

const PRESET = '@secretlint/secretlint-rule-preset-recommend';
const CONFIG = '.secretlintrc.json';

export const secrets: Check = {
  name: 'secrets',
  summary: 'blocks credentials in the staged files',
  hooks: ['pre-commit'],
  alwaysBlocks: true,
  configs: [CONFIG],
  sameAs: () => 'secretlint',
  setup(project) {
    const { dir, entries, manifest } = project.main;
    const hasOtherConfig =
      'secretlint' in manifest ||
      SECRETLINT_CONFIGS.some((name) => name !== CONFIG && entries.has(name));
    // A run of its own comes after the fixers, and lint-staged hides what is not staged.
    const run = [...launch(project, 'lint-staged'), '--quiet', '--config'];
    return {
      command: commandLine([...run, `${CHECKS_DIR}/secrets.json`]),
      files: {
        [inChecksDir(project, 'secrets.json')]: { '*': 'secretlint --no-glob' },
        ...(hasOtherConfig ? {} : { [join(dir, CONFIG)]: { rules: [{ id: PRESET }] } }),
      },
      tools: {
        'lint-staged': undefined,
        secretlint: '11.4.0', // For --no-glob.
        ...(hasOtherConfig ? {} : { [PRESET]: undefined }),
      },
    };
  },
};
