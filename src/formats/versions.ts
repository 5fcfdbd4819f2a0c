import coerce from 'semver/functions/coerce.js';
import gte from 'semver/functions/gte.js';
import minVersion from 'semver/ranges/min-version.js';

export { default as satisfies } from 'semver/functions/satisfies.js';

/** The lowest version that a range allows. `latest`, `*` and `workspace:*` tell nothing. */
export function floorOf(range: unknown): string | undefined {
  if (typeof range !== 'string') return undefined;
  try {
    const floor = minVersion(range.replace(/^npm:(@?[^@]+@)?/, ''));
    const version = floor && `${floor.major}.${floor.minor}.${floor.patch}`;
    return version && version !== '0.0.0' ? version : undefined;
  } catch {
    return undefined;
  }
}

/** False for an unknown version, so that a flag is only passed where it is known to exist. */
export function atLeast(version: string | undefined, floor: string): boolean {
  const known = coerce(version);
  return known !== null && gte(known, coerce(floor) ?? floor);
}

/** False for an unknown version too. */
export const below = (version: string | undefined, floor: string): boolean =>
  coerce(version) !== null && !atLeast(version, floor);

export const majorOf = (version: string | undefined): number | undefined => coerce(version)?.major;
