// What an earlier run left in this project.
import { HUSKY_HOOKS } from '../../catalog/git-hooks.ts';
import type { Lines } from '../../formats/own-lines/marked-blocks.ts';
import { fingerprint } from '../../formats/own-lines/fingerprint.ts';
import { findOwnLines } from '../../formats/own-lines/find.ts';
import { join } from '../../formats/paths.ts';
import { toLines } from '../../formats/text.ts';
import type { SetupRecord } from '../../model/hook-facts.ts';
import type { Project } from '../../model/project.ts';

export const hookPath = (project: Project, hook: string): string => join(project.hooks.dir, hook);

export const attributesPath = (project: Project): string =>
  join(project.hooks.dir, '.gitattributes');

/** Every set-up that changed a file has one. */
export const ownRecord = ({ hooks, main }: Project): SetupRecord | undefined =>
  hooks.records.find(({ project }) => project === main.dir);

export const wasSetUp = (project: Project): boolean =>
  ownRecord(project) !== undefined || ownHookLines(project).size > 0;

/** This project's unedited lines, by hook. */
export function ownHookLines(project: Project): Map<string, Lines> {
  return new Map(
    HUSKY_HOOKS.flatMap((hook) => {
      const path = hookPath(project, hook);
      const file = project.files.get(path);
      if (!file) return [];
      return findOwnLines(path, toLines(file.text), project.hooks.records)
        .filter((ours) => ours.project === project.main.dir)
        .map((ours) => [hook, ours] as const);
    }),
  );
}

/** The generated files that nobody has edited since. */
export function uneditedFiles(project: Project, recorded: ReadonlySet<string>): Set<string> {
  const { dir } = project.main;
  const isInProject = (path: string): boolean =>
    // A sibling project may have generated the same text.
    (dir === '' || path.startsWith(`${dir}/`) || /^\.git(hub|lab)/.test(path)) &&
    !project.otherLintStagedConfigs.some((config) => config.path === path) &&
    !path.endsWith('package.json');
  return new Set(
    [...(recorded.size > 0 ? project.files : [])]
      .filter(([path, { text }]) => isInProject(path) && recorded.has(fingerprint(text)))
      .map(([path]) => path),
  );
}

/** The files that an earlier run wrote, or wrote lines into. */
export function earlierFiles(project: Project): string[] {
  const { files, hooks, main, packageManager } = project;
  const record = ownRecord(project);
  if (!record) return [];
  const withOwnLines = [...files]
    .filter(([path, { text }]) =>
      findOwnLines(path, toLines(text), hooks.records).some((ours) => ours.project === main.dir),
    )
    .map(([path]) => path);
  return [
    record.path,
    // A hook that was converted from another manager has only the user's lines.
    ...HUSKY_HOOKS.map((hook) => hookPath(project, hook)).filter((path) => files.has(path)),
    ...withOwnLines,
    ...uneditedFiles(project, new Set(record.fingerprints)),
    join(main.dir, 'package.json'),
    ...(packageManager.lockfile && packageManager.sharesLockfile ? [packageManager.lockfile] : []),
  ];
}
