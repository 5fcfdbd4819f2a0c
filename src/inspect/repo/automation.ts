import { AUTOMATION_FILE } from '../../catalog/config-names.ts';
import { join } from '../../formats/paths.ts';
import type { Tree } from './tree.ts';

/** The paths of the repo's CI jobs and other automation. */
export const automationFiles = (tree: Tree): string[] =>
  ['', '.github/workflows', '.gitlab', '.circleci']
    .flatMap((folder) => [...tree.list(folder)].map((name) => join(folder, name)))
    .filter((file) => AUTOMATION_FILE.test(file));
