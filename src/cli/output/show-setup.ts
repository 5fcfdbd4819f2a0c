// What set-up says of its success.
import { bold, dim } from 'kolorist';
import type { Mended } from '../../apply/rehearsal/mend.ts';
import { isEmpty, type Plan } from '../../model/plan.ts';
import type { Rehearsal } from '../../model/rehearsal.ts';
import { typed } from './commit-commands.ts';
import { OPTIONS, flagName, type Options } from '../options/options.ts';
import type { Planned } from '../commands/setup-command.ts';
import { rehearsalLines, wayOutLines } from './show-rehearsal.ts';
import { counted, done, indented, type Terminal } from './terminal.ts';

export interface SetUp extends Planned {
  rehearsal: Rehearsal | undefined;
  /** The notes that the user has seen. */
  told: string[];
  /** The user has seen this rehearsal's findings, and has decided on them. */
  isDecided?: boolean;
  /** The user was offered the ways out. */
  wasOffered?: boolean;
  mended?: Mended;
}

const OCCASIONS: Record<string, string> = {
  'pre-commit': 'Each commit',
  'prepare-commit-msg': 'Each commit',
  'commit-msg': 'Each commit',
  'pre-push': 'Each push',
  'post-merge': 'Each merge or pull',
  'post-checkout': 'Each checkout',
};

function fittedLines({ fitted }: Plan, rehearsal: Rehearsal | undefined): string[] {
  if (!fitted) return [];
  if (!rehearsal?.checked.tried) return [done(fitted.text)];
  const { tried, total } = rehearsal.checked;
  const { length } = rehearsal.reformatted.filter(({ linters }) => linters.includes(fitted.linter));
  const files = `${counted(tried, 'file')}${tried < total ? ' in a sample' : ''}`;
  return [done(`${fitted.text}: ${length} of ${files} would still change`)];
}

export function showResults(terminal: Terminal, plan: Plan, rehearsal?: Rehearsal): void {
  if (isEmpty(plan)) return;
  terminal.steps(
    ...(plan.install ? [done('Installed')] : []),
    ...fittedLines(plan, rehearsal),
    done(bold(plan.verify ? 'The hooks work' : 'The files are written')),
  );
}

/** The linters' lines stand below the first sentence, which is about lint-staged if anything is. */
function eventLines({ summary, scope }: Plan): string[] {
  const occasionOf = (at: number): string | undefined =>
    summary[at] && (OCCASIONS[summary[at].hook] ?? `The ${summary[at].hook} hook`);
  return summary.flatMap(({ does }, at) => [
    `${occasionOf(at) === occasionOf(at - 1) ? 'It' : occasionOf(at)} ${does}.`,
    ...(at === 0 ? scope.map((line) => `  ${dim(line)}`) : []),
  ]);
}

export function showSummary(terminal: Terminal, setUp: SetUp): void {
  const { plan, choices, rehearsal, isDecided, wasOffered } = setUp;
  terminal.paragraph(indented([...eventLines(plan), ...plan.nextSteps]));
  if (!rehearsal || isDecided) return;
  const waysOut =
    plan.rehearsal && !wasOffered ? wayOutLines(rehearsal, plan.rehearsal, choices.exclude) : [];
  terminal.paragraph(indented([...rehearsalLines(rehearsal, plan.dir), ...waysOut]));
}

export function showSameCommand(terminal: Terminal, answers: Options): void {
  const options: Options = { ...answers, yes: true };
  const flags = OPTIONS.flatMap((option) => {
    const value = options[option.key];
    if (value === undefined || (value === false && option.type === 'flag')) return [];
    if (typeof value === 'boolean') return `--${value ? '' : 'no-'}${flagName(option)}`;
    return [`--${flagName(option)}`, typed(String(value) || 'none')];
  });
  const command = ['npx create-hook-setup', ...flags].join(' ');
  terminal.paragraph([dim('The same answers, for a script:'), ...indented([{ command }])]);
}
