import { refusal } from '../../errors.ts';
import { portable } from '../../formats/paths.ts';
import { unknownValue } from '../../formats/suggest.ts';
import { unique } from '../../formats/text.ts';
import type { Flag } from './options.ts';

/** Package names that people give for a linter. */
const ALIASES: Record<string, string> = {
  'prettier-eslint-cli': 'prettier-eslint',
  'markdownlint-cli': 'markdownlint',
  '@biomejs/biome': 'biome',
};

/** Checks a value from a flag or a preset. `where` names it in the error. */
export function checkedValue(
  option: Flag,
  words: string[],
  where: string,
  code: string,
): string | string[] {
  const { type, values } = option;
  const isList = type === 'list';
  const items = unique(words.map((word) => (values && ALIASES[word.trim()]) || word.trim()));
  if (isList && (values || option.canBeEmpty) && items.join() === 'none') return [];
  for (const item of items) {
    if (item === '' || /\p{Cc}/u.test(item)) {
      throw refusal(
        code,
        `${where} has an empty or unprintable value.${isList && values ? ' Use "none" for an empty list.' : ''}`,
      );
    }
    if (values && !values.includes(item)) {
      throw refusal(code, unknownValue(where, item, isList ? [...values, 'none (alone)'] : values));
    }
  }
  if (option.key === 'exclude') return items.map((item) => portable(item));
  return isList ? items : (words[0] ?? '');
}
