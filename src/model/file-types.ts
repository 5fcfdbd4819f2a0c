// What a linter is asked, once it is installed: which file types does its config cover?
import type { Pattern } from '../formats/file-sets/index.ts';

export interface TypesQuestion {
  linter: string;
  /** The folder that the linter starts in, from the Git root. */
  dir: string;
  /** The folders that it is given. They may be patterns. */
  folders: string[];
  /** The files that its config names. It is asked about those even if the repo has none yet. */
  named: Pattern[];
  /** Those of the script. */
  options: string[][];
  env: Record<string, string>;
  /** The words that start Node so that it finds the repo's packages. */
  node: string[];
}

export interface TypesAnswer {
  linter: string;
  dir: string;
  /** Extensions. `*` stands for files that have none. Empty if the linter could not tell. */
  types: string[];
  /** Those of which the repo has a file that the linter takes. */
  present: string[];
}
