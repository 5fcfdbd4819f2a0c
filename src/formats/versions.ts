// Plain versions and the commonest ranges are read here, as semver is slow to warm up.
import type * as Semver from 'semver';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded only when it is needed
const semver = (): typeof Semver => require('semver');

function numbersIn(version: string | undefined): number[] | undefined {
  const match = /(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(version ?? '');
  return match?.slice(1).map((part) => Number(part ?? 0));
}

/** False for an unknown version, so that a flag is only passed where it is known to exist. */
export function atLeast(version: string | undefined, floor: string): boolean {
  const least = numbersIn(floor) ?? [];
  const differences = numbersIn(version)?.map((number, at) => number - (least[at] ?? 0));
  return differences !== undefined && (differences.find(Boolean) ?? 0) >= 0;
}

/** False for an unknown version too. */
export const below = (version: string | undefined, floor: string): boolean =>
  numbersIn(version) !== undefined && !atLeast(version, floor);

export const majorOf = (version: string | undefined): number | undefined => numbersIn(version)?.[0];

export function satisfies(version: string, range: string): boolean {
  const alternatives = range.split('||').map((part) => part.trim());
  if (!alternatives.every((part) => /^(>=\d|\^[1-9])[\d.]*$/.test(part)))
    return semver().satisfies(version, range);
  return alternatives.some(
    (part) => atLeast(version, part) && (part[0] === '>' || majorOf(version) === majorOf(part)),
  );
}

/** `20` and `4.13` stand for their newest release, which sorts below this. */
export const newestOf = (line: string): string => `${line}.999.999`.split('.', 3).join('.');

const LATEST = '999.999.999';

export const describeVersion = (version: string | undefined = ''): string =>
  version === LATEST ? 'latest' : version.replace(/(\.999)+$/, '');

const withoutAlias = (range: string): string => range.replace(/^npm:(@?[^@]+@)?/, '');

/** The lowest version that a range allows. `latest`, `*` and `workspace:*` tell nothing. */
export function floorOf(declared: unknown): string | undefined {
  if (typeof declared !== 'string') return undefined;
  const range = withoutAlias(declared);
  try {
    const lowest = /^([\^~]|>=)?\d+(\.\d+){0,2}$/.test(range)
      ? range
      : semver().minVersion(range)?.version;
    const floor = numbersIn(lowest)?.join('.');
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
