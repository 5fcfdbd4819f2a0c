// Programs that start package scripts or other programs, and how they pass arguments on.
import { shellCommands } from '../formats/shell-syntax.ts';

/** What a command starts. Words are as typed, so that they can be read as shell again. */
export interface Handover {
  /** Where: in the caller's own package, in every workspace, or in those with these names or folders. */
  packages: 'own' | 'all' | string[];
  /** A script's name or pattern. If no script has it, it names a program. */
  script?: string;
  args: string[];
}

const SELECTS = /^(-F|--filter|--workspace|--prefix|-C|--dir|--cwd|--scope)$/;
const EVERYWHERE = /^(-r|--recursive|-ws|--workspaces|foreach|workspaces)$/;
const TAKES_VALUE =
  /^(--(workspace-concurrency|concurrency|reporter|loglevel|include|exclude|from|jobs|package|ignore|max-parallel|names|prefix-colors|prefix-colours)|-[jpn])$/;
const RUNS_PROGRAM = /^(exec|dlx|x)$/;
const RUNS_SCRIPT = /^(run|run-script)$/;

const unquote = (word: string): string => shellCommands(`: ${word}`)[0]?.words[1] ?? word;
const withoutSeparator = (args: string[]): string[] => (args[0] === '--' ? args.slice(1) : args);

function splitAtSeparator(args: string[]): [string[], string[]] {
  const at = args.indexOf('--');
  return at < 0 ? [args, []] : [args.slice(0, at), args.slice(at + 1)];
}

/** pnpm, Yarn, Bun and Lerna: their own options come before the script's name. */
function readManager(args: string[]): Handover[] {
  const rest = [...args];
  const selected: string[] = [];
  let [isEverywhere, isProgram] = [false, false];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [flag = '', inline] = word.split(/=(.*)/);
    if (SELECTS.test(flag) || word === 'workspace')
      selected.push(unquote(inline ?? rest.shift() ?? ''));
    else if (EVERYWHERE.test(word)) isEverywhere = true;
    else if (RUNS_PROGRAM.test(word)) isProgram = true;
    // To Yarn, -p means parallel.
    else if (TAKES_VALUE.test(word) && word !== '-p') rest.shift();
    else if (!word.startsWith('-') && !RUNS_SCRIPT.test(word)) {
      const unselected = isEverywhere ? 'all' : 'own';
      const packages = selected.length > 0 ? selected : unselected;
      return isProgram
        ? [{ packages, args: [word, ...rest] }]
        : [{ packages, script: unquote(word), args: withoutSeparator(rest) }];
    }
  }
  return [];
}

/** npm keeps every option before `--` for itself. */
function readNpm(args: string[]): Handover[] {
  const [own, passed] = splitAtSeparator(args.map((word) => word.replace(/^-w$/, '--workspace')));
  const isOption = (word: string, at: number): boolean =>
    word.startsWith('-') || SELECTS.test(own[at - 1] ?? '');
  const words = own.filter((word, at) => !isOption(word, at));
  const isKnown = RUNS_SCRIPT.test(words[0] ?? '') || /^(exec|x|test)$/.test(words[0] ?? '');
  return isKnown ? readManager([...own.filter(isOption), ...words, ...passed]) : [];
}

const tasksIn = (words: string[]): string[] =>
  words.filter((word, at) => !word.startsWith('-') && !TAKES_VALUE.test(words[at - 1] ?? ''));

/** Each task is a script's name and its arguments. `{@}` stands for what follows `--`. */
function readRunAll(args: string[]): Handover[] {
  const [own, passed] = splitAtSeparator(args.filter((word) => word !== '-p'));
  return tasksIn(own).flatMap((task) => {
    const line = unquote(task).replace(/\{[@*]\}/, passed.join(' '));
    const [script = '', ...rest] = shellCommands(line)[0]?.typed ?? [];
    return { packages: 'own', script, args: withoutSeparator(rest) };
  });
}

const readConcurrently = (args: string[]): Handover[] =>
  tasksIn(args.map((word) => word.replace(/^-c$/, '-n'))).map((task) => ({
    packages: 'own',
    args: [unquote(task).replace(/^(npm|pnpm|yarn|bun):/, '$1 run ')],
  }));

function readTurbo(args: string[]): Handover[] {
  const [own, passed] = splitAtSeparator(args);
  return tasksIn(own).map((script) => ({ packages: 'all', script, args: passed }));
}

function readLauncher(args: string[]): Handover[] {
  const [first] = tasksIn(args);
  return first ? [{ packages: 'own', args: args.slice(args.indexOf(first)) }] : [];
}

const afterSeparator = (args: string[]): Handover[] => [
  { packages: 'own', args: splitAtSeparator(args)[1] },
];

const RUNNERS: Record<string, (args: string[]) => Handover[]> = {
  npm: readNpm,
  pnpm: readManager,
  yarn: readManager,
  bun: readManager,
  nr: readManager,
  lerna: (args) => readManager(['--recursive', ...args]),
  turbo: readTurbo,
  'run-s': readRunAll,
  'run-p': readRunAll,
  'npm-run-all': readRunAll,
  'npm-run-all2': readRunAll,
  concurrently: readConcurrently,
  npx: readLauncher,
  pnpx: readLauncher,
  bunx: readLauncher,
  corepack: readLauncher,
  dotenv: afterSeparator,
  dotenvx: afterSeparator,
  'cross-env-shell': (args) => [{ packages: 'own', args: args.map(unquote) }],
};

/** Undefined for a program that starts nothing else. */
export function handoversOf([program = '', ...args]: string[]): Handover[] | undefined {
  if (program === 'node' && args[0] === '--run') return readManager(args);
  return Object.hasOwn(RUNNERS, program) ? RUNNERS[program]?.(args) : undefined;
}
