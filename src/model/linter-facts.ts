/** How one linter would run in one package. */
export interface LinterFacts {
  name: string;
  /** The repo declares or configures it. */
  used: boolean;
  /** Where its binary comes from. */
  from: 'package' | 'root' | 'global' | 'nowhere';
  version: string | undefined;
  /** The nearest config. `text` is empty when it cannot be read. */
  config: { path: string; text: string } | undefined;
  /** The package has its own version, or files that the linter finds only from its folder. */
  needsOwnFolder: boolean;
  /** The root's ignore file as seen from a package that has none. */
  rootIgnoreFile: string | undefined;
  /** Declared here, at the root, or by a workspace package that holds the shared config. */
  dependencies: string[];
}
