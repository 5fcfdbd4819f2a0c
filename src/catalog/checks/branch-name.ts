import script from '../../../templates/checks/branch-name.sh?raw';
import { shellCheck, type Check } from './check.ts';

export const branchName: Check = {
  name: 'branch-name',
  summary: 'allows branch names such as feature/login or PROJ-123-login',
  hooks: ['pre-push'],
  readsStdin: true,
  setup: (project) => shellCheck(project, 'branch-name', script, '"$1"'),
};
