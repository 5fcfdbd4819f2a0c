import { ratio } from './bench.js';
import { hookedProject } from './projects.js';

const COLD_AT_LEAST = 5000;
const STEP = 75;

/** A module whose functions cost the checker much more than the parser, as those of a real app do. */
const moduleText = (at) =>
  [
    at > 0 ? `import type { Row${at >> 1} } from './module${at >> 1}';` : '',
    `export interface Row${at} { id: number; name: string; tags: string[]; parent?: ${at > 0 ? `Row${at >> 1}` : 'never'} }`,
    ...Array.from(
      { length: 10 },
      (_, step) => `export async function load${step}(rows: Row${at}[]): Promise<number> {
  const named = rows.filter((row) => row.id > ${step}).map((row) => ({ ...row, size${step}: row.name.length }));
  const byName = new Map(named.map((row) => [row.name, row] as const));
  const all = await Promise.all([...byName.values()].map(async ({ tags, size${step} }) => tags.length + size${step}));
  return all.reduce((sum, count) => sum + count, 0);
}`,
    ),
  ].join('\n');

export function typecheck(bench) {
  const dir = bench.copy(hookedProject(bench, { typescript: '^5.9.0' }));
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    moduleResolution: 'bundler',
    skipLibCheck: true,
    types: [],
  };
  bench.write(dir, { 'tsconfig.json': { compilerOptions, include: ['src'] } });
  const cold = () => ({ run: () => bench.run(dir, ['node_modules/.bin/tsc', '--noEmit']) });

  // The project grows until a cold check is slow enough on this machine, with a margin for noise.
  let count = 0;
  do {
    for (const end = count + STEP; count < end; count++)
      bench.write(dir, { [`src/module${count}.ts`]: moduleText(count) });
  } while (
    !bench.isSmoke &&
    bench.inTurns(1, { cold }, { isWarm: true }).cold < COLD_AT_LEAST * 1.1
  );

  bench.run(dir, [...bench.cli, '--yes', '--checks', 'typecheck']);
  const leaf = (round) => ({ 'src/leaf.ts': `export const round: number = ${round};\n` });
  const times = bench.inTurns(3, { cold, commit: bench.committing(bench.save(dir), leaf) });
  return [
    ratio(
      'Commit of a leaf file, `--checks typecheck`',
      times.commit,
      'A cold `tsc`',
      times.cold,
      0.6,
    ),
  ];
}
