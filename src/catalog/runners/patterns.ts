// The ways in which runners pick scripts by a pattern. Each gives nothing for a plain name.
import { matcherFor } from '../../formats/file-sets/index.ts';
import { obstacleInGlob, obstacleInWord } from '../resolver/limits.ts';

export type ScriptPattern = (name: string) => boolean;

const isWithinLimits = (glob: string): boolean => !(obstacleInWord(glob) ?? obstacleInGlob(glob));

export function regExpPattern(source: string | undefined): ScriptPattern | undefined {
  if (source === undefined) return undefined;
  try {
    const regExp = new RegExp(source);
    return (name) => regExp.test(name);
  } catch {
    return undefined;
  }
}

/** A glob, in which `:` divides the name as `/` does a path. */
export function globPattern(glob: string): ScriptPattern | undefined {
  const asPath = (name: string): string => name.replaceAll(':', '/');
  if (!/[*?{[(]/.test(glob) || !isWithinLimits(asPath(glob))) return undefined;
  const isMatch = matcherFor(`./${asPath(glob)}`);
  return (name) => isMatch(asPath(name));
}

/** `*` stands for any text, colons included. */
export function wildcardPattern(text: string): ScriptPattern | undefined {
  if (!text.includes('*') || !isWithinLimits(text)) return undefined;
  const parts = text.split(/\*+/).map((part) => part.replace(/\W/g, '\\$&'));
  return regExpPattern(`^${parts.join('.*')}$`);
}
