import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/catalog/a.ts', '../inspect/repo/tree.ts', false],
  ['src/model/a.ts', '../catalog/tools.ts', false],
  ['src/plan/lint/a.ts', '../../doctor/index.ts', false],
  ['src/plan/lint/a.ts', '../team/index.ts', false],
  ['src/plan/lint/a.ts', '../setup.ts', false],
  ['src/plan/lint/a.ts', '../hooks/body.ts', false],
  ['src/plan/lint/tasks/a.ts', '../../team/index.ts', false],
  ['src/plan/lint/tasks/a.ts', '../../setup.ts', false],
  ['src/plan/lint/tasks/a.ts', '../../hooks/body.ts', false],
  ['src/doctor/a.ts', '../plan/hooks/body.ts', false],
  ['src/cli/output/a.ts', '../../plan/hooks/body.ts', false],
  ['src/plan/lint/tasks/a.ts', '../detection.ts', true],
  ['src/plan/lint/a.ts', '../hooks/index.ts', true],
  ['src/doctor/a.ts', '../plan/hooks/index.ts', true],
])('%s may import a type from %s: %s', async (filePath, from, isAllowed) => {
  const code = `import type { A } from '${from}';\nexport type B = A;\n`;
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect([...new Set(messages.map(({ ruleId }) => ruleId))]).toEqual(
    isAllowed ? [] : ['no-restricted-imports'],
  );
});
