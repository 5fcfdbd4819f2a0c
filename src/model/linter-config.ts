export interface LinterConfig {
  path: string;
  /** Empty when it cannot be read. */
  text: string;
  /** The same without comments, and with the repo's own files in place of the imports of them. */
  rules: string;
}
