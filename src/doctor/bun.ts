// In a Bun project, do the hooks run for a teammate who has no Node?
import { listed, unique } from '../formats/text.ts';
import { wasSetUp } from '../plan/draft/index.ts';
import type { Examination } from './finding.ts';
import { nodeCalls } from './programs.ts';
import { setUpAgain } from './set-up-again.ts';

export const examineBun: Examination = (repo) => {
  const { project } = repo;
  const { hasNode } = project.machine;
  const found = project.packageManager.name === 'bun' || !hasNode ? nodeCalls(repo) : [];
  if (!found[0]) return [];
  const renewed = wasSetUp(project) ? setUpAgain(project) : undefined;
  const fix = renewed && nodeCalls(renewed.after).length === 0 ? renewed : undefined;
  const programs = listed(unique(found.map(({ program }) => program)));
  const effect = hasNode ? 'So they fail for a teammate who has only Bun' : 'This machine has none';
  return [
    {
      id: 'hooks-need-node',
      severity: hasNode ? 'warning' : 'fault',
      ...(hasNode && { isTip: true }),
      where: found[0].path,
      cause: `The hooks need Node to start ${programs}. ${effect}.`,
      cure: fix
        ? 'Run create-hook-setup again.'
        : 'Install Node, or start a package with "bunx" and a script with "bun run".',
      fix,
    },
  ];
};
