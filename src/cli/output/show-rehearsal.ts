import { bold, red, yellow } from 'kolorist';
import { groupBy } from '../../formats/collections.ts';
import { groupByFolder, relative } from '../../formats/paths.ts';
import { indent, listed, toLines } from '../../formats/text.ts';
import type { Rehearsal } from '../../model/rehearsal.ts';

const MOST_NAMED = 3;

const few = (items: string[]): string =>
  [...items.slice(0, MOST_NAMED), ...(items.length > MOST_NAMED ? ['…'] : [])].join(', ');

function placesOf(dir: string, files: { path: string }[]): string {
  const groups = [
    ...groupByFolder(
      dir,
      files.map(({ path }) => path),
    ),
  ];
  return few(
    groups
      .sort(([, a], [, b]) => b.length - a.length)
      .flatMap(([folder, own]) =>
        folder === dir
          ? own.map((path) => relative(dir, path))
          : `${relative(dir, folder)}/ (${own.length})`,
      ),
  );
}

function commonestRules({ blocked }: Rehearsal): string {
  const rules = groupBy(
    blocked.flatMap((file) => file.rules),
    String,
  );
  return few([...rules].sort(([, a], [, b]) => b.length - a.length).map(([rule]) => rule));
}

export const hasFindings = ({ reformatted, blocked }: Rehearsal): boolean =>
  reformatted.length + blocked.length > 0;

/** `dir` is the project's folder. */
export function rehearsalLines(rehearsal: Rehearsal, dir: string): string[] {
  const {
    total,
    tried,
    passed,
    reformatted,
    blocked,
    crashed,
    untried,
    unknownTasks,
    fixCommands,
  } = rehearsal;
  const isSample = tried < total;
  const title = `Rehearsal on ${tried} of ${total} files${isSample && tried > 0 ? ', a sample' : ''}`;
  const count = (number: number): string => String(number).padStart(String(tried).length);
  const row = (files: { path: string }[], what: string, more = ''): string[] =>
    files.length > 0
      ? [`${count(files.length)} ${what.padEnd(39)} ${placesOf(dir, files)}${more}`]
      : [];
  const stopped = rehearsal.warnOnly ? 'would get a warning' : 'would be blocked';
  const findings = [
    `${count(passed)} pass as they are`,
    ...row(reformatted, 'would be reformatted when next touched').map(yellow),
    ...row(blocked, stopped, `: ${commonestRules(rehearsal)}`).map(red),
    ...(fixCommands.length > 0
      ? [`To format them now in one commit: ${fixCommands.join(' && ')}`]
      : []),
    ...rehearsal.suppressCommands
      .slice(0, MOST_NAMED)
      .map((command) => `To put the old errors off, run this and then set-up again: ${command}`),
  ];
  const remarks = [
    ...crashed.flatMap(({ linter, message }) => [
      `${linter} crashes on real files:`,
      ...toLines(message),
    ]),
    ...(untried.length > 0 ? [`Untried, as the time ran out: ${listed(untried)}.`] : []),
    ...(unknownTasks.length > 0
      ? [`Not rehearsed, as no check mode is known: ${listed(unknownTasks)}.`]
      : []),
    ...(isSample || untried.length > 0 ? ['"create-hook-setup rehearse" does them all.'] : []),
  ];
  if (hasFindings(rehearsal)) return [bold(title), ...indent([...findings, ...remarks])];
  const isClean = tried > 0;
  const only =
    total === 0
      ? 'Rehearsal: no tracked file is in scope yet.'
      : `${title}${isClean ? ': all pass as they are.' : '.'}`;
  return [only, ...indent(remarks)];
}
