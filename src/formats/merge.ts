// Makes an edit in a file that someone else has changed since the edit was worked out.
import { isDeepStrictEqual } from 'node:util';
import { applyPatch, structuredPatch } from 'diff';
import { removeJson, setJson } from './config/json-edit.ts';
import { isObject, objectOr, parseJson } from './config/json.ts';
import { unique } from './text.ts';

export interface Versions<T> {
  /** The edit turns `from` into `to`. */
  from: T;
  to: T;
  /** What the other side has made of `from`. */
  now: T;
}

/** Undefined if the two sides have given one key different values. */
function mergeKeys(text: string, keys: string[], versions: Versions<unknown>): string | undefined {
  const [from, to, now] = [objectOr(versions.from), objectOr(versions.to), objectOr(versions.now)];
  const sorted = keys[0]?.endsWith('ependencies') ? Object.keys(now) : [];
  let merged: string | undefined = text;
  for (const key of unique([...Object.keys(from), ...Object.keys(to)])) {
    const path = [...keys, key];
    const values = { from: from[key], to: to[key], now: now[key] };
    if ([values.from, values.now].some((value) => isDeepStrictEqual(value, values.to))) continue;
    if (!isDeepStrictEqual(values.from, values.now))
      merged = isObject(values.now) ? mergeKeys(merged, path, values) : undefined;
    else if (values.to === undefined) merged = removeJson(merged, path);
    else merged = setJson(merged, path, values.to, sorted);
    if (merged === undefined) break;
  }
  return merged;
}

/** Edits to a package.json are often on neighbouring lines, so it is merged by keys. */
function mergeManifest({ from, to, now }: Versions<string>): string | undefined {
  const read = (text: string): unknown => parseJson(text || '{}');
  try {
    return mergeKeys(now, [], { from: read(from), to: read(to), now: read(now) });
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function mergeLines({ from, to, now }: Versions<string>): string | undefined {
  const merged = applyPatch(now, structuredPatch('', '', from, to, '', '', { context: 1 }));
  return merged === false ? undefined : merged;
}

/** The text with both sides' changes, or undefined if they clash. A missing file is ''. */
export function merge(fileName: string, versions: Versions<string>): string | undefined {
  if (versions.now === versions.from) return versions.to;
  return fileName === 'package.json' ? mergeManifest(versions) : mergeLines(versions);
}
