// A registry, on a loopback port that it prints, whose first answer about a package knows only one
// old release. Every other request is sent on to the real registry.
// Usage: node lagging-registry.js <real registry> <the old release's package.json, as text>
import http from 'node:http';

const [registry, manifestText] = process.argv.slice(2);
const old = JSON.parse(manifestText);
let hasAnswered = false;

const server = http.createServer(({ url }, response) => {
  if (url !== `/${old.name}` || hasAnswered)
    return response.writeHead(307, { location: registry + url }).end();
  hasAnswered = true;
  const { name, version } = old;
  response
    .writeHead(200, { 'content-type': 'application/json', 'cache-control': 'public, max-age=0' })
    .end(JSON.stringify({ name, 'dist-tags': { latest: version }, versions: { [version]: old } }));
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
// It ends with the test that started it.
process.stdin.resume().on('end', () => process.exit());
