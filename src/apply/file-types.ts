// Asks the installed linters which file types their configs cover.
import fs from 'node:fs';
import path from 'node:path';
import { USUAL_TYPES } from '../catalog/file-types.ts';
import { linterNamed } from '../catalog/linters/index.ts';
import { groupBy } from '../formats/collections.ts';
import { isIn, patternsBelow, typeOf, unescapePath } from '../formats/file-sets/index.ts';
import { join, parentOf, relative } from '../formats/paths.ts';
import { unique } from '../formats/text.ts';
import { askGit } from '../inspect/repo/git.ts';
import type { TypesAnswer, TypesQuestion } from '../model/file-types.ts';
import type { Plan } from '../model/plan.ts';
import { run } from './run.ts';
import { withScratchFolder } from './scratch.ts';

/** Made-up files are tried in this many folders, from the top down. */
const MOST_FOLDERS = 300;

const fillingWildcards = (glob: string): string =>
  unescapePath(glob.replace(/(?<!\\)\*+/g, 'made-up'));

/** By type: the repo's files, and then made-up ones for the types that it may gain. */
function filesToTry(
  { dir, folders, named }: TypesQuestion,
  all: string[],
): Record<string, string[]> {
  const isGiven = isIn(folders.flatMap((folder) => patternsBelow(folder, ['*'])));
  const real = all.filter(isGiven);
  const fixed = folders.map(fillingWildcards);
  const typed = named.filter(({ name }) => typeOf(name));
  const types = unique([...USUAL_TYPES, ...typed.flatMap(({ name }) => typeOf(name) ?? [])]);
  const asNamed = typed.map((own) => fillingWildcards(own.dir + own.name)).filter(isGiven);
  const madeUp = unique([
    ...fixed,
    ...fixed.map((folder) => join(folder, 'src')),
    ...real.map(parentOf),
  ])
    .sort((a, b) => a.split('/').length - b.split('/').length)
    .slice(0, MOST_FOLDERS)
    .flatMap((folder) => types.map((type) => join(folder, `made-up.${type}`)));
  const paths = [...real, ...madeUp, ...asNamed].map((file) => relative(dir, file));
  return Object.fromEntries(groupBy(paths, (file) => typeOf(file) ?? '*'));
}

/** For each question, a file of each type that the linter takes. Undefined if it could not be asked. */
async function askOneProcess(
  { root, dir }: Plan,
  questions: TypesQuestion[],
  all: string[],
  signal: AbortSignal,
): Promise<Record<string, string>[] | undefined> {
  const [{ linter, node, env }] = questions as [TypesQuestion];
  const asked = questions.map((question) => ({
    cwd: path.join(root, question.dir),
    options: question.options,
    files: filesToTry(question, all),
  }));
  return withScratchFolder(async (scratch) => {
    const [script = '', input = '', output = ''] = ['ask.cjs', 'in.json', 'out.json'].map((name) =>
      path.join(scratch, name),
    );
    try {
      fs.writeFileSync(script, linterNamed(linter).fileTypesScript ?? '');
      fs.writeFileSync(input, JSON.stringify(asked));
      const options = {
        cwd: path.join(root, dir),
        env: { JITI_FS_CACHE: 'false', ...env },
        signal,
      };
      await run([...node, script, input, output], options);
      return JSON.parse(fs.readFileSync(output, 'utf8'));
    } catch (error) {
      // Without an answer the linter gets every file, and the verification says if it cannot start.
      if (signal.aborted) throw error;
      return undefined;
    }
  });
}

export async function askFileTypes(plan: Plan, signal: AbortSignal): Promise<TypesAnswer[]> {
  if (!plan.questions?.length) return [];
  const listing = askGit(plan.root, [
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  // What set-up writes is no part of this, or a second run could differ from the first.
  const all = listing.out
    .split('\0')
    .filter((file) => file && !/(^|\/)(node_modules|\.husky)\//.test(file));
  const exists = new Set(all);
  const answers: TypesAnswer[] = [];
  const alike = groupBy(plan.questions, ({ linter, env }) => JSON.stringify([linter, env]));
  for (const questions of alike.values()) {
    const found = await askOneProcess(plan, questions, all, signal);
    for (const [at, { linter, dir }] of questions.entries()) {
      const files = found?.[at] ?? {};
      const types = Object.keys(files);
      const present = types.filter((type) => exists.has(join(dir, files[type] ?? '')));
      answers.push({ linter, dir, types, present });
    }
  }
  return answers;
}
