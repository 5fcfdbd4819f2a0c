// Versions here may be partial, such as `20`, or stand in other text, such as `git version 2.39.5`.
import coerce from 'semver/functions/coerce.js';
import inRange from 'semver/functions/satisfies.js';
import minVersion from 'semver/ranges/min-version.js';

/** False for an unknown version, so that a flag is only passed where it is known to exist. */
export const atLeast = (version: string | undefined, floor: string): boolean =>
  (coerce(version)?.compare(coerce(floor) ?? '0.0.0') ?? -1) >= 0;

/** False for an unknown version too. */
export const below = (version: string | undefined, floor: string): boolean =>
  coerce(version) !== null && !atLeast(version, floor);

export const majorOf = (version: string | undefined): number | undefined => coerce(version)?.major;

export const satisfies = (version: string, range: string): boolean =>
  inRange(coerce(version) ?? '', range);

/** `20` and `4.13` stand for their newest release, which sorts below this. */
export const newestOf = (line: string): string => `${line}.999.999`.split('.', 3).join('.');

const LATEST = '999.999.999';

export const describeVersion = (version: string | undefined = ''): string =>
  version === LATEST ? 'latest' : version.replace(/(\.999)+$/, '');

const withoutAlias = (range: string): string => range.replace(/^npm:(@?[^@]+@)?/, '');

/** The lowest version that a range allows. `latest`, `*` and `workspace:*` tell nothing. */
export function floorOf(declared: unknown): string | undefined {
  if (typeof declared !== 'string') return undefined;
  try {
    const floor = coerce(minVersion(withoutAlias(declared)))?.version;
    return floor === '0.0.0' ? undefined : floor;
  } catch {
    return undefined;
  }
}

/** What an install without a lockfile gets: the newest release of the range's lowest major. */
export function newestIn(declared: unknown): string | undefined {
  const range = withoutAlias(String(declared));
  // `*` may settle for a copy that another package brings, and `latest` does not.
  if (range === 'latest') return LATEST;
  const floor = floorOf(declared);
  if (floor === undefined) return undefined;
  const newest = [1, 2].map((parts) => newestOf(floor.split('.', parts).join('.')));
  return newest.find((version) => satisfies(version, range)) ?? floor;
}
