// `npm run test:wide` repeats tests under more package managers and versions than CI has time for.
import { inject } from 'vitest';

export const IS_WIDE = inject('mode') === 'wide';

export const ifWide = (...cases) => (IS_WIDE ? cases : []);
