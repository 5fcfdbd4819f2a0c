// How the package managers start scripts and programs.
import { quote } from '../../formats/shell/quote.ts';
import { PRIVATE_OUT, filterOf, namesOrFolders } from './filters.ts';
import { regExpPattern, wildcardPattern } from './patterns.ts';
import {
  firstOperand,
  unquote,
  withoutSeparator,
  type ChildCommand,
  type Runner,
  type RunnerLine,
  type Selection,
  type Selector,
} from './runner.ts';

const RUNS_SCRIPT = /^(run|run-script)$/;
const RUNS_PROGRAM = /^(exec|dlx|x)$/;
const isVerb = (word: string): boolean => RUNS_SCRIPT.test(word) || RUNS_PROGRAM.test(word);
/** Subcommands that a script of the same name does not replace. */
const BUILT_IN = /^(add|remove|install|i|up|update|upgrade|link|unlink|why|info|list|ls|outdated)$/;

/** `run lint --fix`, `exec eslint .`, or either without its verb. */
function started(
  { operands, rest, has }: RunnerLine,
  where: Partial<ChildCommand>,
): ChildCommand[] {
  const [first, ...args] = rest;
  if (first === undefined) return [];
  if (operands.some((word) => RUNS_PROGRAM.test(word)))
    return [
      {
        ...where,
        args: has('--shell-mode') || args.length === 0 ? rest.map(unquote) : rest,
        mayDownload: !operands.includes('exec'),
      },
    ];
  if (!operands.some(isVerb) && BUILT_IN.test(first)) return [];
  return [{ ...where, script: unquote(first), orProgram: true, args: withoutSeparator(args) }];
}

function npmPlace({ has, values }: RunnerLine): Partial<ChildCommand> {
  // A folder stands for the packages in it too.
  const selectors = values('--workspace').flatMap((word) => [
    ...namesOrFolders([word]),
    { dir: `${word}/*` },
  ]);
  const root = has('--include-workspace-root') ? 'always' : 'never';
  return {
    dir: values('--prefix').at(-1),
    packages: has('--workspace', '--workspaces') ? { selectors, root } : undefined,
  };
}

const NPM_OPTIONS = {
  read: 'workspace|w= workspaces|ws|-ws include-workspace-root|iwr prefix|C= call|c=',
  neutral: `if-present ignore-scripts foreground-scripts silent|s quiet|q loglevel= package|p= yes|y
    no no-install offline prefer-offline registry= cache= color allow-scripts= strict-allow-scripts
    dangerously-allow-all-scripts`,
  opaque: 'script-shell= node-options=',
};

const npmExec = (line: RunnerLine, args: string[]): ChildCommand[] => [
  {
    ...npmPlace(line),
    args: [...line.values('--call'), ...args],
    mayDownload: !line.has('--no', '--no-install'),
  },
];

/** npm keeps every option before `--` for itself. */
const npm: Runner = {
  isLoose: true,
  options: NPM_OPTIONS,
  ifUnknown: 'swallowed',
  read(line) {
    const [verb = '', ...words] = line.operands;
    const args = [...words.map(quote), ...line.rest];
    const where = npmPlace(line);
    if (/^(exec|x)$/.test(verb)) return npmExec(line, args);
    if (/^(test|t|start)$/.test(verb))
      return [{ ...where, script: verb.replace(/^t$/, 'test'), args }];
    return RUNS_SCRIPT.test(verb) && words[0] !== undefined
      ? [{ ...where, script: words[0], args: args.slice(1) }]
      : [];
  },
};

const npx: Runner = {
  options: NPM_OPTIONS,
  endsAt: firstOperand,
  read: (line) => npmExec(line, line.rest),
};

