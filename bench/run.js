// npm run bench [-- --smoke] [suites]. Prints the table of docs/performance.md as it goes, and exits
// 1 if a figure is over its limit.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { openWorkshop } from '../test/support/workshop.js';
import { android } from './android.js';
import { Bench } from './bench.js';
import { commit } from './commit.js';
import { planning } from './planning.js';
import { rehearsal } from './rehearsal.js';
import { setup } from './setup.js';
import { typecheck } from './typecheck.js';
import { workspaces } from './workspaces.js';

const SUITES = { commit, workspaces, typecheck, setup, rehearsal, planning, android };
const { values, positionals } = parseArgs({
  options: { smoke: { type: 'boolean' } },
  allowPositionals: true,
});
const chosen = positionals.length > 0 ? positionals : Object.keys(SUITES);
const unknown = chosen.find((name) => !(name in SUITES));
if (unknown)
  throw new Error(`There is no suite "${unknown}". Use ${Object.keys(SUITES).join(', ')}.`);

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

const workshop = await openWorkshop();
try {
  const benches = [path.dirname(process.execPath), path.join(workshop.dir, 'node24')].map(
    (nodeFolder) => new Bench(workshop, nodeFolder, values.smoke),
  );
  const tarball = fs.readdirSync(workshop.dir).find((name) => name.endsWith('.tgz'));
  const size = Math.round(fs.statSync(path.join(workshop.dir, tarball)).size / 1000);
  const git = /[\d.]+/.exec(benches[0].run('.', ['git', '--version']).stdout);
  console.log(
    `These figures are from ${os.availableParallelism()} cores (${os.cpus()[0].model.trim()}) with Git ${git}. The packed size is ${size} kB.\n`,
  );
  const heads = ['Measure', 'Against', ...benches.map(({ node }) => `Node ${node}`), 'Limit'];
  printRow(...heads);
  printRow(...heads.map(() => '---'));

  for (const name of chosen) {
    const columns = benches.map((bench) => SUITES[name](bench));
    columns[0].forEach(({ measure, against, limit }, at) => {
      const cells = columns.map((rows) => rows[at]);
      const figures = cells.map(({ figure, isOver }) => (isOver ? `${figure} (over)` : figure));
      printRow(measure, against, ...figures, limit);
      if (!values.smoke && cells.some(({ isOver }) => isOver)) process.exitCode = 1;
    });
  }
  console.log(`\nThis took ${Math.round(process.uptime() / 60)} minutes.`);
} finally {
  workshop.close();
}
