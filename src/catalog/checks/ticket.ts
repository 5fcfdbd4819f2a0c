import script from '../../../templates/checks/ticket.sh?raw';
import { shellCheck, type Check } from './check.ts';

export const ticket: Check = {
  name: 'ticket',
  summary: "adds the branch's ticket, such as PROJ-123, to the message",
  // A message from the editor exists only in commit-msg. Adding to it earlier, while it is empty,
  // would keep Git from aborting.
  hooks: ['prepare-commit-msg', 'commit-msg'],
  editsMessage: true,
  setup: (project) => shellCheck(project, 'ticket', script, '"$1"'),
};
