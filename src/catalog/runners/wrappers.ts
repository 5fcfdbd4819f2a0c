// Programs that start the rest of the line. `env`, `cross-env` and `time` go with the shell's syntax.
import { listed } from '../../formats/text.ts';
import {
  firstOperand,
  unquote,
  withoutSeparator,
  type ChildCommand,
  type Runner,
} from './runner.ts';

function withEnvFiles(args: string[], files: string[], settings: string[] = []): ChildCommand[] {
  const env = Object.fromEntries(settings.map((setting) => setting.split(/=(.*)/s)));
  const difference = `the hook does not load ${listed(files.length > 0 ? files : ['.env'])}`;
  return [{ args, env, difference }];
}

/** Without `--`, it keeps the options of the command too. */
const dotenv: Runner = {
  options: {
    read: 'e= v=',
    neutral: 'c=? quiet|q no-expand override|o',
    noRun: 'help debug p=',
  },
  ifUnknown: 'swallowed',
  read: ({ operands, rest, values }) =>
    withEnvFiles([...operands, ...rest], values('-e'), values('-v')),
};

const dotenvx: Runner = {
  options: {
    read: 'file|env-file|f=* env|e=*',
    neutral: `env-keys-file|-fk= overload|o strict profile= convention= ignore=* token= mask=? redact
      quiet|q verbose no-armor no-native no-1password no-bitwarden`,
    noRun: 'help|h',
  },
  read: ({ operands: [verb, ...words], rest, values }) =>
    verb === 'run' ? withEnvFiles([...words, ...rest], values('--file'), values('--env')) : [],
};

const envCmd: Runner = {
  options: {
    read: 'file|f=',
    neutral:
      'environments|e= expand-envs|x recursive fallback no-override silent use-shell verbose',
    noRun: 'help|h version|v',
  },
  endsAt: firstOperand,
  read: ({ rest, values }) => withEnvFiles(rest, values('--file')),
};

const passing = (neutral: string, noRun = ''): Runner => ({
  options: { neutral, noRun },
  endsAt: firstOperand,
  read: ({ rest }) => [{ args: rest }],
});

export const WRAPPERS: Record<string, Runner> = {
  dotenv,
  dotenvx,
  'env-cmd': envCmd,
  'cross-env-shell': { endsAt: firstOperand, read: ({ rest }) => [{ args: rest.map(unquote) }] },
  command: passing('p', 'v V'),
  nice: passing('adjustment|n='),
  timeout: {
    ...passing('signal|s= kill-after|k= foreground preserve-status'),
    endsAt: (_word, earlier) => earlier.length > 0,
  },
};

/** For `node --run lint`, and for a tool that is started by its file. */
export const node: Runner = {
  options: {
    read: 'run= max-old-space-size|max_old_space_size',
    neutral:
      'stack-size no-warnings no-deprecation trace-warnings trace-deprecation disable-warning=',
  },
  endsAt: firstOperand,
  read({ rest, values }) {
    const [size] = values('--max-old-space-size');
    const env = size ? { NODE_OPTIONS: `--max-old-space-size=${size}` } : undefined;
    return [{ script: values('--run')[0], args: withoutSeparator(rest), env }];
  },
};
