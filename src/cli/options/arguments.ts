import { parseArgs } from 'node:util';
import { refusal } from '../../errors.ts';
import { splitList } from '../../formats/file-sets/index.ts';
import { didYouMean } from '../../formats/suggest.ts';
import { checkedValue } from './option-values.ts';
import {
  OPTIONS,
  SUBCOMMANDS,
  flagName,
  type CommandName,
  type Flag,
  type Options,
} from './options.ts';

const usage = (message: string): Error => refusal('usage', message);
const takesValue = ({ type }: Flag): boolean => type === 'value' || type === 'list';

const FLAGS = new Map<string, { option: Flag; negated: boolean }>(
  OPTIONS.flatMap((option) => [
    [flagName(option), { option, negated: false }] as const,
    ...(option.type === 'switch'
      ? [[`no-${flagName(option)}`, { option, negated: true }] as const]
      : []),
  ]),
);

export function parseArguments(args: string[]): { command: CommandName; options: Options } {
  const { tokens } = parseArgs({
    // pnpm, Yarn and Bun pass on the `--` that npm needs.
    args: args.filter((arg) => arg !== '--'),
    options: Object.fromEntries(
      OPTIONS.map((option) => [
        flagName(option),
        {
          type: takesValue(option) ? 'string' : 'boolean',
          ...(option.short && { short: option.short }),
        } as const,
      ]),
    ),
    strict: false,
    tokens: true,
  });

  const options: Record<string, unknown> = {};
  const words: string[] = [];
  for (const token of tokens) {
    if (token.kind === 'positional') words.push(token.value);
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = FLAGS.get(name);
    if (!flag) {
      const nearest = didYouMean(
        `--${name}`,
        [...FLAGS.keys()].map((known) => `--${known}`),
      );
      throw usage(`There is no option ${rawName}.${nearest} --help lists them all.`);
    }
    const { option, negated } = flag;
    if (!takesValue(option)) {
      if (value !== undefined) throw usage(`${rawName} takes no value. Leave out "=${value}".`);
      options[option.key] = !negated;
    } else if (value === undefined || (!inlineValue && value.startsWith('-'))) {
      throw usage(
        `${rawName} needs a value${option.values ? `: ${option.values.join(', ')}` : ''}.`,
      );
    } else {
      options[option.key] = checkedValue(
        option,
        option.type === 'list' ? splitList(value) : [value],
        rawName,
        'usage',
      );
    }
  }

  const [word, extra] = words;
  const command = SUBCOMMANDS.find((name) => name === word) ?? 'setup';
  const stray = command === 'setup' ? word : extra;
  if (stray !== undefined) {
    throw usage(
      `There is no command "${stray}".${didYouMean(stray, SUBCOMMANDS)} A folder goes after --cwd, and a list has commas but no spaces.`,
    );
  }
  const misplaced = OPTIONS.find(({ key, only }) => key in options && only && only !== command);
  if (misplaced) {
    const owner = misplaced.only === 'setup' ? 'set-up' : misplaced.only;
    throw usage(`--${flagName(misplaced)} goes only with ${owner}. Leave it out here.`);
  }
  return { command, options };
}
