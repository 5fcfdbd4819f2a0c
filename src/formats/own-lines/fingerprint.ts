/**
 * Tells whether generated text was edited since, and stays the same when a formatter only
 * changes its white space, quotes or punctuation, or ESLint drops an unused directive.
 * Stored in users' repos: it must never change.
 */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5; // FNV-1a
  for (const byte of Buffer.from(text.replace(/\/\* eslint-disable \*\/|[\s"'(),;]/g, ''))) {
    hash = Math.imul(hash ^ byte, 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}
