// Which file types a task gets, where only the linter itself can tell: it was asked, or an earlier
// answer is read back from the lint-staged config. Without either it gets every file.
import { USUAL_TYPES } from '../../../catalog/file-types.ts';
import { launchNode } from '../../../catalog/launch.ts';
import { patternsOfGlob, readTasks } from '../../../catalog/lint-staged/tasks.ts';
import { patternsIn } from '../../../catalog/linters/shared/languages.ts';
import {
  optionValue,
  type Abilities,
  type Linter,
} from '../../../catalog/linters/shared/linter.ts';
import { viewOfProject } from '../../../catalog/resolver/index.ts';
import {
  covers,
  escapePath,
  namesOf,
  patternsBelow,
  placedIn,
  printGlobs,
  typeOf,
} from '../../../formats/file-sets/index.ts';
import { parentOf } from '../../../formats/paths.ts';
import { unique } from '../../../formats/text.ts';
import type { TypesAnswer, TypesQuestion } from '../../../model/file-types.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import type { Package, Project } from '../../../model/project.ts';
import { withoutUnlikelyTypes } from './rare-types.ts';

export interface FileTypes {
  abilities: Abilities;
  question?: TypesQuestion;
  /** Those that the lint-staged config names today. Undefined if it gives the linter every file. */
  written?: string[];
}

const rank = (type: string): number => USUAL_TYPES.indexOf(type) + 1 || Infinity;

const inOrder = (types: string[]): string[] =>
  unique(types).sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));

/** `!(name)` and `!folder/**` count as every file. */
const withoutNegation = (glob: string): string =>
  /^![^(]/.test(glob) ? '*' : glob.replace(/!\([^/]*\)$/, '*');

/** What a package's lint-staged config gives the linter in these folders. `*` is every file. */
function writtenTypes(project: Project, pkg: Package, linter: Linter, folders: string[]): string[] {
  return pkg.lintStagedConfigs
    .slice(0, 1)
    .flatMap((config) => readTasks(viewOfProject(project), config))
    .flatMap((task) => (task.linter === linter ? (task.glob ?? []) : []))
    .flatMap((glob) => placedIn(pkg.dir, patternsOfGlob(withoutNegation(glob))))
    .filter(({ dir }) =>
      folders.some((folder) => covers([{ dir, name: '*' }], patternsBelow(folder, ['*']))),
    )
    .flatMap(({ name }) => (name === '*' ? name : (typeOf(name) ?? [])));
}

export const answersTo = ({ askedTypes = [] }: Project, question: TypesQuestion): TypesAnswer[] =>
  askedTypes.filter(({ linter, dir }) => linter === question.linter && dir === question.dir);

/** `pkg` is the package whose lint-staged config gets the task. */
export function fileTypesOf(
  project: Project,
  pkg: Package,
  linter: Linter,
  facts: LinterFacts,
  given?: string[],
): FileTypes {
  const usual = withoutUnlikelyTypes(project, facts, linter.abilities(facts));
  if (!usual.mustBeAsked || given?.length === 0) return { abilities: usual };

  const { run } = facts;
  const home = run || facts.needsOwnFolder ? pkg : project.main;
  const folders = given ?? [escapePath(home.dir)];
  const { dir = home.dir, options = [], env = {} } = run ?? {};
  // With --config, they count from where the linter starts.
  const base = optionValue(facts, '--config') ? dir : parentOf(facts.config?.path ?? '');
  const named = placedIn(base, patternsIn(facts.config?.outline?.files ?? []));
  const question = {
    named,
    linter: linter.name,
    dir,
    folders,
    options,
    env,
    node: launchNode(project),
  };
  const written = writtenTypes(project, home, linter, folders);
  // A task that gets every file never falls behind, so there is no reason to change it.
  if (written.includes('*')) return { abilities: usual };

  const answers = answersTo(project, question);
  const known = answers.length > 0 ? answers.flatMap(({ types }) => types) : written;
  const lints = inOrder([...known, ...(run?.types ?? [])]);
  const layout = usual.layout && {
    ...usual.layout,
    types: usual.layout.types.filter((type) => lints.includes(type)),
  };
  const typed = withoutUnlikelyTypes(project, facts, { lints, layout });
  const globCount = (names: string[]): number =>
    printGlobs(folders.flatMap((folder) => patternsBelow(folder, names))).length;
  const isUsable =
    known.length > 0 &&
    !known.includes('*') &&
    answers.every(({ types }) => types.length > 0) &&
    // The types are left out where they would make one glob into several.
    globCount(namesOf(typed.lints ?? [])) <= globCount(['*']);
  return {
    abilities: isUsable ? typed : usual,
    question,
    written: written.length > 0 ? written : undefined,
  };
}
