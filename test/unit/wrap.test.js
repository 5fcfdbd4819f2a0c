import { expect, test } from 'vitest';
import { wrap } from '../../src/formats/wrap.ts';

test.each([
  ['To do: one two three four five.', 'To do: one two three\n       four five.'],
  ['Note: one two three four five six.', 'Note: one two three\n      four five six.'],
  ['  One two three four five six', '  One two three four\n    five six'],
  ['\x1b[33mNote:\x1b[39m one two three four.', '\x1b[33mNote:\x1b[39m one two three\n      four.'],
  ['Then please run "git lfs install" here.', 'Then please run\n"git lfs install"\nhere.'],
  [
    'To format them: npx prettier --write . && x ..',
    'To format them:\nnpx prettier --write . && x ..',
  ],
  [
    'So: no. To allow it, add --a b --c d,e,f,g,h,i',
    'So: no. To allow it,\n    add\n    --a b --c d,e,f,g,h,i',
  ],
  ['It is left out: it has no config at all.', 'It is left out: it\nhas no config at\nall.'],
])('%j at 20 columns', (line, wrapped) => {
  expect(wrap(line, 20)).toBe(wrapped);
  expect(wrap(line, Infinity)).toBe(line);
});
