import path from 'node:path';
import { red, yellow } from 'kolorist';
import { escapePath } from '../../formats/file-sets/index.ts';
import { groupBy } from '../../formats/collections.ts';
import { groupByFolder, isWithin, portable, relative, upwards } from '../../formats/paths.ts';
import { listed, listedBriefly, toLines, unique } from '../../formats/text.ts';
import { trackedFiles } from '../../inspect/repo/git.ts';
import type { Rehearsal, RehearsalPlan } from '../../model/rehearsal.ts';
import { typed } from './commit-commands.ts';
import { counted, indented, type Line } from './terminal.ts';

/** A longer list makes a command that nobody reads. */
const MOST_EXCLUDED = 6;
/** More files than this are counted by folder. */
const MOST_NAMED = 3;

/** The smallest folders that hold these files, the fullest first. A file that is alone stands for itself. */
function placesOf(dir: string, files: { path: string }[]): { place: string; count: number }[] {
  const paths = files.map((file) => file.path);
  return [...groupByFolder(dir, paths)]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([folder, own]) =>
      folder === dir || own.length === 1
        ? own.map((file) => ({ place: relative(dir, file), count: 1 }))
        : { place: relative(dir, folder), count: own.length },
    );
}

/** What `--exclude` needs to leave out all that was found: a folder if nearly all of its files were, else the file. */
export function exclusionsFor(
  rehearsal: Rehearsal,
  { root, dir }: { root: string; dir: string },
): string[] {
  const found = [...rehearsal.reformatted, ...rehearsal.blocked].map((file) => file.path);
  const byFolder = (files: string[]): Map<string, string[]> =>
    groupBy(files.flatMap(upwards), String);
  const [foundIn, trackedIn] = [byFolder(found), byFolder(trackedFiles(root))];
  const sampled = rehearsal.tried / rehearsal.total;
  const standsForThem = (folder: string): boolean => {
    const count = foundIn.get(folder)?.length ?? 0;
    return (
      !isWithin(folder, dir) &&
      count > 1 &&
      count >= 0.75 * (trackedIn.get(folder)?.length ?? 0) * sampled
    );
  };
  const places = unique(found.map((file) => upwards(file).findLast(standsForThem) ?? file));
  return places.map((place) => escapePath(relative(dir, place)));
}

function commonestRules({ blocked }: Rehearsal): string {
  const rules = groupBy(
    blocked.flatMap((file) => file.rules),
    String,
  );
  return listedBriefly(
    [...rules].sort(([, a], [, b]) => b.length - a.length).map(([rule]) => rule),
    2,
  );
}

export const hasFindings = ({ reformatted, blocked }: Rehearsal): boolean =>
  reformatted.length + blocked.length > 0;

/** It names the linters that gave a verdict, as the hook may run others. */
function headline(rehearsal: Rehearsal): string[] {
  const { checked, ran, unknownTasks } = rehearsal;
  const { total, tried, passed } = checked;
  if (rehearsal.total + unknownTasks.length === 0)
    return ['Git tracks no file yet that the lint-staged tasks would get.'];
  if (tried === 0) return [];
  const sample = tried < total ? `, in a sample of your ${total}` : '';
  const all = tried === 1 ? 'The one file' : `All ${tried} files`;
  const files = passed < tried ? `${passed} of ${counted(tried, 'file')}` : all;
  const linters = listed(unique(ran.map(({ title }) => title)));
  return [`${files} ${passed === 1 ? 'passes' : 'pass'} ${linters} today${sample}.`];
}

/** `dir` is the project's folder. */
export function rehearsalLines(rehearsal: Rehearsal, dir: string): string[] {
  const { total, tried, reformatted, blocked, crashed, untried, unknownTasks } = rehearsal;
  const row = (files: { path: string }[], paint: typeof red, what: string, why = ''): string[] => {
    const places =
      files.length <= MOST_NAMED
        ? files.map((file) => relative(dir, file.path))
        : placesOf(dir, files).map(({ place, count }) =>
            count > 1 ? `${place}/ (${count})` : place,
          );
    return files.length > 0
      ? [`${paint(`${files.length} ${what}`)}${why}: ${listedBriefly(places, 2)}.`]
      : [];
  };
  const stopped = rehearsal.warnOnly ? 'would get a warning' : 'would be blocked';
  return [
    ...headline(rehearsal),
    ...row(reformatted, yellow, 'would be reformatted when next committed'),
    ...row(blocked, red, stopped, ` (${commonestRules(rehearsal)})`),
    ...crashed.flatMap(({ linter, message }) => [
      `${linter} crashes on your files:`,
      ...toLines(message),
    ]),
    ...(untried.length > 0 ? [`There was no time to try ${listed(untried)}.`] : []),
    ...(unknownTasks.length > 0
      ? [
          `Not tried, as that might change files: ${listedBriefly(unknownTasks.map((task) => `"${task}"`))}.`,
        ]
      : []),
    ...(tried < total || untried.length > 0
      ? ['"npx create-hook-setup rehearse" tries every file.']
      : []),
  ];
}

/** The commands that deal with what was found. `excluded` is what the hook leaves out already. */
export function wayOutLines(rehearsal: Rehearsal, plan: RehearsalPlan, excluded: string[]): Line[] {
  if (!hasFindings(rehearsal)) return [];
  const { reformatted, fixCommands, suppressCommands } = rehearsal;
  const folder = portable(path.relative('.', path.join(plan.root, plan.dir)));
  const way = (purpose: string, commands: string[]): Line[] =>
    commands.length > 0
      ? [
          `To ${purpose}${folder && `, run in ${folder}`}:`,
          ...indented(commands.map((command) => ({ command }))),
        ]
      : [];
  const setUpAgain = 'npx create-hook-setup --yes';
  const exclude = [...excluded, ...exclusionsFor(rehearsal, plan)];
  const canExclude = plan.canExclude && exclude.length - excluded.length <= MOST_EXCLUDED;
  const needsWizard = reformatted.length > 0 && fixCommands.length === 0;
  const canRecord = suppressCommands.length > 0 && !plan.warnOnly;
  // A fix would leave an unused entry in the record, which fails the linter. Set-up edits only its own config.
  const mustEditConfig = !plan.canExclude && plan.tasks.some((task) => task.suppress && task.fixes);
  return [
    ...way('format them now', fixCommands),
    ...way('have the wizard format them now', needsWizard ? ['npx create-hook-setup'] : []),
    ...way(
      'record the old errors, so that only new ones block',
      canRecord ? [...suppressCommands, ...(plan.canExclude ? [setUpAgain] : [])] : [],
    ),
    ...(canRecord && mustEditConfig
      ? ["Then take --fix out of that linter's task in your lint-staged config."]
      : []),
    ...way(
      'leave them out',
      canExclude ? [`${setUpAgain} --exclude ${typed(exclude.join())}`] : [],
    ),
  ];
}
