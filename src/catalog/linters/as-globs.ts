// For linters that read every argument as a glob, and would silently skip a path like `app/[id]`.
import script from '../../../templates/checks/as-globs.sh?raw';
import { CHECKS_DIR } from '../config-names.ts';
import type { Call } from './linter.ts';

export const AS_GLOBS_SCRIPT = { 'as-globs.sh': script };

export const asGlobs = ({ pathTo }: Call, command: string[]): string[] => [
  'sh',
  pathTo(`${CHECKS_DIR}/as-globs.sh`),
  ...command,
  '--',
];
