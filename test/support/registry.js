// Serves one tarball as a registry would, on a loopback port that it prints.
// Usage: node registry.js <tarball> <package.json>
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import http from 'node:http';

const [tarball, manifestText] = process.argv.slice(2).map((file) => fs.readFileSync(file));
const { name, version, bin, engines } = JSON.parse(manifestText);
const file = `/${name}/-/${name}-${version}.tgz`;

const server = http.createServer(({ url, headers }, response) => {
  const dist = {
    tarball: `http://${headers.host}${file}`,
    shasum: createHash('sha1').update(tarball).digest('hex'),
    integrity: `sha512-${createHash('sha512').update(tarball).digest('base64')}`,
  };
  const document = {
    name,
    'dist-tags': { latest: version },
    versions: { [version]: { name, version, bin, engines, dist } },
    // Old enough for any minimum release age.
    time: { modified: new Date(0), [version]: new Date(0) },
  };
  if (url === file) response.end(tarball);
  else if (url === `/${name}`)
    response.setHeader('content-type', 'application/json').end(JSON.stringify(document));
  else response.writeHead(404).end();
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
// It ends with the test that started it.
process.stdin.resume().on('end', () => process.exit());
