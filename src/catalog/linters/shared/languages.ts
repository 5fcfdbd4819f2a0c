// Tells which file types a linter's config is set up for.
import { ANY_DEPTH, patternsOf, typeOf, type Pattern } from '../../../formats/file-sets/index.ts';
import { listsUnder } from '../../../formats/config/text.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';

/** The file types that a config names in `files` patterns. */
export const claimedTypes = (rules: string): string[] => typesIn(listsUnder('files', rules));

/** The files that a config's globs add. A negated one adds none. */
export const patternsIn = (globs: string[]): Pattern[] =>
  globs.filter((glob) => !glob.startsWith('!')).flatMap(patternsOf);

export function typesIn(patterns: string[], onlyEverywhere = false): string[] {
  return patternsIn(patterns)
    .filter(
      ({ dir, name }) =>
        !onlyEverywhere || (['', ANY_DEPTH].includes(dir) && /^\*(\.\w+)+$/.test(name)),
    )
    .flatMap(({ name }) => (onlyEverywhere ? name.slice(2) : (typeOf(name) ?? [])));
}

export interface Language {
  extensions: string[];
  /** Matches a parser or preset for it, in a config or a package name. */
  support: RegExp;
  /** A package that shows that the repo has such files. */
  sign: RegExp;
  needs: string;
}

/** Sorts languages that need a plug-in into those that have one and those that lack it. */
export function pluggable(
  languages: Language[],
  facts: LinterFacts,
  isSupported: (language: Language) => boolean,
): { extensions: string[]; missing: Language[] } {
  const supported = languages.filter(isSupported);
  const missing = languages.filter(
    (language) =>
      !supported.includes(language) && facts.dependencies.some((name) => language.sign.test(name)),
  );
  return { extensions: supported.flatMap((language) => language.extensions), missing };
}

export const leftOut = ({ extensions, needs }: Language): string =>
  `leaves out .${extensions[0]} files: its config has no ${needs}`;

/** A declared package has its parser. */
export const isProvided = ({ support, sign }: Language, { dependencies }: LinterFacts): boolean =>
  dependencies.some((name) => support.test(name) && !sign.test(name) && /lint|postcss/.test(name));

/** The config names it, or builds on another config and a declared package provides it. */
export function isConfigured(language: Language, facts: LinterFacts, shared: RegExp): boolean {
  const { rules = '', buildsOn = [] } = facts.config ?? {};
  return (
    [rules, ...buildsOn].some((text) => language.support.test(text)) ||
    (buildsOn.some((name) => shared.test(name)) && isProvided(language, facts))
  );
}
