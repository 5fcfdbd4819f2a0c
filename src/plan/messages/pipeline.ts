// commitlint's lines in the pipeline job.
import { launch } from '../../catalog/launch.ts';
import { commandLine, quoteCode } from '../../formats/shell.ts';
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
  const { bots } = draft.project.commits;
  const { exemption } = check;
  if (bots.length === 0 && !exemption)
    return [`${program} --from ${from} --to ${to} --verbose || status=1`];

  const skip = (format: string, flags: string, pattern: string, titles: string[]): string[] => [
    `# ${listed(titles)}`,
    `if git log -1 --format=${format} "$commit" | grep ${flags} ${quoteCode(pattern)} >/dev/null; then continue; fi`,
  ];
  const authors = bots.map(({ author }) => author).join('|');
  return [
    `for commit in $(git rev-list --no-merges ${from}..${to}); do`,
    ...indent([
      ...(bots.length > 0
        ? skip(
            "'%an %ae'",
            '-Ei',
            authors,
            bots.map(({ title }) => title),
          )
        : []),
      ...(exemption ? skip('%s', '-Ex', exemption.pattern, exemption.titles) : []),
      `git log -1 --format=%B "$commit" | ${program} --verbose || status=1`,
    ]),
    'done',
  ];
}
