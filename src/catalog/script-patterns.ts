// Programs that start every package script whose name matches a pattern.
import { matcherFor } from '../formats/file-sets/glob-match.ts';
import { nameOf } from '../formats/paths.ts';
import { commandsIn } from '../formats/shell.ts';

/** Whether these arguments hold a pattern for the script's name. */
type Selects = (args: string[], name: string) => boolean;

function matchesRegExp(source: string | undefined, name: string): boolean {
  try {
    return source !== undefined && new RegExp(source).test(name);
  } catch {
    return false;
  }
}

function matchesWildcard(pattern: string, name: string): boolean {
  const parts = pattern.split('*').map((part) => part.replace(/\W/g, '\\$&'));
  return parts.length > 1 && matchesRegExp(`^${parts.join('.*')}$`, name);
}

/** A glob, in which `:` parts the name as `/` does a path. */
const runAll: Selects = (args, name) =>
  args
    .map((task) => task.trim().split(' ')[0]?.replaceAll(':', '/') ?? '')
    .some((glob) => /[*?{[(]/.test(glob) && matcherFor(`./${glob}`)(name.replaceAll(':', '/')));

/** `npm:lint:*` or `npm run lint:*`, less the names that a `(!regex)` leaves out. */
const concurrently: Selects = (args, name) =>
  args.some((task) => {
    const pattern = /(?:^(?:p?npm|yarn|bun|node|deno):|(?:run|task) )(\S+)/.exec(task)?.[1] ?? '';
    const [omission = '', omitted] = /\(!([^)]+)\)/.exec(pattern) ?? [];
    return matchesWildcard(pattern.replace(omission, ''), name) && !matchesRegExp(omitted, name);
  });

const isForWorkspaces = (args: string[]): boolean =>
  args.some((word) => /^(-r|-F|--(recursive|filter|workspaces))\b/.test(word)) &&
  !args.some((word) => /^(-w|--(include-)?workspace-root)$/.test(word));

const pnpm: Selects = (args, name) =>
  !isForWorkspaces(args) && args.some((word) => matchesRegExp(/^\/(.+)\/$/.exec(word)?.[1], name));

const bun: Selects = (args, name) =>
  !isForWorkspaces(args) &&
  args.some((word) => /^--(parallel|sequential)$/.test(word)) &&
  args.some((word) => matchesWildcard(word, name));

const RUNNERS: [RegExp, Selects][] = [
  [/^(run-[sp]|npm-run-all2?)(@|$)/, runAll],
  [/^conc(urrently)?(@|$)/, concurrently],
  [/^(pnpm|nr)(@|$)/, pnpm],
  [/^bun$/, bun],
];

/** Spares nearly every script the parsing. */
const MAY_HOLD_PATTERN = /\b(run-[sp]|run-all|conc|pnpm|nr|bun).*[*?{[(/]/s;

/** Whether a script starts another through a pattern. The runner may follow a launcher, or be quoted. */
export const startsByPattern = (script: string, name: string): boolean =>
  MAY_HOLD_PATTERN.test(script) &&
  commandsIn(script).some((words) =>
    words.some((word, at) => {
      if (word.includes(' ')) return word !== script && startsByPattern(word, name);
      const selects = RUNNERS.find(([program]) => program.test(nameOf(word)))?.[1];
      const end = words.indexOf('--', at);
      return selects?.(words.slice(at + 1, end < 0 ? undefined : end), name);
    }),
  );
