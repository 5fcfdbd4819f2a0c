// An install that only adds tools runs no scripts. This tells when it did more than add tools.
import { TOOLS } from '../catalog/tools.ts';
import { unique } from '../formats/text.ts';
import type { Installed } from '../inspect/packages/installed.ts';

export interface Disturbance {
  /** The app's packages that were added, replaced or laid down anew. */
  names: string[];
  /** Those of them that have a build script. */
  unbuilt: string[];
}

/** Undefined if the app's packages are as they were, as far as any script could care. */
export function disturbance(before: Installed, after: Installed): Disturbance | undefined {
  const isApps = ({ name }: { name: string }): boolean => !(name in TOOLS);
  const fresh = [...after.copies]
    .filter(([key]) => !before.copies.has(key))
    .map(([, copy]) => copy);
  const moved = [...after.direct]
    .filter(([key, { version }]) => before.direct.get(key)?.version !== version)
    .map(([, dependency]) => dependency);
  // The manager started over, so whatever the repo's scripts had put there is gone too.
  const wasPurged = before.copies.size > 0 && fresh.length === after.copies.size;
  const namesOf = (list: { name: string }[]): string[] =>
    unique(list.filter(isApps).map(({ name }) => name));

  const unbuilt = namesOf(fresh.filter(({ hasBuild }) => hasBuild));
  const others = [
    ...fresh.filter(({ isPatched }) => isPatched),
    ...(wasPurged ? after.direct.values() : moved),
  ];
  const names = unique([...unbuilt, ...namesOf(others)]);
  return names.length > 0 ? { names, unbuilt } : undefined;
}
