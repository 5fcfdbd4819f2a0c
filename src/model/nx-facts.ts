// What Nx makes of a folder.
import type { JsonObject } from '../formats/config/json.ts';

export interface NxTarget {
  executor?: string;
  options: JsonObject;
  configurations: JsonObject;
  defaultConfiguration?: string;
  dependsOn?: unknown;
}

export interface NxProject {
  name: string;
  /** Its folder as Nx spells it: from the workspace's root, which is `.`. */
  root: string;
  tags: string[];
  /** With those that are inferred, and with the defaults of nx.json. */
  targets: Map<string, NxTarget>;
  /** The nearest flat config of ESLint, from the workspace's root. */
  flatConfig: string | undefined;
  /** `nx lint` means this project where the folder has none. */
  isDefault: boolean;
}
