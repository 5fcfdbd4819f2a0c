import { expect, test } from 'vitest';
import { shellCommands, writtenCommands } from '../../src/formats/shell/parse.ts';

test.each([
  ['a && b x | c; d', ['a', 'b x', 'c', 'd']],
  ['# lint-staged\nnpm test # not: eslint', ['npm test']],
  ['cat <<EOF\nlint-staged\nEOF\nb', ['cat', 'b']],
  ['files="$(git diff --name-only)"', ['git diff --name-only']],
  ['case $1 in eslint) a ;; esac', ['a']],
  ['if ! time cross-env A=1 eslint "a b"; then exit 1; fi', ['eslint a b', 'exit 1']],
  ['a \\\r\n  b\r\nc\r\n', ['a b', 'c']],
])('%j runs %j', (script, commands) => {
  expect(writtenCommands(script).map((words) => words.join(' '))).toEqual(commands);
});

test('variables and redirections stand apart from the words', () => {
  expect(shellCommands('A=1 env B="x y" eslint \\"src\\" 2>/dev/null')).toMatchObject([
    { words: ['eslint', '"src"'], env: { A: '1', B: 'x y' }, redirects: ['>/dev/null'] },
  ]);
});

test.each([
  'eslint',
  './node_modules/.bin/eslint --ext .js,.ts --max-warnings=0 .',
  'pnpm --filter @acme/ui run lint:js',
  'cross-env A=1 eslint src',
  'time eslint src',
  'A=1 eslint src',
])('%j is read as the parser reads it with a comment after it', (script) => {
  expect(shellCommands(script)).toEqual(shellCommands(`${script} # comment`));
});
