// These hashes are stored in users' repos: they must never change.
import { nameOf } from '../paths.ts';

function fnv1a(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of Buffer.from(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

/**
 * Tells whether generated text was edited since, and stays the same when a formatter only
 * changes its white space, quotes or punctuation, or ESLint drops an unused directive.
 */
export const fingerprint = (text: string): string =>
  fnv1a(text.replace(/\/\* eslint-disable \*\/|[\s"'(),;]/g, ''));

/** For lines in a file of the user's. The same lines in another hook are the user's copy. */
export const linesFingerprint = (path: string, lines: string[]): string =>
  fnv1a([nameOf(path), ...lines].join('\n'));

/** For a package script that set-up has added. */
export const scriptFingerprint = (name: string): string => fingerprint(`scripts.${name}`);
