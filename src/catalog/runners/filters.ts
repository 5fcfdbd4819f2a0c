// The ways in which runners name a workspace's packages.
import type { Selector } from './runner.ts';

/** A `*` in a name that also stands for the slash after a scope. */
const acrossScopes = (name: string): string =>
  name.startsWith('*') && !name.includes('/') ? `**/${name}` : name.replace(/^@[^/]*\*$/, '$&/*');

/**
 * The filters of pnpm, turbo and Bun: `!...^name{dir}[ref]^...`, or a folder that starts with a dot.
 * `[ref]` keeps the packages that changed, and one with a staged file has changed.
 */
export function filterOf(filter: string): Selector {
  const [, negated, up, body = '', down] = /^(!)?(\.{3}\^?)?(.*?)(\^?\.{3})?$/s.exec(filter) ?? [];
  const place = body.replace(/(\.{3})?\[[^[\]]*\]$/, '');
  const [, name, dir] = /^([^{]*)\{([^,]*)\}$/.exec(place) ?? [];
  const isFolder = /^\.\.?(\/|$)/.test(place);
  return {
    name: isFolder ? undefined : acrossScopes(name ?? place) || undefined,
    dir: isFolder ? place : dir,
    isNegated: Boolean(negated),
    withDependents: Boolean(up),
    withDependencies: Boolean(down),
    skipsSelf: `${up}${down}`.includes('^'),
  };
}

/** Globs that may fit a package's name or its folder. */
export const namesOrFolders = (patterns: string[], isNegated = false): Selector[] =>
  patterns.flatMap((pattern) => {
    const glob = pattern.replace(/^!/, '');
    const sign = { isNegated: isNegated !== (glob !== pattern) };
    return [
      { name: glob, ...sign },
      { dir: glob, ...sign },
    ];
  });

export const PRIVATE_OUT: Selector = { isPrivate: true, isNegated: true };
