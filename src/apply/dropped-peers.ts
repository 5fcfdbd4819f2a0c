// Names the packages that npm has dropped from the lockfile while it added the tools.
import { objectOr, parseLoosely } from '../formats/config/json.ts';
import { listedBriefly } from '../formats/text.ts';

const PREFIX = 'node_modules/';

const entriesIn = (lockfile: string | undefined): Record<string, unknown> =>
  objectOr(parseLoosely(lockfile).packages);

/** An older npm installed optional peers such as sass, so a project may use one that it never declared. */
export function droppedPeersNotes(before: string | undefined, after: string | undefined): string[] {
  const kept = entriesIn(after);
  const dropped = Object.entries(entriesIn(before))
    .filter(([key]) => !(key in kept) && key.lastIndexOf(PREFIX) === 0)
    .map(([key, entry]) => ({ name: key.slice(PREFIX.length), entry: objectOr(entry) }));
  const names = dropped
    .filter(({ entry }) => entry.peer && entry.optional)
    .map(({ name }) => name)
    .filter((name) => !dropped.some(({ entry }) => name in objectOr(entry.dependencies)));
  if (names.length === 0) return [];
  return [
    `npm has dropped ${listedBriefly(names)} from package-lock.json, as this release of npm does on any install with an optional peer that no package.json declares. If the project uses such a package, add it with "npm install --save-dev".`,
  ];
}
