// What an earlier run left in this project.
import { HUSKY_HOOKS } from '../../catalog/git-hooks.ts';
import { findBlock, type Block } from '../../formats/own-lines/marked-blocks.ts';
import { fingerprint } from '../../formats/own-lines/fingerprint.ts';
import { join } from '../../formats/paths.ts';
import { toLines } from '../../formats/text.ts';
import type { Project } from '../../model/project.ts';

export const hookPath = (project: Project, hook: string): string => join(project.hooks.dir, hook);

export const attributesPath = (project: Project): string =>
  join(project.hooks.dir, '.gitattributes');

/** Every set-up has this block, also one whose tools the user's own lines call. */
export const attributesBlock = (project: Project): Block | undefined =>
  findBlock(toLines(project.files.get(attributesPath(project))?.text ?? ''), project.main.dir);

export const wasSetUp = (project: Project): boolean =>
  attributesBlock(project) !== undefined || ownBlocks(project).size > 0;

export function ownBlocks(project: Project): Map<string, Block> {
  return new Map(
    HUSKY_HOOKS.flatMap((hook) => {
      const text = project.files.get(hookPath(project, hook))?.text ?? '';
      const block = findBlock(toLines(text), project.main.dir);
      return block ? [[hook, block] as const] : [];
    }),
  );
}

/** The generated files that nobody has edited since. */
export function uneditedFiles(project: Project, recorded: ReadonlySet<string>): Set<string> {
  const { dir } = project.main;
  const isInReach = (path: string): boolean =>
    // A sibling project may have generated the same text.
    (dir === '' || path.startsWith(`${dir}/`) || /^\.git(hub|lab)/.test(path)) &&
    !project.otherLintStagedConfigs.some((config) => config.path === path) &&
    !path.endsWith('package.json');
  return new Set(
    [...(recorded.size > 0 ? project.files : [])]
      .filter(([path, { text }]) => isInReach(path) && recorded.has(fingerprint(text)))
      .map(([path]) => path),
  );
}
