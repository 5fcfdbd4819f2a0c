import { messageOf, refusal } from '../../errors.ts';
import { isObject, parseJson, stringEntries, type JsonObject } from '../../formats/config/json.ts';
import { join } from '../../formats/paths.ts';
import type { Package } from '../../model/project.ts';
import type { Tree } from '../repo/tree.ts';

const SIZE_LIMIT = 5_000_000;
export const DEPENDENCY_KEYS = ['optionalDependencies', 'dependencies', 'devDependencies'];

export const manifestPath = (dir: string): string => join(dir, 'package.json');

function readManifest(tree: Tree, dir: string): JsonObject {
  const path = manifestPath(dir);
  const invalid = (problem: string): Error => refusal('invalid-manifest', `${path} ${problem}`);
  if ((tree.stat(path)?.size ?? 0) > SIZE_LIMIT) {
    throw invalid(
      'is larger than 5 MB. Check that it is a real manifest, and move data out of it.',
    );
  }
  const file = tree.read(path);
  if (!file) throw invalid('is not a readable file. Restore it and run this again.');
  if (file.encoding === 'utf16') {
    throw invalid('is saved as UTF-16, which package managers cannot read. Save it as UTF-8.');
  }
  if (file.encoding === 'latin1') {
    throw invalid('is not valid UTF-8, and an install would garble its text. Save it as UTF-8.');
  }
  let manifest: unknown;
  try {
    manifest = parseJson(file.text);
  } catch (error) {
    if (error instanceof RangeError) {
      throw invalid(
        `is ${error.message}. Check that it is a real manifest, and move data out of it.`,
      );
    }
    throw invalid(`is not valid JSON: ${messageOf(error)}. Fix it and run this again.`);
  }
  if (!isObject(manifest)) throw invalid('must hold a JSON object, such as { "private": true }.');
  for (const key of ['scripts', ...DEPENDENCY_KEYS]) {
    const value = manifest[key] ?? {};
    if (!isObject(value) && !(Array.isArray(value) && value.length === 0)) {
      throw invalid(`has a "${key}" that is not an object. Fix it and run this again.`);
    }
  }
  return manifest;
}

export function packageFrom(tree: Tree, dir: string, manifest: JsonObject): Package {
  return {
    dir,
    name: typeof manifest.name === 'string' ? manifest.name : undefined,
    manifest,
    entries: tree.list(dir),
    scripts: Object.fromEntries(stringEntries(manifest.scripts)),
    dependencies: Object.fromEntries(
      DEPENDENCY_KEYS.flatMap((key) => stringEntries(manifest[key])),
    ),
    linters: [],
    lintStagedConfigs: [],
  };
}

export const readPackage = (tree: Tree, dir: string): Package =>
  packageFrom(tree, dir, readManifest(tree, dir));

/** For a package that is not ours to judge: a broken one counts as absent. */
export function tryPackage(tree: Tree, dir: string): Package | undefined {
  try {
    return readPackage(tree, dir);
  } catch {
    return undefined;
  }
}
