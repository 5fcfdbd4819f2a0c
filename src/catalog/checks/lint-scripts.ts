// The lint-staged configs are a copy of what the scripts say. This speaks up when that may go stale.
import { quote } from '../../formats/shell/quote.ts';
import { unique } from '../../formats/text.ts';
import type { Check } from './check.ts';

export const lintScripts: Check = {
  name: 'lint-scripts',
  summary: 'says when a commit adds a package or changes a lint script',
  hooks: ['pre-commit'],
  ignoresWarnOnly: true,
  whyNeeded: (_project, { namesPackages }) =>
    namesPackages
      ? 'The hook is set up package by package, so a new package would be committed unchecked'
      : undefined,
  setup({ lintScripts: { runs }, main }) {
    // A new package adds a line with "name". A dependency such as "lint-staged" must not match.
    const stems = runs.flatMap(({ script }) => /^[\w-]+(?=:|$)/.exec(script) ?? []);
    const keys = `"(${unique(['name', 'lint', 'format', ...stems.sort()]).join('|')})(:[^"]*)?":`;
    const cure = `npx create-hook-setup doctor --fix${main.dir && ` --cwd ${quote(main.dir)}`}`;
    return {
      command: [
        `git diff --cached --quiet --diff-filter=d -G${quote(keys)} -- '*package.json' ||`,
        `  ! git diff --cached --quiet -- '*.lintstagedrc.json' ||`,
        `  echo ${quote(`A package or a lint script has changed. To make the hook follow, run: ${cure}`)}`,
      ].join('\n'),
    };
  },
};
