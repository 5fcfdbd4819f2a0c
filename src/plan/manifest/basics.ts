import { join } from '../../formats/paths.ts';
import { fromLines, lineEnd, listed, stripBom } from '../../formats/text.ts';
import type { Draft } from '../draft/index.ts';

/** cosmiconfig, which commitlint and Stylelint find their configs with, crashes on the mark. */
export const manifestsWithBom = (draft: Draft): string[] =>
  [draft.project.main, ...draft.project.workspaces]
    .map(({ dir }) => draft.manifestPath(dir))
    .filter((path) => draft.text(path)?.startsWith('\uFEFF'));

export function stripManifestBoms(draft: Draft): void {
  const paths = manifestsWithBom(draft);
  if (paths.length === 0) return;
  for (const path of paths) draft.write(path, stripBom(draft.text(path) ?? ''));
  draft.detail(
    `The byte-order mark is taken off ${listed(paths)}, as commitlint and Stylelint crash on it.`,
  );
}

/** A package.json for the tools, and a node_modules that Git ignores. */
export function planPackageBasics(draft: Draft): void {
  const { main, ignoresNodeModules, packageManager } = draft.project;
  if (draft.text(draft.manifestPath()) === undefined) {
    draft.editManifest(['private'], true);
    draft.detail(`There was no package.json, so a minimal private one holds the hook tools.`);
  }
  stripManifestBoms(draft);
  if (!ignoresNodeModules && !packageManager.plugAndPlay) {
    const path = join(main.dir, '.gitignore');
    const text = draft.text(path) ?? '';
    const separator = /[^\n]$/.test(text) ? [''] : [];
    draft.write(path, text + fromLines([...separator, 'node_modules/'], lineEnd(text)));
  }
}
