// Tells whether a package still has a use, and drops those that have none.
import { AUTOMATION_FILE } from '../../catalog/config-names.ts';
import { TOOLS } from '../../catalog/tools.ts';
import { objectOr } from '../../formats/config/json.ts';
import { isWithin, nameOf } from '../../formats/paths.ts';
import { isCode } from '../../formats/shell/quote.ts';
import { toLines } from '../../formats/text.ts';
import { isDependencySection, withoutSiblings, type Draft } from '../draft/index.ts';
import { linesForProject } from '../hooks/index.ts';
import { buildPolicyPath } from './builds.ts';
import { isOurPackage } from './ownership.ts';
import { declaration, dropPackage } from './packages.ts';

/** Keys of package.json in which a package's name is no use of it. */
const DESCRIPTIVE_KEY = /^(name|description|keywords|repository|homepage|bugs)$/;
const NAMES_WITHOUT_USING = /\.md$|\.git(ignore|attributes)$/;
const WORD_BORDER = /[^\w@/.-]+|\.config\b|\.json\b/;

/** Whether a script, hook, config or pipeline still names the package or its binary. */
function isInUse(draft: Draft, name: string): boolean {
  const { main, workspaces, hooks } = draft.project;
  const { bin, follows } = TOOLS[name] ?? {};
  const manifests = [main, ...workspaces].map(({ dir }) =>
    Object.entries(draft.manifest(dir))
      .filter(([key]) => !isDependencySection(key) && !DESCRIPTIVE_KEY.test(key))
      .map(([key, value]) =>
        JSON.stringify(key === 'scripts' ? Object.values(objectOr(value)) : { [key]: value }),
      ),
  );
  const files = draft
    .paths()
    .filter((path) => nameOf(path) !== 'package.json' && !NAMES_WITHOUT_USING.test(path))
    .filter((path) => !(TOOLS[name]?.hasNeedlessBuild && path === buildPolicyPath(draft)))
    .filter(
      (path) => isWithin(main.dir, path) || isWithin(hooks.dir, path) || AUTOMATION_FILE.test(path),
    )
    .map((path) => [
      // A config's name tells whose it is.
      ...(isWithin(main.dir, path) ? [nameOf(path).replace(/^\.|rc\b/g, '')] : []),
      ...linesForProject(
        draft,
        path,
        isWithin(hooks.dir, path) ? withoutSiblings(draft, path) : toLines(draft.text(path) ?? ''),
      ).filter(isCode),
    ]);
  const words = new Set(
    [...manifests, ...files]
      .flat()
      .join(' ')
      .split(WORD_BORDER)
      .map((word) => word.replace(/^.*node_modules\/(\.bin\/)?/, '')),
  );
  const alias = name === 'lint-staged' ? 'lintstaged' : name;
  return (
    [name, bin, alias].some((word) => word !== undefined && words.has(word)) ||
    (follows !== undefined && isInUse(draft, follows))
  );
}

/** Drops those of `names` that set-up added, and that nothing uses any more. */
export function dropUnused(draft: Draft, names: string[]): void {
  for (const name of names) {
    const declared = declaration(draft, name);
    const isOurs = isOurPackage(draft, name);
    if (declared?.section === 'devDependencies' && isOurs && !isInUse(draft, name)) {
      dropPackage(draft, name);
    }
  }
}
