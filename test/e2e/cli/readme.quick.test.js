import fs from 'node:fs';
import { expect, test } from 'vitest';
import { readyRepo } from '../../support/repo.js';
import { CHECKOUT } from '../../support/workshop.js';

test('the README shows the files that a usual repo gets, and they work', () => {
  const repo = readyRepo(['eslint', 'prettier'], {
    'package.json': { scripts: { lint: 'eslint src', format: 'prettier --write src' } },
    'src/cart.js': 'export const cart = [];\n',
  });
  repo.setUp();
  repo.commit({}, 'chore: add hooks');
  const readme = fs.readFileSync(`${CHECKOUT}/README.md`, 'utf8');
  for (const file of ['.husky/pre-commit', '.husky/commit-msg', '.lintstagedrc.json']) {
    expect(readme).toContain(`\n${repo.read(file)}\`\`\``);
  }
  repo.expectBlocked({ 'src/cart.js': 'debugger;\n' }, /no-debugger/);
  repo.expectBadMessageBlocked();
});
