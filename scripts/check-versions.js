// Installs each row of the version table on its lowest Node, and reports what no longer holds.
// Yarn 1 does the installing: it takes the newest release in a range and enforces every `engines`.
// Usage: node scripts/check-versions.js [package...]
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { build } from 'esbuild';
import semver from 'semver';
import { globSync } from 'tinyglobby';
import { NODE_PACKAGE } from '../test/support/workshop.js';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'hook-setup-versions-'));

const npm = (...args) => execFileSync('npm', args, { cwd: scratch, encoding: 'utf8' }).trim();
const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));
const releasesOf = (name) => JSON.parse(npm('view', name, 'versions', '--json'));

async function readTable() {
  const outfile = path.join(scratch, 'tools.cjs');
  const entryPoints = [path.join(import.meta.dirname, '../src/catalog/tools.ts')];
  await build({ entryPoints, outfile, bundle: true, platform: 'node' });
  return (await import(outfile)).default.TOOLS;
}

function fetchPackage(name, version) {
  const prefix = path.join(scratch, `${name}-${version}`);
  if (!fs.existsSync(prefix))
    npm('install', '--prefix', prefix, '--ignore-scripts', '--silent', `${name}@${version}`);
  return path.join(prefix, 'node_modules', name);
}

/** The installed packages whose `engines` rule this Node out. */
const objectors = (cwd, node) =>
  globSync('**/node_modules/{*,@*/*}/package.json', { cwd })
    .map((file) => readJson(cwd, file))
    .filter(({ engines }) => engines?.node && !semver.satisfies(node, engines.node))
    .map(({ name, version, engines }) => `${name} ${version} needs ${engines.node}`);

function problemsOn(node, name, range, bin) {
  const cwd = fs.mkdtempSync(path.join(scratch, 'project-'));
  const manifest = { private: true, devDependencies: { [name]: range } };
  fs.writeFileSync(path.join(cwd, 'package.json'), JSON.stringify(manifest));
  const nodeDir = path.join(fetchPackage(NODE_PACKAGE, node), 'bin');
  const env = { ...process.env, PATH: nodeDir + path.delimiter + process.env.PATH };
  const run = (program, ...args) => spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  const yarn = path.join(fetchPackage('yarn', '1'), 'bin/yarn.js');
  const install = [yarn, 'install', '--registry', npm('config', 'get', 'registry')];

  const strict = run('node', ...install);
  if (strict.status !== 0) {
    run('node', ...install, '--ignore-engines');
    const named = objectors(cwd, node);
    return named.length > 0
      ? named
      : [`the install fails: ${strict.error ?? strict.stderr.trim()}`];
  }
  if (!bin) return [];
  // Some have no --version and fail for other reasons here, so only a crash counts.
  const { stderr, error } = run(path.join(cwd, 'node_modules/.bin', bin), '--version');
  const crash =
    error?.message ?? /^(Syntax|Type|Reference)Error.*|^Error \[ERR_.*/m.exec(stderr)?.[0];
  return crash ? [`${bin} does not start: ${crash}`] : [];
}

function report(title, problems) {
  console.log(`${problems.length > 0 ? 'FAIL' : 'ok  '} ${title}`);
  for (const problem of problems) console.log(`       ${problem}`);
  if (problems.length > 0) process.exitCode = 1;
}

try {
  const only = process.argv.slice(2);
  const nodes = releasesOf(NODE_PACKAGE);
  for (const [name, { bin, majors }] of Object.entries(await readTable())) {
    if (only.length > 0 && !only.includes(name)) continue;
    const latest = npm('view', name, 'version');
    if (semver.gtr(latest, majors[0].range)) report(name, [`${latest} is newer than the table`]);
    for (const { range, node: allowed } of majors) {
      for (const line of allowed.split('||')) {
        const node = semver.minSatisfying(nodes, line);
        if (node) report(`${name} ${range} on Node ${node}`, problemsOn(node, name, range, bin));
        else console.log(`skip ${name} ${range}: ${NODE_PACKAGE} has no release in ${line.trim()}`);
      }
    }
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
