// Finds the tracked files that a linter would take by their name, and should not.
import fs from 'node:fs';
import {
  CONTENT_SIGNS,
  MINIFIED_NAMES,
  TEMPLATE_FOLDERS,
  TEMPLATE_TYPE,
  UNWRITTEN_ATTRIBUTE,
  UNWRITTEN_ENDING,
  UNWRITTEN_FOLDER,
  UNWRITTEN_NAMES,
} from '../../catalog/generated-files.ts';
import { LINTERS } from '../../catalog/linters/index.ts';
import { LOCKFILES } from '../../catalog/package-managers/index.ts';
import {
  ANY_DEPTH,
  patternsBelow,
  patternsOf,
  escapePath,
  isIn,
  namesOf,
  placedIn,
  tidy,
  typeOf,
  type Pattern,
} from '../../formats/file-sets/index.ts';
import { withoutOwnLines, type Recorded } from '../../formats/own-lines/find.ts';
import { groupBy } from '../../formats/collections.ts';
import {
  commonFolder,
  isWithin,
  join,
  nameOf,
  parentOf,
  relative,
  upwards,
} from '../../formats/paths.ts';
import { toLines, unique } from '../../formats/text.ts';
import type { GeneratedFiles } from '../../model/linter-facts.ts';
import type { FileIndex } from '../repo/git.ts';
import type { Tree } from '../repo/tree.ts';

/** Beyond this many files of a kind, opening each would slow every run down. */
const READ_LIMIT = 2000;
const HEAD_BYTES = 8192;
/** More folders of one name than this are named by that name alone. */
const LIST_LIMIT = 2;

const TEMPLATE_LIST_LIMIT = 5;

const IGNORED_EVERYWHERE = /^(?:\*\*\/)?([\w.-]+)\/?$/;

const NOTABLE = [
  UNWRITTEN_FOLDER.source,
  UNWRITTEN_ENDING.source,
  ...UNWRITTEN_NAMES,
  ...TEMPLATE_FOLDERS.keys(),
].join('|');

const head = Buffer.alloc(HEAD_BYTES);

