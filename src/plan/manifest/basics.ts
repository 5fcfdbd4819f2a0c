import { join } from '../../formats/paths.ts';
import { fromLines, lineEnd } from '../../formats/text.ts';
import type { Draft } from '../draft/index.ts';

/** A package.json for the tools, and a node_modules that Git ignores. */
export function planPackageBasics(draft: Draft): void {
  const { main, ignoresNodeModules, packageManager } = draft.project;
  if (draft.text(draft.manifestPath()) === undefined) {
    draft.editManifest(['private'], true);
    draft.note(`There was no package.json, so a minimal private one holds the hook tools.`);
  }
  if (!ignoresNodeModules && !packageManager.plugAndPlay) {
    const path = join(main.dir, '.gitignore');
    const text = draft.text(path) ?? '';
    const separator = /[^\n]$/.test(text) ? [''] : [];
    draft.write(path, text + fromLines([...separator, 'node_modules/'], lineEnd(text)));
  }
}
