import type { Outline } from '../formats/config/outline.ts';

export interface LinterConfig {
  path: string;
  /** Only for a parser, as it has the comments. Empty when it cannot be read. */
  text: string;
  /** For every search: the same without comments, and with the repo's own files in place of the imports of them. */
  rules: string;
  /** For a linter that shares rules: its facts, merged with those of the repo's files that it builds on. */
  outline?: Outline;
  /** All that this very file loads or extends, the repo's own files too. */
  buildsOn?: string[];
}
