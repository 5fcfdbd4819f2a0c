/** Adds empty commits with these messages. An entry may be [message, author]. */
export function withHistory(repo, entries) {
  const commits = entries.map((entry) => {
    const [message, author = 'Test <test@example.com>'] = [entry].flat();
    const header = `commit refs/heads/main\ncommitter ${author} 1700000000 +0000\n`;
    return `${header}data ${Buffer.byteLength(message)}\n${message}\n`;
  });
  // The history starts anew, and ends in the files that the repo has.
  repo.must(['git', 'fast-import', '--force', '--quiet'], { input: commits.join('') });
  return repo.save();
}

export const times = (count, entry) => Array.from({ length: count }, () => entry);
