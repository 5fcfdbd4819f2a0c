import { join } from '../../formats/paths.ts';
import { commandLine } from '../../formats/shell/quote.ts';
import { below } from '../../formats/versions.ts';
import { CHECKS_DIR, SECRETLINT_CONFIGS } from '../config-names.ts';
import { launchInHook } from '../launch.ts';
import { neededForNamedConfig } from '../lint-staged/releases.ts';
import { inChecksDir, type Check } from './check.ts';

const PRESET = '@secretlint/secretlint-rule-preset-recommend';
const CONFIG = '.secretlintrc.json';

export const SECRETS_TASKS = 'secrets.json';

/** From 13 on, secretlint skips what .gitignore names unless it gets this. Earlier ones crash on it. */
export const SCAN_IGNORED = '--no-gitignore';
/** An unknown version counts as new: a wrong guess then fails loudly, and lets no secret through. */
export const skipsIgnored = (version: string | undefined): boolean => !below(version, '13');

export const secretsTasks = (version: string | undefined): Record<string, string> =>
  skipsIgnored(version)
    ? // It also fails when it is given nothing but its own files.
      { '!(.secretlintrc*|.secretlintignore*)': `secretlint --no-glob ${SCAN_IGNORED}` }
    : { '*': 'secretlint --no-glob' };

export const secrets: Check = {
  name: 'secrets',
  summary: 'blocks credentials in the staged files',
  hooks: ['pre-commit'],
  runsInPipeline: true,
  ignoresWarnOnly: true,
  configs: [CONFIG],
  sameAs: () => 'secretlint',
  setup(project) {
    const { dir, entries, manifest } = project.main;
    const hasOtherConfig =
      'secretlint' in manifest ||
      SECRETLINT_CONFIGS.some((name) => name !== CONFIG && entries.has(name));
    // A run of its own comes after the fixers, and lint-staged hides what is not staged.
    const run = [...launchInHook(project, 'lint-staged'), '--quiet', '--config'];
    return {
      command: commandLine([...run, `${CHECKS_DIR}/${SECRETS_TASKS}`]),
      files: {
        [inChecksDir(project, SECRETS_TASKS)]: secretsTasks(project.tools.secretlint?.version),
        ...(hasOtherConfig ? {} : { [join(dir, CONFIG)]: { rules: [{ id: PRESET }] } }),
      },
      tools: {
        'lint-staged': neededForNamedConfig(project.tools['lint-staged']?.version),
        secretlint: '11.4.0', // For --no-glob.
        ...(hasOtherConfig ? {} : { [PRESET]: undefined }),
      },
    };
  },
};