const pnpm: Runner = {
  options: {
    read: `recursive|r filter|F= filter-prod= dir|C|prefix= workspace-root|w include-workspace-root
      shell-mode|c parallel`,
    neutral: `if-present silent s sequential json yes|y color no-color reporter= loglevel= stream
      no-progress aggregate-output use-stderr fail-if-no-match no-fail-if-no-match sort no-sort bail
      no-bail reverse no-include-workspace-root test-pattern= changed-files-ignore-pattern= package=
      workspace-concurrency= report-summary reporter-hide-prefix no-reporter-hide-prefix store-dir=
      state-dir= npmrc-auth-file= registry= https-proxy= http-proxy= no-proxy= ignore-workspace`,
    opaque: 'resume-from= workspace-packages= env-file=',
    noRun: 'help|h dry-run',
  },
  endsAt: (word, earlier) => earlier.some(isVerb) || !(isVerb(word) || word === 'recursive'),
  read(line) {
    const { has, values, operands } = line;
    const filters = values('--filter', '--filter-prod').map(filterOf);
    const selectors: Selector[] = [
      ...filters,
      ...(has('--workspace-root') ? [{ name: '//' }] : []),
    ];
    const isRecursive = has('--recursive', '--parallel') || operands.includes('recursive');
    const plainRoot = has('--include-workspace-root') ? 'always' : 'never';
    const packages: Selection = {
      selectors,
      root: selectors.every(({ isNegated }) => isNegated) ? plainRoot : 'selectable',
    };
    const children = started(line, {
      dir: values('--dir').at(-1),
      packages: isRecursive || selectors.length > 0 ? packages : undefined,
    });
    return children.map((child) => {
      const pattern = regExpPattern(/^\/(.+)\/$/.exec(child.script ?? '')?.[1]);
      return pattern ? { ...child, pattern, orProgram: false } : child;
    });
  },
};

function yarnPackages({ operands, has, values }: RunnerLine): Selection | undefined {
  const [first, name = ''] = operands;
  if (first === 'workspace') return { selectors: [{ name }], root: 'selectable' };
  if (first !== 'workspaces') return undefined;
  if (name !== 'foreach') return { selectors: [], root: 'never' };
  const from = namesOrFolders(has('--from') ? values('--from') : ['.']);
  const reached = has('--recursive') ? from.map((one) => ({ ...one, withDependencies: true })) : [];
  const selectors = [
    ...(has('--include') ? namesOrFolders(values('--include')) : reached),
    ...namesOrFolders(values('--exclude'), true),
    ...(has('--no-private') ? [PRIVATE_OUT] : []),
  ];
  return { selectors, root: 'selectable' };
}

/** Yarn 1 and the later ones. */
const yarn: Runner = {
  options: {
    read: 'cwd= top-level|T binaries-only|B from= include= exclude= no-private recursive|R',
    neutral: `silent|s quiet|q verbose|v all|A worktree|W parallel|p interlaced|i jobs|j= since
      topological|t topological-dev ignore-engines offline prefer-offline non-interactive json
      frozen-lockfile no-progress package=`,
    noRun: 'help|h dry-run|n',
  },
  endsAt: (word, earlier) =>
    earlier.some(isVerb) ||
    !(earlier.at(-1) === 'workspace' || isVerb(word) || /^(workspaces?|foreach)$/.test(word)),
  read(line) {
    const children = started(line, {
      dir: line.values('--cwd').at(-1),
      packages: yarnPackages(line),
    });
    // At the top level a script runs in the root, and a binary in the current folder.
    return children.flatMap(({ script, orProgram, args, ...where }) => {
      if (script === undefined || !line.has('--top-level', '--binaries-only'))
        return { ...where, script, orProgram, args };
      const packages: Selection = { selectors: [{ name: '//' }], root: 'selectable' };
      const program = { ...where, args: [quote(script), ...args] };
      return line.has('--binaries-only') ? program : [program, { packages, script, args }];
    });
  },
};

const bun: Runner = {
  options: {
    read: 'filter|F= workspaces cwd= parallel sequential',
    neutral: `silent verbose bun|b elide-lines= if-present no-exit-on-error no-install smol shell=
      no-orphans no-env-file package|p=`,
    noRun: 'help|h watch',
  },
  endsAt: (word, earlier) => earlier.length > 0 || !isVerb(word),
  read(line) {
    const selectors = line.values('--filter').map(filterOf);
    const where: Partial<ChildCommand> = {
      dir: line.values('--cwd').at(-1),
      packages: line.has('--filter', '--workspaces') ? { selectors, root: 'never' } : undefined,
    };
    // With these, every word names a script.
    return line.has('--parallel', '--sequential')
      ? line.rest
          .map(unquote)
          .map((script) => ({ ...where, script, pattern: wildcardPattern(script), args: [] }))
      : started(line, where);
  },
};

const launcher = ({ options }: Runner): Runner => ({
  options,
  endsAt: firstOperand,
  read: ({ rest, values }) => [
    { dir: values('--cwd', '--dir').at(-1), args: rest, mayDownload: true },
  ],
});

export const PACKAGE_RUNNERS: Record<string, Runner> = {
  npm,
  npx,
  pnpm,
  pn: pnpm,
  pnpx: launcher(pnpm),
  pnx: launcher(pnpm),
  yarn,
  bun,
  bunx: launcher(bun),
  nr: { ...pnpm, endsAt: firstOperand },
  nlx: launcher(pnpm),
  corepack: launcher({ ...pnpm, options: {} }),
};
