// Finds a preset and reads it as data.
import fs from 'node:fs';
import path from 'node:path';
import { messageOf, refusal } from '../errors.ts';
import { parseJson, parseLoosely, stringsOf } from '../formats/config/json.ts';
import { decode } from '../formats/text.ts';

const PACKAGE_FILE = 'hook-setup.json';

const kindOf = (file: string): 'file' | 'folder' | undefined => {
  if (!fs.existsSync(file)) return undefined;
  return fs.statSync(file).isDirectory() ? 'folder' : 'file';
};

const foldersAbove = (dir: string): string[] =>
  path.dirname(dir) === dir ? [dir] : [dir, ...foldersAbove(path.dirname(dir))];

function inPackage(folder: string): string[] {
  const manifest = path.join(folder, 'package.json');
  const main =
    kindOf(manifest) && stringsOf(parseLoosely(fs.readFileSync(manifest, 'utf8')).main)[0];
  return [
    PACKAGE_FILE,
    ...(main?.endsWith('.json') ? [main] : []),
    'index.json',
    'preset.json',
  ].map((name) => path.join(folder, name));
}

export function readPreset(source: string, cwd: string): { file: string; value: unknown } {
  const start = path.resolve(cwd);
  const file = [
    path.resolve(source),
    path.resolve(start, source),
    ...foldersAbove(start).map((dir) => path.join(dir, 'node_modules', source)),
  ]
    .flatMap((candidate) => (kindOf(candidate) === 'folder' ? inPackage(candidate) : candidate))
    .find((candidate) => kindOf(candidate) === 'file');
  if (!file) {
    throw refusal(
      'preset-missing',
      `The preset "${source}" is neither a file nor a package in node_modules with a ${PACKAGE_FILE}. Install the package, or give the path of a JSON file.`,
    );
  }
  try {
    const { text, encoding } = decode(fs.readFileSync(file));
    if (encoding === 'latin1') throw new Error('it is not UTF-8');
    return { file, value: parseJson(text) };
  } catch (error) {
    throw refusal(
      'invalid-preset',
      `The preset ${file} cannot be read: ${messageOf(error)}. A preset is plain JSON, and is never run.`,
    );
  }
}
