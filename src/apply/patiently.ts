// Windows lets nobody replace or delete a file that an editor or a virus scanner holds open.
const HELD_OPEN = ['EPERM', 'EACCES', 'EBUSY', 'ENOTEMPTY'];
/** In milliseconds; about three seconds in all. */
const PAUSES = [25, 50, 100, 200, 400, 800, 1600];

/** Tries a rename or a deletion again while the file is held. */
export function patiently(action: () => void, platform: string = process.platform): void {
  for (const pause of platform === 'win32' ? PAUSES : []) {
    try {
      return action();
    } catch (error) {
      if (!HELD_OPEN.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  action();
}
