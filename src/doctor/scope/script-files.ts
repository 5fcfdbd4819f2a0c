// The tracked files that the repo's scripts check. No linter is started, so a file counts only
// where that is certain: a finding may name too few files, and never a wrong one.
import { optionValues } from '../../catalog/linters/shared/linter.ts';
import { groupBy } from '../../formats/collections.ts';
import { parseLoosely, stringsOf, valueAt } from '../../formats/config/json.ts';
import { listsUnder, stringsIn } from '../../formats/config/text.ts';
import {
  ANY_DEPTH,
  expand,
  ignoredPatterns,
  isIn,
  patternsOf,
  placedIn,
  typeOf,
  withContents,
} from '../../formats/file-sets/index.ts';
import { isWithin, join, parentOf, upwards } from '../../formats/paths.ts';
import { toLines } from '../../formats/text.ts';
import type { Package, Project } from '../../model/project.ts';
import {
  ignoreFilesOf,
  isUnsure,
  plannedConfigs,
  typesOf,
  type LintRequest,
  type Task,
} from '../../plan/lint/index.ts';

export interface Checked {
  task: Task;
  files: string[];
}

type Test = (file: string) => boolean;

/** Most linters pass over some names that start with a dot, each by rules of its own. */
const DOTTED = /(^|\/)(\.|node_modules\/)/;

/** As in .gitignore, the last line that matches decides. */
function ignoredByLines({ kindsOf }: Project, dir: string, lines: string[]): Test {
  const rules = lines.map((line) => ({
    restores: line.startsWith('!'),
    matches: isIn(ignoredPatterns(dir, [line.replace(/^!|^\.\//, '')], kindsOf)),
  }));
  return (file) => rules.findLast(({ matches }) => matches(file))?.restores === false;
}

/** Every pattern that the config may mean as one to skip, whatever the key is called. */
function skipsInConfig({ facts: { config } }: Task): string[] {
  const { rules = '', outline } = config ?? {};
  return [
    ...(outline?.ignored ?? listsUnder(String.raw`\w*(?:[iI]gnore|[eE]xclude)\w*`, rules)),
    ...stringsIn(rules).filter((text) => text.startsWith('!')),
  ].flatMap((glob) => expand(glob.replace(/^!+/, '')));
}

function mayBeIgnored(project: Project, task: Task): Test {
  const { facts, dir } = task;
  const configDir = facts.config ? parentOf(facts.config.path) : dir;
  const { rules = '', text = '' } = facts.config ?? {};
  // Biome and dprint can list the only files that they take.
  const settings = parseLoosely(text);
  const listed = [['files', 'includes'], ['files', 'include'], ['includes']]
    .flatMap((keys) => stringsOf(valueAt(settings, ...keys)))
    .filter((glob) => !glob.startsWith('!'))
    .flatMap((glob) =>
      placedIn(configDir, patternsOf(glob.includes('/') ? glob : ANY_DEPTH + glob)),
    );
  const isListed = isIn(listed.flatMap((pattern) => withContents(pattern, project.kindsOf)));
  // A config can load another tool's ignore file.
  const loaded = stringsIn(rules).flatMap((name) =>
    /\.\w+ignore$/.test(name) ? join(configDir, name) : [],
  );
  const tests = [
    ...[...ignoreFilesOf(task), ...loaded].map((path) =>
      ignoredByLines(project, parentOf(path), toLines(project.files.get(path)?.text ?? '')),
    ),
    ignoredByLines(project, configDir, skipsInConfig(task)),
    ignoredByLines(project, dir, optionValues(facts, '--ignore-pattern').flatMap(expand)),
    isIn(task.files.exclude),
    (file: string) => listed.length > 0 && !isListed(file),
  ];
  return (file) => tests.some((test) => test(file));
}

/** A generated config remembers which file types ESLint had, which must not narrow this. */
const withoutConfigs = (pkg: Package): Package => ({ ...pkg, lintStagedConfigs: [] });

export function checkedFiles(found: Project, request: LintRequest, tracked: string[]): Checked[] {
  const { main, workspaces, generatedFiles, gitIgnored } = found;
  const project = {
    ...found,
    main: withoutConfigs(main),
    workspaces: workspaces.map(withoutConfigs),
  };
  const configs = plannedConfigs(project, request);
  const dirs = new Set(configs.map(({ pkg }) => pkg.dir));
  const isGenerated = isIn([...generatedFiles, ...gitIgnored].map(({ pattern }) => pattern));
  const lockfiles = project.tracked.lockfiles.map(({ path }) => path);
  const sources = tracked.filter(
    (file) =>
      isWithin(main.dir, file) &&
      !DOTTED.test(file) &&
      !isGenerated(file) &&
      !lockfiles.includes(file),
  );
  const byConfig = groupBy(sources, (file) => upwards(file).find((dir) => dirs.has(dir)) ?? '');

  return configs.flatMap(({ pkg, tasks }) =>
    tasks
      .filter((task) => !isUnsure(task))
      .map((task) => {
        const { linter, facts, abilities } = task;
        const isGiven = isIn(task.files.include);
        const isIgnored = mayBeIgnored(project, task);
        const isTaken: Test =
          abilities.mustBeAsked && linter.surelyTakes
            ? isIn(linter.surelyTakes(facts))
            : (file) => typesOf(abilities).includes(typeOf(file) ?? '');
        const files = byConfig.get(pkg.dir) ?? [];
        return { task, files: files.filter((f) => isTaken(f) && isGiven(f) && !isIgnored(f)) };
      }),
  );
}
