import { expect, test, vi } from 'vitest';
import { patiently } from '../../src/apply/patiently.ts';
import { portable } from '../../src/formats/paths.ts';

test.each([
  ['c:\\my app\\src', 'C:/my app/src'],
  ['c:/app', 'C:/app'],
  ['\\\\server\\share\\app', '//server/share/app'],
  ['.husky\\_', '.husky/_'],
])('on Windows %s is %s, and elsewhere a name like any other', (given, expected) => {
  expect(portable(given, '\\')).toBe(expected);
  expect(portable(given, '/')).toBe(given);
});

const failing = (...codes) =>
  vi.fn(() => {
    const code = codes.shift();
    if (code) throw Object.assign(new Error(code), { code });
  });

test('on Windows a rename is tried again while the file is held', () => {
  const rename = failing('EPERM', 'EBUSY', 'EACCES');
  patiently(rename, 'win32');
  expect(rename).toHaveBeenCalledTimes(4);
});

test.each([
  ['a file that stays held', 'win32', Array(99).fill('EPERM')],
  ['a full disk', 'win32', ['ENOSPC']],
  ['a missing permission on Linux', 'linux', ['EACCES']],
])('%s is an error', (_name, platform, codes) => {
  expect(() => patiently(failing(...codes), platform)).toThrow(codes[0]);
});
