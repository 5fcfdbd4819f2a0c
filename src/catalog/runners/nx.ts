// Nx's command line. Options that it does not know go to the target.
import { splitList } from '../../formats/file-sets/index.ts';
import type { ChildCommand, NxOptions, Runner } from './runner.ts';

const STARTS_NO_TARGET =
  /^(generate|g|graph|show|reset|migrate|release|list|report|sync|watch|init|add|format(:.*)?)$/;

export const nx: Runner = {
  isLoose: true,
  options: {
    read: 'targets|target|t=* projects|project|p=* exclude=* configuration|c= prod',
    neutral: `all parallel=? max-parallel= batch output-style= verbose runner= nx-bail skip-sync tui
      nx-ignore-cycles skip-nx-cache|disable-nx-cache skip-remote-cache|disable-remote-cache cloud
      exclude-task-dependencies tui-auto-exit=? base= head= files= uncommitted untracked stdin dte`,
    noRun: 'help version graph=?',
  },
  ifUnknown: 'passed on',
  read({ operands: [verb = '', subject = ''], rest, unknownOptions, has, values }) {
    if (verb === 'exec') return [{ args: rest }];
    if (STARTS_NO_TARGET.test(verb)) return [];
    const list = (name: string): string[] => values(name).flatMap(splitList);
    const named = list('--projects');
    const configuration =
      values('--configuration')[0] ?? (has('--prod') ? 'production' : undefined);
    const task = (script: string, projects: NxOptions['projects']): ChildCommand => ({
      nx: { projects, exclude: list('--exclude'), configuration },
      script,
      args: [...unknownOptions, ...rest],
    });
    const many = named.length > 0 ? named : ['*'];
    if (/^(run-many|affected)$/.test(verb)) return list('--targets').map((one) => task(one, many));
    if (verb.startsWith('affected:')) return [task(verb.slice('affected:'.length), many)];
    const [name = '', ...target] = (verb === 'run' ? subject : verb).split(':');
    const project = (verb !== 'run' && subject) || named[0];
    const plain = task([name, ...target].join(':'), project ? [project] : undefined);
    // `a:b` is a project and its target, or the name of a target.
    return target.length > 0 && !project ? [task(target.join(':'), [name]), plain] : [plain];
  },
};
