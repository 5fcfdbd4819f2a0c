import fs from 'node:fs';
import { createLinter } from 'actionlint';
import { expect, test } from 'vitest';
import { CHECKOUT } from '../support/workshop.js';

test("this project's workflow is clean under actionlint", async () => {
  const file = '.github/workflows/tests.yml';
  const lint = await createLinter();
  expect(lint(fs.readFileSync(`${CHECKOUT}/${file}`, 'utf8'), file)).toEqual([]);
});
