import { duration } from './bench.js';
import { ESLINT_AND_PRETTIER, hookedProject } from './projects.js';

const FILES = 20_000;
const LIMIT = 10_000;

const source = (at) =>
  Array.from(
    { length: 10 },
    (_, line) => `export function step${line}(value) {\n  return value * ${at};\n}\n`,
  ).join('\n');

/** With nothing to install, there is no wait for the rehearsal to hide in. */
export function rehearsal(bench) {
  const dir = bench.copy(hookedProject(bench, ESLINT_AND_PRETTIER));
  const files = Array.from({ length: FILES }, (_, at) => [
    `src/part${at % 200}/file${at}.js`,
    source(at),
  ]);
  bench.save(bench.write(dir, Object.fromEntries(files)));

  let tried;
  const setUp = (...flags) =>
    JSON.parse(bench.run(dir, [...bench.cli, '--yes', '--json', ...flags]).stdout);
  const rivals = {
    rehearsing: () => ({ run: () => ({ tried } = setUp().rehearsal) }),
    without: () => ({ run: () => setUp('--no-rehearsal') }),
  };
  const { rehearsing, without } = bench.inTurns(3, rivals, { isWarm: true });
  if (!tried) throw new Error('The rehearsal tried no file');
  const added = rehearsing - without;
  return [
    {
      measure: 'Time that the rehearsal adds, 20,000 files',
      figure: `${duration(added)}, ${tried} files tried`,
      limit: '10 s',
      isOver: added > LIMIT,
    },
  ];
}
