// Sees whether the @types/node that came with the hook tools breaks the repo's type check.
import fs from 'node:fs';
import path from 'node:path';
import type { Command, Plan } from '../model/plan.ts';
import { run } from './run.ts';
import { withScratchFolder } from './scratch.ts';

async function errorCount(
  root: string,
  { dir, words }: Command,
  more: string[],
  signal: AbortSignal,
): Promise<number> {
  const options = { cwd: path.join(root, dir), signal, preferLocal: true, mayTakeLong: true };
  const { output } = await withScratchFolder((scratch) => {
    const writesNothing = [
      '--noEmit',
      '--incremental',
      '--tsBuildInfoFile',
      path.join(scratch, 'info'),
    ];
    return run([...words, ...writesNothing, ...more], options);
  });
  return output.match(/error TS\d+/g)?.length ?? 0;
}

export async function nodeTypesToDos(
  { root, dir, typeChecks = [] }: Plan,
  signal: AbortSignal,
): Promise<string[]> {
  const folder = path.join(root, dir, 'node_modules/@types');
  if (typeChecks.length === 0 || !fs.existsSync(path.join(folder, 'node'))) return [];
  const others = fs.readdirSync(folder).filter((name) => name !== 'node');
  // --types takes no empty list, but in a folder without types tsc finds none.
  const withoutNode =
    others.length > 0 ? ['--types', others.join()] : ['--typeRoots', path.join(folder, 'none')];
  const toDos = [];
  for (const check of typeChecks) {
    const errors = await errorCount(root, check, [], signal);
    if (errors === 0 || errors <= (await errorCount(root, check, withoutNode, signal))) continue;
    toDos.push(
      `commitlint brings @types/node, and your type check fails with it. Add "types": [] to "compilerOptions" in ${check.tsconfig}, with any global types that you do use in the list.`,
    );
  }
  return toDos;
}
