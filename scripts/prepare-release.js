// Turns a checkout into the package for a tag. It changes package.json and README.md, which are not
// to be committed afterwards.
// Usage: GITHUB_REPOSITORY=owner/name GITHUB_REF_NAME=v1.2.3 node scripts/prepare-release.js
import fs from 'node:fs';
import semver from 'semver';

const {
  GITHUB_SERVER_URL: server = 'https://github.com',
  GITHUB_REPOSITORY: repository,
  GITHUB_REF_NAME: tag,
} = process.env;
const version = semver.valid(tag);
if (!repository || !version) {
  console.error('Set GITHUB_REPOSITORY to owner/name, and GITHUB_REF_NAME to a tag like v1.2.3.');
  process.exit(2);
}
const home = `${server}/${repository}`;

const manifest = {
  ...JSON.parse(fs.readFileSync('package.json', 'utf8')),
  version,
  // Provenance is refused unless this is the repo that the workflow runs in.
  repository: { type: 'git', url: `git+${home}.git` },
  bugs: `${home}/issues`,
  homepage: `${home}#readme`,
  ...(semver.prerelease(version) && { publishConfig: { tag: 'next' } }),
};
fs.writeFileSync('package.json', `${JSON.stringify(manifest, null, 2)}\n`);

// The package has no docs folder, so its links lead to the tagged files.
const readme = fs
  .readFileSync('README.md', 'utf8')
  .replace(/<!-- unpublished -->[^]*?<!-- \/unpublished -->\n+/, '')
  .replace(/\]\((?!https?:|#)([^)]+)\)/g, (_link, file) => {
    const view = file.endsWith('.svg') ? 'raw' : 'blob';
    return `](${home}/${view}/${tag}/${file})`;
  });
fs.writeFileSync('README.md', readme);
