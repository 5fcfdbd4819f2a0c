// Holds the repo's latest messages against the rules, before those are switched on.
import { COMMIT_STYLE } from '../../catalog/commit-styles.ts';
import { allowedTypes, typeIn, wouldPass, type MessageRules } from '../../catalog/message-rules.ts';
import { groupBy } from '../../formats/collections.ts';
import { listed } from '../../formats/text.ts';
import type { Choices } from '../../model/choices.ts';
import type { Project } from '../../model/project.ts';
import { Draft } from '../draft/index.ts';
import { usersCommitlintConfig } from './commitlint.ts';
import { releaseExemption } from './releases.ts';

/** Fewer messages say little about a team's habits. */
const ENOUGH = 6;
/** A type that was used this often is no slip. */
const REGULAR = 3;

export interface HistoryVerdict {
  total: number;
  passing: number;
  /** The figure, as a sentence without its full stop. */
  text: string;
  /** There are enough messages, and under half of them pass. */
  isAgainst: boolean;
}

export interface Habit {
  rules: MessageRules;
  /** What the history does. Completes "Your messages ...". */
  does: string;
  flags: string;
}

/** Undefined where there is no history, or the rules are not ours. */
export function judgeHistory(project: Project, choices: Choices): HistoryVerdict | undefined {
  const { headers } = project.commits;
  if (
    headers.length === 0 ||
    choices.commitlintExtends ||
    usersCommitlintConfig(new Draft(project))
  )
    return undefined;
  const exemption = releaseExemption(project, choices);
  const isRelease = (header: string): boolean =>
    Boolean(exemption && new RegExp(`^(${exemption.pattern})$`).test(header));
  const total = headers.length;
  const passing = headers.filter(
    (header) => wouldPass(header, choices) || isRelease(header),
  ).length;
  const text =
    total === 1
      ? `Your last message would ${passing ? 'pass' : 'not pass'}`
      : `${passing} of your last ${total} messages would pass`;
  return { total, passing, text, isAgainst: total >= ENOUGH && passing < total / 2 };
}

/** A style or types that the history keeps to, and that the chosen rules lack. */
export function habitOf({ commits: { headers } }: Project, choices: Choices): Habit | undefined {
  const typesAs = (style: MessageRules['commitStyle']): string[] =>
    headers.flatMap((header) => typeIn(header, style) ?? []);
  const inBrackets = typesAs('bracket').length;
  const commitStyle =
    inBrackets >= REGULAR && inBrackets >= headers.length / 2 ? 'bracket' : choices.commitStyle;
  const isSameStyle = commitStyle === choices.commitStyle;
  const usual = allowedTypes(isSameStyle ? choices : { commitStyle, commitTypes: [] });
  // "Fix" is a slip of "fix", and "PROJ-1" is a ticket.
  const isOwn = (type: string): boolean =>
    !usual.includes(type) && !usual.includes(type.toLowerCase()) && !/\d/.test(type);
  const own = [...groupBy(typesAs(commitStyle), String)]
    .filter(([type, uses]) => uses.length >= REGULAR && isOwn(type))
    .map(([type]) => type);
  if (isSameStyle && own.length === 0) return undefined;

  const commitTypes = own.length > 0 ? [...usual, ...own] : [];
  const does = [
    !isSameStyle && `keep to ${COMMIT_STYLE[commitStyle].title}`,
    own.length > 0 && `often use ${listed(own.map((type) => `"${type}"`))}`,
  ];
  const flags = [
    !isSameStyle && `--commit-style ${commitStyle}`,
    own.length > 0 && `--commit-types ${commitTypes}`,
  ];
  return {
    rules: { commitStyle, commitTypes },
    does: does.filter(Boolean).join(', and '),
    flags: flags.filter(Boolean).join(' '),
  };
}

/** For the run that switches the check on. */
export function historyNotes(project: Project, choices: Choices): string[] {
  const verdict = judgeHistory(project, choices);
  if (!verdict || verdict.passing === verdict.total) return [];
  const habit = habitOf(project, choices);
  return [
    `${verdict.text} the message check. --no-commitlint turns it off.`,
    ...(habit ? [`Your messages ${habit.does}. To allow that, add ${habit.flags}`] : []),
  ];
}

/** A few old messages that would not pass are no reason to act. */
export function noteHistory(draft: Draft, choices: Choices): void {
  const { total = 0, passing = 0, isAgainst } = judgeHistory(draft.project, choices) ?? {};
  const [figure, habit] = historyNotes(draft.project, choices);
  if (figure) draft.noteIf(isAgainst, figure);
  if (habit) draft.noteIf(passing < total * 0.9, habit);
}
