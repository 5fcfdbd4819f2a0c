// The wizard's first lines: its name, and what it found.
import path from 'node:path';
import { bold, cyan } from 'kolorist';
import { GIT_HOOKS } from '../../catalog/git-hooks.ts';
import { LINTERS } from '../../catalog/linters/index.ts';
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { listed, listedBriefly, unique } from '../../formats/text.ts';
import { majorOf } from '../../formats/versions.ts';
import { uncommittedFiles } from '../../inspect/repo/uncommitted.ts';
import type { Project } from '../../model/project.ts';
import { allLintStagedConfigs, detectedLinters, rootFacts } from '../../plan/lint/index.ts';
import { migrationsIn } from '../../plan/migrate/index.ts';
import { counted, type Terminal } from '../output/terminal.ts';

function toolsSentence(project: Project): string {
  const { packageManager, workspaces, root, main } = project;
  const detected = detectedLinters(project);
  const linters = LINTERS.filter(({ name }) => detected.includes(name)).map((linter) => {
    const { version } = rootFacts(project, linter);
    const major = version && majorOf(version);
    return major && major < 999 ? `${linter.title} ${major}` : linter.title;
  });
  const isKnown = packageManager.isNamed || packageManager.lockfile !== undefined;
  const manager = isKnown ? [PACKAGE_MANAGERS[packageManager.name].title] : [];
  const subprojects = workspaces.filter((pkg) => pkg.subproject).map(({ dir }) => dir);
  const members = workspaces.length - subprojects.length;
  const found = [
    ...(packageManager.conflict.length > 0 ? packageManager.conflict : manager),
    ...(members > 0 ? [counted(members, 'workspace package')] : []),
    ...(subprojects.length > 0
      ? [`${counted(subprojects.length, 'subproject')} (${listedBriefly(subprojects)})`]
      : []),
    ...linters,
  ];
  const folder = path.relative(process.cwd(), path.join(root, main.dir));
  const where = folder && ` in ${path.join(root, main.dir)}`;
  const { runs, unknownLinters } = project.lintScripts;
  const mayHaveOne = runs.length + unknownLinters.length + allLintStagedConfigs(project).length > 0;
  const none = mayHaveOne ? 'no supported linter among the packages' : 'no linter';
  if (found.length === 0) return `Found ${none}${where}.`;
  return `Found ${listed(found)}${where}${linters.length > 0 ? '' : `, but ${none}`}.`;
}

function hooksSentence(project: Project): string {
  const { entries, other } = project.hooks;
  const hooks = unique([...entries, ...other.personal, ...other.tracked.map(({ hook }) => hook)]);
  const names = GIT_HOOKS.filter((hook) => hooks.includes(hook));
  const found = [...names, ...(other.framework ? [`those in ${other.framework.config}`] : [])];
  const older = migrationsIn(project);
  const sentences = [
    found.length > 0 && `Existing hooks: ${listedBriefly(found, 4)}.`,
    older.length > 0 && `It uses ${listed(older)}.`,
  ];
  return sentences.filter(Boolean).join(' ') || 'No hooks yet.';
}

function changesSentence({ git, root }: Project): string {
  if (!git.exists) return 'This folder is not a Git repository yet.';
  const { length } = uncommittedFiles(root);
  return length > 0 ? `You have ${counted(length, 'uncommitted change')}.` : '';
}

export const showName = (terminal: Terminal): void =>
  terminal.paragraph([bold(cyan('create-hook-setup'))]);

export function showFindings(terminal: Terminal, project: Project): void {
  const sentences = [toolsSentence(project), hooksSentence(project), changesSentence(project)];
  terminal.paragraph([sentences.join(' ').trim()]);
}
