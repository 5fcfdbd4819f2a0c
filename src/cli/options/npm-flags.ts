// `npm create hook-setup --flag`, without `--`, gives the flag to npm. It shows only as npm_config_flag.
import { refusal } from '../../errors.ts';
import { OPTIONS, SUBCOMMANDS, flagName, type Flag } from './options.ts';

const variableFor = (option: Flag): string => `npm_config_${flagName(option).replaceAll('-', '_')}`;

function keptValue(option: Flag): string | undefined {
  const { npm_config_cidr: cidr, npm_config_parseable: p, npm_config_message: m } = process.env;
  // npm takes --ci for its own --cidr, and --pm for -p -m.
  const misread: Record<string, string | undefined> = { ci: cidr, pm: p ? m : undefined };
  return process.env[variableFor(option)] ?? misread[option.key];
}

/** `--yes` also answers npm's own question, and the other two are honoured. */
const TOLERATED = ['yes', 'dryRun', 'json', 'version', 'help'];

export const npmKept = (name: 'dry_run' | 'json' | 'yes'): boolean =>
  process.env[`npm_config_${name}`] === 'true';

export function refuseSwallowedFlags(args: string[]): void {
  if (!['init', 'exec'].includes(process.env.npm_command ?? '')) return;
  const loose = [...args];
  const spelled = OPTIONS.filter(({ key }) => !TOLERATED.includes(key)).flatMap((option) => {
    const value = keptValue(option);
    if (value === undefined) return [];
    const name = flagName(option);
    if (option.type === 'flag') return `--${name}`;
    if (option.type === 'switch') return value === 'true' ? `--${name}` : `--no-${name}`;
    if (value !== 'true') return `--${name} ${value}`;
    return `--${name} ${loose.length === 1 ? loose[0] : `<${option.placeholder ?? 'value'}>`}`;
  });
  if (spelled.length === 0) return;
  const flags = [
    ...args.filter((arg) => SUBCOMMANDS.some((name) => name === arg)),
    ...(npmKept('yes') ? ['--yes'] : []),
    ...(npmKept('dry_run') ? ['--dry-run'] : []),
    ...spelled,
  ];
  throw refusal(
    'usage',
    `npm kept ${spelled.join(' ')} for itself. Put "--" before the options:\n  npm create hook-setup -- ${flags.join(' ')}`,
  );
}
