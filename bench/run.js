// npm run bench [-- commit workspaces setup rehearsal planning android]. Exits 1 if a ratio is over its limit.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { openWorkshop } from '../test/support/workshop.js';
import { android } from './android.js';
import { Bench } from './bench.js';
import { commit } from './commit.js';
import { planning } from './planning.js';
import { rehearsal } from './rehearsal.js';
import { setup } from './setup.js';
import { workspaces } from './workspaces.js';

const SUITES = { commit, workspaces, setup, rehearsal, planning, android };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = chosen.find((name) => !(name in SUITES));
if (unknown)
  throw new Error(`There is no suite "${unknown}". Use ${Object.keys(SUITES).join(', ')}.`);

const workshop = await openWorkshop();
try {
  const tarball = fs.readdirSync(workshop.dir).find((name) => name.endsWith('.tgz'));
  const size = fs.statSync(path.join(workshop.dir, tarball)).size;
  console.log(
    `${os.availableParallelism()} cores, ${os.cpus()[0].model}. Packed size: ${Math.round(size / 1000)} kB.`,
  );

  for (const nodeFolder of [path.dirname(process.execPath), path.join(workshop.dir, 'node24')]) {
    const bench = new Bench(workshop, nodeFolder);
    console.log(`\nNode ${bench.run('.', ['node', '--version']).stdout}`);
    for (const name of chosen) {
      for (const { measure, value, against, ratio, limit } of SUITES[name](bench)) {
        const verdict = limit ? `${ratio <= limit ? 'within' : 'OVER'} ${limit}` : '';
        console.log(
          measure.padEnd(52),
          value.padStart(9),
          ` against ${against}`.padEnd(36),
          ratio.toFixed(2),
          verdict,
        );
        if (ratio > limit) process.exitCode = 1;
      }
    }
  }
} finally {
  workshop.close();
}
