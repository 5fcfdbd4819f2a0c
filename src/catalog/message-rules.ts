// What the generated commitlint config says of a message's first line, for when commitlint is not at hand.
import type { Choices } from '../model/choices.ts';
import { COMMIT_STYLE } from './commit-styles.ts';

export type MessageRules = Pick<Choices, 'commitStyle' | 'commitTypes'>;

const LONGEST_HEADER = 100;

/** commitlint lets these through whatever its rules. */
const IGNORED = [
  /^Merge (pull request|branch |tag |remote-tracking branch|.* into )/,
  /^(Merged .*(in|into) |Merged PR .*: |Automatic merge|Auto-merged .* into )/,
  /^([Rr]evert|[Rr]eapply) /,
  /^(amend|fixup|squash)!/,
  /^(chore(\([^)]+\))?:)?\s*v?\d+\.\d+\.\d+([-+][\w-]+(\.[\w-]+)*){0,2}\s*([[(](skip|ci)[- ](ci|skip)[\])])?$/,
];

export const allowedTypes = ({ commitTypes, commitStyle }: MessageRules): string[] =>
  commitTypes.length > 0 ? commitTypes : Object.keys(COMMIT_STYLE[commitStyle].types);

/** The type of a header that has the style's form and a subject. */
export function typeIn(header: string, style: MessageRules['commitStyle']): string | undefined {
  const match = new RegExp(COMMIT_STYLE[style].header('[\\w-]+').headerPattern).exec(header);
  return match?.at(-1) ? match[1] : undefined;
}

export function wouldPass(header: string, rules: MessageRules): boolean {
  if (IGNORED.some((pattern) => pattern.test(header))) return true;
  const type = typeIn(header, rules.commitStyle) ?? '';
  return (
    allowedTypes(rules).includes(type) &&
    header.length <= LONGEST_HEADER &&
    header === header.trim()
  );
}
