// Programs that start several scripts, or one script in several packages.
import { shellCommands } from '../../formats/shell/parse.ts';
import { quote } from '../../formats/shell/quote.ts';
import { PRIVATE_OUT, filterOf } from './filters.ts';
import { nx } from './nx.ts';
import { PACKAGE_RUNNERS } from './package-managers.ts';
import { globPattern, regExpPattern, wildcardPattern } from './patterns.ts';
import {
  readRunner,
  unquote,
  withoutSeparator,
  type ChildCommand,
  type Runner,
  type Selection,
  type Selector,
} from './runner.ts';
import { node } from './wrappers.ts';

const lerna: Runner = {
  isLoose: true,
  options: {
    read: `scope= ignore= no-private include-dependents|include-filtered-dependents
      include-dependencies|include-filtered-dependencies`,
    neutral: `npm-client= stream parallel bail prefix profile profile-location= verbose since=? ci
      load-env-files exclude-dependents include-merged-tags loglevel= concurrency= reject-cycles
      progress sort max-buffer= skip-nx-cache continue-if-no-match`,
    noRun: 'help|h version|v',
  },
  read({ operands: [verb, ...words], rest, has, values }) {
    const relatives = {
      withDependents: has('--include-dependents'),
      withDependencies: has('--include-dependencies'),
    };
    const named = (glob: string, isNegated: boolean): Selector =>
      isNegated ? { name: glob.replace(/^!/, ''), isNegated } : { name: glob, ...relatives };
    const selectors = [
      ...values('--scope').map((glob) => named(glob, glob.startsWith('!'))),
      ...values('--ignore').map((glob) => named(glob, true)),
      ...(has('--no-private') ? [PRIVATE_OUT] : []),
    ];
    const packages: Selection = { selectors, root: 'never' };
    // It hands the words to a shell without their quotes.
    if (verb === 'exec') return [{ packages, args: [...words, ...rest.map(unquote)] }];
    const [scripts = '', ...more] = verb === 'run' ? words : [];
    const args = [...more.map(quote), ...withoutSeparator(rest)];
    return scripts.split(',').map((script) => ({ packages, script, args, taskGraph: 'nx.json' }));
  },
};

const turbo: Runner = {
  options: {
    read: 'filter|F= cwd=',
    neutral: `cache= force=?true,false remote-only=?true,false remote-cache-read-only=?true,false
      no-cache cache-workers= daemon no-daemon profile=? anon-profile=? summarize=?true,false parallel
      cache-dir= concurrency= continue single-package framework-inference=?true,false global-deps=
      env-mode=?loose,strict affected output-logs= log-order= json log-file=? only log-prefix=
      skip-infer no-update-notifier api= color no-color heap= ui= login= preflight team= token=
      remote-cache-timeout= trace= verbosity= v experimental-*=? root-turbo-json=
      dangerously-disable-package-manager-check`,
    noRun: 'help|h version dry-run|dry=? graph=?',
  },
  read({ operands, rest, values }) {
    if (/^(watch|prune|gen|ls|query|boundaries)$/.test(operands[0] ?? '')) return [];
    const filters = values('--filter').map(filterOf);
    return operands.slice(operands[0] === 'run' ? 1 : 0).map((task) => {
      const [script = '', name] = task.split('#').reverse();
      const selectors = name === undefined ? filters : [{ name }];
      const root = selectors.some((one) => one.name === '//') ? 'selectable' : 'never';
      const dir = values('--cwd').at(-1);
      return { packages: { selectors, root }, dir, script, args: rest, taskGraph: 'turbo.json' };
    });
  },
};

/** `{1}` and `{@}` stand for what follows `--`. */
const withPlaceholders = (task: string, given: string[]): string =>
  task.replace(/\{([@*]|\d+)\}/g, (_, sign) => (+sign ? (given[sign - 1] ?? '') : given.join(' ')));

/** Each task is a script's name or pattern, and its arguments. */
const runAll: Runner = {
  options: {
    neutral: `aggregate-output continue-on-error|c max-parallel= npm-path= print-label|l race|r
      print-name|n parallel|p sequential|serial|s silent color no-color`,
    noRun: 'help|h version|v',
  },
  read: ({ operands, rest }) =>
    operands.map((task) => {
      const [script = '', ...args] = shellCommands(withPlaceholders(task, rest))[0]?.typed ?? [];
      return { script, pattern: globPattern(script), args: withoutSeparator(args) };
    }),
};

/** `npm:lint` is short for `npm run lint`. In either, `*` is a wildcard and `(!fix)` leaves names out. */
function concurrentTask(task: string): ChildCommand[] {
  const line = task.replace(/^(npm|pnpm|yarn|bun):/, '$1 run ').replace(/^node:/, 'node --run ');
  const [, tool = '', verb = '', script = '', rest = ''] =
    /^(npm|pnpm|yarn|bun|node) (run|--run) (\S+)(.*)/s.exec(line) ?? [];
  const [omission = '', omitted] = /\(!([^)]+)\)/.exec(script) ?? [];
  const isWanted = wildcardPattern(script.replace(omission, ''));
  if (!isWanted) return [{ args: [line] }];
  const isOmitted = regExpPattern(omitted);
  const pattern = (name: string): boolean => isWanted(name) && !isOmitted?.(name);
  const typed = shellCommands(`${verb} ${quote(script)}${rest}`)[0]?.typed ?? [];
  const children = readRunner(tool, PACKAGE_RUNNERS[tool] ?? node, typed);
  return children.map((child) => ({ ...child, pattern, orProgram: false }));
}

const concurrently: Runner = {
  isLoose: true,
  options: {
    read: 'passthrough-arguments|P success|s=',
    neutral: `max-processes|m= names|n= name-separator= raw|r color hide= group|g timings prefix|p=
      prefix-colors|c= prefix-length|l= timestamp-format|t= pad-prefix handle-input|i teardown=
      default-input-target= kill-others|k kill-others-on-fail kill-signal|ks= kill-timeout=
      restart-tries= restart-after=`,
    noRun: 'help|h version|v|V',
  },
  read({ operands, rest, has, values }) {
    const isPassing = has('--passthrough-arguments');
    const [success = 'all'] = values('--success');
    const obstacle = success === 'all' ? undefined : `concurrently goes by --success ${success}`;
    return [...operands, ...(isPassing ? [] : rest.map(unquote))]
      .flatMap((task) => concurrentTask(isPassing ? withPlaceholders(task, rest) : task))
      .map((child) => ({ ...child, obstacle: obstacle ?? child.obstacle }));
  },
};

export const TASK_RUNNERS: Record<string, Runner> = {
  lerna,
  turbo,
  nx,
  'run-s': runAll,
  'run-p': runAll,
  'npm-run-all': runAll,
  'npm-run-all2': runAll,
  concurrently,
  conc: concurrently,
};