export function headOf(tree: Tree, path: string): string {
  try {
    // Without O_NONBLOCK, a link to a pipe would wait for ever.
    const file = fs.openSync(tree.absolute(path), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    try {
      return head.toString('latin1', 0, fs.readSync(file, head));
    } finally {
      fs.closeSync(file);
    }
  } catch {
    return '';
  }
}

/** What set-up generates is no part of this, or a second run would differ from the first. */
const isInProject = (dir: string, path: string): boolean =>
  isWithin(dir, path) && !path.includes('.husky/');

const typesOf = (paths: string[]): string[] => unique(paths.flatMap((path) => typeOf(path) ?? []));

function byFolderName(paths: string[], ignored: GeneratedFiles[]): GeneratedFiles[] {
  const matches = paths.flatMap((path) => {
    const match = UNWRITTEN_FOLDER.exec(path);
    return match
      ? { path, name: match[1] ?? '', folder: path.slice(0, match.index + match[0].length - 1) }
      : [];
  });
  return [...groupBy(matches, ({ name }) => name)].flatMap(([name, group]) => {
    if (ignored.some(({ pattern }) => pattern.dir === `${ANY_DEPTH}${name}/${ANY_DEPTH}`))
      return [];
    const folders = unique(group.map(({ folder }) => escapePath(folder)));
    const types = typesOf(group.map(({ path }) => path));
    return (folders.length > LIST_LIMIT ? [ANY_DEPTH + name] : folders)
      .flatMap((folder) => patternsBelow(folder, ['*']))
      .map((pattern) => ({ pattern, types }));
  });
}

/** A folder that one linter is told to ignore is kept from the others too, even before it has files. */
function byIgnoreFiles(tree: Tree, dir: string, records: Recorded[]): GeneratedFiles[] {
  const linesIn = (file: string): string[] =>
    withoutOwnLines(
      file,
      toLines((tree.has(join(dir, file)) && tree.peek(join(dir, file))) || ''),
      records,
    );
  const namesIn = (lines: string[]): string[] =>
    lines.flatMap((line) => IGNORED_EVERYWHERE.exec(line.trim())?.[1] ?? []);
  const untracked = namesIn(linesIn('.gitignore').map((line) => line.replace(/^\//, '')));
  const files = unique(LINTERS.flatMap(({ ignoreFile }) => ignoreFile ?? []));
  return unique(namesIn(files.flatMap(linesIn)))
    .filter((name) => UNWRITTEN_FOLDER.test(`${name}/`) && !untracked.includes(name))
    .flatMap((name) => patternsBelow(ANY_DEPTH + name, ['*']))
    .map((pattern) => ({ pattern }));
}

function byFileName(paths: string[]): GeneratedFiles[] {
  const found = paths.flatMap((path) => UNWRITTEN_ENDING.exec(path)?.[0] ?? []);
  const exact = paths.map(nameOf).filter((name) => UNWRITTEN_NAMES.includes(name));
  const endings = found.map((ending) => `*${ending}`);
  const hasMinified = endings.some((ending) => MINIFIED_NAMES.includes(ending));
  const names = unique([...(hasMinified ? MINIFIED_NAMES : []), ...endings, ...exact]);
  return patternsBelow('', names).map((pattern) => ({ pattern }));
}

function byAttributes(tree: Tree, paths: string[]): GeneratedFiles[] {
  const files = unique([
    '.gitattributes',
    ...paths.filter((path) => nameOf(path) === '.gitattributes'),
  ]);
  return files.flatMap((file) =>
    toLines(tree.text(file) ?? '').flatMap((line) => {
      const pattern = UNWRITTEN_ATTRIBUTE.exec(line)?.[1];
      if (!pattern) return [];
      const glob = pattern.includes('/')
        ? pattern.replace(/^\//, '').replace(/\/$/, '/**')
        : ANY_DEPTH + pattern;
      return placedIn(parentOf(file), patternsOf(glob)).map((pattern) => ({ pattern }));
    }),
  );
}

const byNeighbour = (paths: string[]): GeneratedFiles[] =>
  paths.flatMap((path) => {
    const folder = TEMPLATE_FOLDERS.get(nameOf(path));
    const patterns = folder ? patternsBelow(escapePath(join(parentOf(path), folder)), ['*']) : [];
    return patterns.map((pattern) => ({ pattern, types: ['yaml', 'yml', 'json'] }));
  });

/** A folder whose files of a type are all generated stands for them, and for those that it will gain. */
function asPatterns(generated: string[], all: string[]): Pattern[] {
  const flagged = new Set(generated);
  const mixed = new Set(
    all
      .filter((path) => !flagged.has(path))
      .flatMap((path) => upwards(parentOf(path)).map((dir) => `${dir}\0${typeOf(path)}`)),
  );
  return generated.flatMap((path) => {
    const type = typeOf(path) ?? '';
    const dir = parentOf(path);
    // Beside a single file, the next one may well be written by hand.
    const isAlone = !generated.some((other) => other !== path && parentOf(other) === dir);
    const standsForAll =
      dir !== '' && !mixed.has(`${dir}\0${type}`) && (!isAlone || TEMPLATE_TYPE.test(type));
    return standsForAll
      ? patternsBelow(escapePath(dir), namesOf([type]))
      : patternsOf(escapePath(path));
  });
}

/** A site's pages are named by their folder, not one by one, where most of them are templates. */
function asTemplatePatterns(templates: string[], all: string[], dir = ''): Pattern[] {
  const patterns = asPatterns(templates, all);
  if (tidy(patterns).length <= TEMPLATE_LIST_LIMIT) return patterns;
  const types = namesOf(typesOf(templates));
  if (templates.length * 2 > all.filter((path) => isWithin(dir, path)).length)
    return patternsBelow(escapePath(commonFolder(templates)), types);
  const nextFolder = (path: string): string =>
    join(dir, parentOf(relative(dir, path)).split('/')[0] ?? '');
  return [...groupBy(templates, nextFolder)].flatMap(([folder, group]) =>
    folder === dir ? asPatterns(group, all) : asTemplatePatterns(group, all, folder),
  );
}

function byContent(
  tree: Tree,
  index: FileIndex,
  dir: string,
  isKnown: (path: string) => boolean,
): GeneratedFiles[] {
  return CONTENT_SIGNS.flatMap(({ files, signs, isSite }) => {
    const found = index.matching(files.source, READ_LIMIT + 1);
    if (found.length > READ_LIMIT) return [];
    const candidates = found.filter((path) => isInProject(dir, path));
    const generated = candidates.filter((path) => {
      const text = headOf(tree, path);
      return signs.some((sign) => sign.test(text)) && !isKnown(path);
    });
    if (generated.length === 0) return [];
    return tidy((isSite ? asTemplatePatterns : asPatterns)(generated, candidates)).map(
      (pattern) => ({
        pattern,
      }),
    );
  });
}

export function inspectGeneratedFiles(
  tree: Tree,
  index: FileIndex,
  dir: string,
  records: Recorded[],
): GeneratedFiles[] {
  const notable = index.matching(NOTABLE).filter((path) => isInProject(dir, path));
  const ignored = byIgnoreFiles(tree, dir, records);
  const named = [
    ...ignored,
    ...byFolderName(notable, ignored),
    ...byFileName(notable),
    ...byAttributes(tree, index.containing('.gitattributes\0')),
    ...byNeighbour(notable),
  ];
  let isNamed: ((path: string) => boolean) | undefined;
  const isKnown = (path: string): boolean =>
    UNWRITTEN_ENDING.test(path) ||
    LOCKFILES.includes(nameOf(path)) ||
    (isNamed ??= isIn(named.map(({ pattern }) => pattern)))(path);
  return [...named, ...byContent(tree, index, dir, isKnown)];
}
