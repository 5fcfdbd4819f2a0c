import type Picomatch from 'picomatch';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded only when it is needed
const picomatch = (): typeof Picomatch => require('picomatch');

/** Matches a path as lint-staged does. */
export const matcherFor = (glob: string): ((path: string) => boolean) => {
  const isMatch = picomatch()(glob, { dot: true, matchBase: !glob.includes('/') });
  return (path) => isMatch(path);
};
