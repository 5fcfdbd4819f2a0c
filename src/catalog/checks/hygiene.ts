import script from '../../../templates/checks/hygiene.sh?raw';
import { shellCheck, type Check } from './check.ts';

export const hygiene: Check = {
  name: 'hygiene',
  summary: 'blocks conflict markers and large files',
  hooks: ['pre-commit'],
  runsInPipeline: true,
  setup: (project) => shellCheck(project, 'hygiene', script),
};
