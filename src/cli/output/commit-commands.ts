// The commands that commit what a run has changed, as the user would type them where they are.
import fs from 'node:fs';
import path from 'node:path';
import { bold } from 'kolorist';
import { COMMIT_STYLE } from '../../catalog/commit-styles.ts';
import { allowedTypes, typeIn } from '../../catalog/message-rules.ts';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { isWithin, join, portable, upwards } from '../../formats/paths.ts';
import { quote } from '../../formats/shell/quote.ts';
import { listedBriefly, unique } from '../../formats/text.ts';
import { uncommittedFiles, type Uncommitted } from '../../inspect/repo/uncommitted.ts';
import type { Choices } from '../../model/choices.ts';
import type { Plan } from '../../model/plan.ts';
import type { Project } from '../../model/project.ts';
import { earlierFiles, ownRecord } from '../../plan/draft/index.ts';
import type { Run } from '../commands/carry-out.ts';
import { noteLines, packageChanges } from './show-plan.ts';
import { indented, widthOf } from './terminal.ts';

export interface Commit {
  /** Completes "Commit ...". */
  title: string;
  subject: string;
  /** What was uncommitted before the run. */
  before: Uncommitted[];
  /** Files that belong to it, beside those of the plan. */
  more?: string[];
  /** Files that were only formatted, which get a commit of their own. */
  formatted?: string[];
}

/** Double quotes mean the same in sh, PowerShell and cmd.exe. */
export const typed = (word: string): string =>
  quote(word) === word || /["$`\\!%\p{Cc}]/u.test(word) ? quote(word) : `"${word}"`;

function messageFor(project: Project, choices: Choices, wanted: string, subject: string): string {
  const { headers } = project.commits;
  const styled = headers.filter((header) => typeIn(header, choices.commitStyle));
  const isChecked = choices.commitlint || project.commitlintConfigs.length > 0;
  if (!isChecked && styled.length <= headers.length / 2) return subject;
  const types = allowedTypes(choices);
  const type = [wanted, 'chore', 'build']
    .map((name) => types.find((own) => own.toLowerCase() === name))
    .find(Boolean);
  return COMMIT_STYLE[choices.commitStyle].message(type ?? types[0] ?? wanted, subject);
}

/** Names each file by the highest folder within `top` that holds none of the `others`. */
const byFolder = (files: string[], others: string[], top: string): string[] =>
  unique(
    files.map(
      (file) =>
        upwards(file).findLast(
          (dir) => isWithin(top, dir) && !others.some((other) => isWithin(dir, other)),
        ) ?? file,
    ),
  );

/** As many commands as it takes for each to fit on a line. */
function filling(start: string, words: string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last && `${last} ${word}`.length <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(`${start} ${word}`);
  }
  return lines;
}

/** An earlier run's files, if that set-up was never committed. */
function uncommittedSetUp(project: Project, before: Uncommitted[]): string[] {
  const record = ownRecord(project)?.path;
  const isPending = before.some((file) => record && isWithin(file.path.replace(/\/$/, ''), record));
  return isPending ? earlierFiles(project) : [];
}

/** Ends the report. It says nothing where no file is left to commit. */
export function showCommitCommands(
  { terminal, report }: Run,
  { project, choices, plan }: { project: Project; choices: Choices; plan: Plan },
  { title, subject, before, more = [], formatted: allFormatted = [] }: Commit,
): void {
  const { root, main, hooks, packageManager } = project;
  const manager = PACKAGE_MANAGERS[packageManager.name];
  const earlier = uncommittedSetUp(project, before);
  const changed = unique([
    ...plan.changes.map((change) => change.path),
    ...more,
    ...earlier,
  ]).filter((file) => !isWithin(join(hooks.dir, '_'), file));
  const formatted = allFormatted.filter((file) => !changed.includes(file));
  if (changed.length + formatted.length === 0) return;

  const installsFirst = !plan.install && packageChanges(plan).length > 0;
  // An install may keep more than the lockfile in the repo, as Yarn does with its cache.
  const installed = [...manager.lockfiles, ...manager.artifacts]
    .filter((name) => plan.install && name !== 'node_modules')
    .map((name) => join(main.dir, name))
    .filter((file) =>
      manager.lockfiles.includes(path.basename(file))
        ? packageManager.sharesLockfile
        : uncommittedFiles(root, [file]).some(({ isTracked }) => isTracked),
    );
  const found = uncommittedFiles(root, [...changed, ...installed, hooks.dir]).filter(
    ({ isUnstaged }) => isUnstaged,
  );
  const pathsOf = (keep: (file: Uncommitted) => boolean): string[] =>
    found.filter(keep).map((file) => file.path);
  const visible = pathsOf(({ isIgnored }) => !isIgnored);
  const ours = unique([...changed, ...installed]).filter((own) =>
    visible.some((file) => isWithin(own, file)),
  );
  const lockfile = packageManager.lockfile ?? join(main.dir, manager.lockfiles[0]);
  const added = [
    ...byFolder(
      ours,
      visible.filter((file) => !ours.includes(file)),
      hooks.dir,
    ),
    ...(installsFirst && packageManager.sharesLockfile ? [lockfile] : []),
  ];
  const forced = pathsOf(({ isIgnored, path: file }) => isIgnored && changed.includes(file));

  const [here, home] = [fs.realpathSync.native('.'), path.join(root, main.dir)];
  const isInRepo = isWithin(root, portable(here));
  const from = isInRepo && !installsFirst ? here : home;
  const spelled = (files: string[]): string[] =>
    files.map((file) =>
      typed((portable(path.relative(from, path.join(root, file))) || '.').replace(/^[-:]/, './$&')),
    );
  const width = widthOf(terminal.stream) - 3;
  const commit = (type: string, text: string): string =>
    `git commit -m ${typed(messageFor(project, choices, type, text))}`;
  const edited = before.filter(({ isTracked }) => isTracked).map((file) => file.path);
  const commands = [
    ...(path.relative(here, from) ? [`cd ${typed(portable(path.relative(here, from)))}`] : []),
    ...(installsFirst ? [`${manager.command} install`] : []),
    ...filling('git add', spelled(added), width),
    ...filling('git add --force', spelled(forced), width),
    ...(added.length + forced.length > 0 ? [commit('chore', subject)] : []),
    ...filling('git add --update', spelled(byFolder(formatted, edited, '')), width),
    ...(formatted.length > 0 ? [commit('style', 'Format the existing files')] : []),
  ];
  if (!commands.some((command) => command.startsWith('git'))) return;

  const mixed = before
    .filter(({ path: file, isTracked, isStaged }) => isStaged || (isTracked && ours.includes(file)))
    .map((file) => file.path)
    .filter((file) => !earlier.includes(file));
  const notes =
    mixed.length > 0
      ? [`The commit below also takes in your own changes to ${listedBriefly(mixed)}.`]
      : [];
  const heading = `Commit ${title}:`;
  terminal.paragraph(noteLines(notes));
  terminal.paragraph([bold(heading), ...indented(commands.map((command) => ({ command })))]);
  report.nextSteps = [...report.nextSteps, `${heading} ${commands.join(' && ')}`];
}
