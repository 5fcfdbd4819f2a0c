// Git looks for the hooks in husky's `_` folder, which is ignored, so a new worktree has none.
// It does run the post-checkout hook of the worktree from which the new one is added.
import { join } from '../../formats/paths.ts';
import { quote } from '../../formats/shell/quote.ts';
import { PACKAGE_MANAGERS } from '../package-managers/index.ts';
import type { Check } from './check.ts';

export const worktrees: Check = {
  name: 'worktrees',
  summary: 'keeps commits in a new worktree from skipping the hooks',
  hooks: ['pre-commit', 'post-checkout'],
  ignoresWarnOnly: true,
  whyNeeded({ git, agentFile }) {
    const sign = git.hasLinkedWorktrees ? 'linked worktrees' : agentFile;
    return (
      sign &&
      `The repo has ${sign}, and in a new worktree Git runs no hooks until someone installs there`
    );
  },
  setup({ hooks, main, packageManager }) {
    const { command } = PACKAGE_MANAGERS[packageManager.name];
    const installed = packageManager.plugAndPlay ? '.pnp.cjs' : 'node_modules/husky';
    const cure = `The packages are not installed here. Run "${command} install"${main.dir && ` in ${main.dir}`}, then commit again.`;
    const [dir, runtime] = [hooks.dir, join(hooks.dir, '_')].map(quote);
    const blockUnless = (path: string): string =>
      `[ -e ${quote(path)} ] || { echo ${quote(cure)}; exit 1; }`;
    return {
      command: blockUnless(installed),
      steps: {
        'pre-commit': {
          does: 'blocks a commit until the packages are installed',
          fromGitRoot: main.dir && blockUnless(`./${join(main.dir, installed)}`),
          goesFirst: true,
        },
        'post-checkout': {
          does: `gives a new worktree the hooks, as Git does not check out ${join(hooks.dir, '_')}`,
          command: `[ -d ${runtime} ] || { mkdir -p ${dir} && cp -R "$(dirname "$0")/_" ${dir}; }`,
          atGitRoot: true,
        },
      },
    };
  },
};
