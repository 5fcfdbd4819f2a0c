// commitlint's lines in the pipeline job.
import { BOT_AUTHOR } from '../../catalog/bots.ts';
import { launch } from '../../catalog/launch.ts';
import { commandLine, quoteCode } from '../../formats/shell/quote.ts';
import { indent, listed } from '../../formats/text.ts';
import type { Draft } from '../draft/index.ts';
import type { Messages } from './index.ts';

/** Lines of bash that check the commits from $BASE to $TIP, and set `status` on a failure. */
export function messageCheckLines(draft: Draft, { check }: Messages): string[] {
  if (!check) return [];
  const { exemption } = check;
  const skip = (who: string, flags: string, pattern: string, text: string): string[] => [
    `# ${who} write their own messages.`,
    `if grep ${flags} ${quoteCode(pattern)} <<<"${text}"; then return; fi`,
  ];
  return [
    'check_message() {',
    ...indent([
      'local author=$1 message=$2',
      // A bot needs no config in the repo to open a request, so this line is always there.
      ...skip('Bots and coding agents', '-Eiq', BOT_AUTHOR, '$author'),
      ...(exemption
        ? skip(
            `Release tools (${listed(exemption.titles)})`,
            '-Exq',
            exemption.pattern,
            "${message%%$'\\n'*}",
          )
        : []),
      `${commandLine(launch(draft.project, 'commitlint'))} --verbose <<<"$message" || status=1`,
    ]),
    '}',
    'for commit in $(git rev-list --no-merges "$BASE..$TIP"); do',
    `  check_message "$(git log -1 --format='%an %ae' "$commit")" "$(git log -1 --format=%B "$commit")"`,
    'done',
  ];
}
