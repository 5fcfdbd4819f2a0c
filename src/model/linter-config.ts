import type { Outline } from '../formats/config/outline.ts';

export interface LinterConfig {
  path: string;
  /** Empty when it cannot be read. */
  text: string;
  /** The same without comments, and with the repo's own files in place of the imports of them. */
  rules: string;
  /** For a linter that shares rules: its facts, merged with those of the repo's files that it builds on. */
  outline?: Outline;
  /** All that this very file loads or extends, the repo's own files too. */
  buildsOn?: string[];
}
