// commitlint's lines in the pipeline job.
import { BOT_AUTHOR } from '../../catalog/bots.ts';
import { launch } from '../../catalog/launch.ts';
import { commandLine, quoteCode } from '../../formats/shell/quote.ts';
import { indent, listed } from '../../formats/text.ts';
import type { Draft } from '../draft/index.ts';
import type { Messages } from './index.ts';

/** `from` and `to` are words of sh. The lines set `status` on a failure. */
export function messageCheckLines(
  draft: Draft,
  { check }: Messages,
  from: string,
  to: string,
): string[] {
  if (!check) return [];
  const program = commandLine(launch(draft.project, 'commitlint'));
  const { exemption } = check;
  const skip = (who: string, format: string, flags: string, pattern: string): string[] => [
    `# ${who} write their own messages.`,
    `if git log -1 --format=${format} "$commit" | grep ${flags} ${quoteCode(pattern)} >/dev/null; then continue; fi`,
  ];
  return [
    `for commit in $(git rev-list --no-merges ${from}..${to}); do`,
    ...indent([
      // A bot needs no config in the repo to open a request, so this line is always there.
      ...skip('Bots and coding agents', "'%an %ae'", '-Ei', BOT_AUTHOR),
      ...(exemption
        ? skip(`Release tools (${listed(exemption.titles)})`, '%s', '-Ex', exemption.pattern)
        : []),
      `git log -1 --format=%B "$commit" | ${program} --verbose || status=1`,
    ]),
    'done',
  ];
}
