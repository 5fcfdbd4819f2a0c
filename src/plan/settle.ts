// Takes out what an earlier run added and this one no longer wants, and records what stays.
import { AUTOMATION_FILE, LINT_STAGED } from '../catalog/config-names.ts';
import { HUSKY_HOOKS } from '../catalog/git-hooks.ts';
import { calls, commandsIn } from '../catalog/resolver/index.ts';
import { nameOf } from '../formats/paths.ts';
import { unique } from '../formats/text.ts';
import { DEFAULTS, type Decision } from '../model/choices.ts';
import { checkTools } from './checks/index.ts';
import { recordDecisions } from './decisions.ts';
import { allOf, noClaims, wasSetUp, type Claims, type Draft } from './draft/index.ts';
import { planChainScripts, usersCommands, writeRecord, type Hooks } from './hooks/index.ts';
import {
  FITTED_LINTERS,
  allLintStagedConfigs,
  configPathFor,
  lintTools,
  tasksIn,
  usersLintStagedConfigs,
  type Linting,
} from './lint/index.ts';
import { dropUnused, manifestFingerprints } from './manifest/index.ts';
import { messageTools } from './messages/index.ts';

/** A check with a folder of its own stays whole. */
const BELOW_CHECK_FOLDER = /(?<=checks\/[^/]+\/).*/;

/** The configs of the tools that the user's own hook lines or scripts call. */
function configsInUse(draft: Draft): string[] {
  const commands = [
    ...HUSKY_HOOKS.flatMap((hook) => usersCommands(draft, hook)),
    ...Object.values(draft.scripts()).flatMap(commandsIn),
  ];
  const { project } = draft;
  const lintStaged = calls(commands, 'lint-staged')
    ? allLintStagedConfigs(project)
    : usersLintStagedConfigs(draft);
  const tasks = tasksIn(draft, lintStaged).map(({ words }) => words);
  const formatters = FITTED_LINTERS.filter(({ bin }) => calls([...commands, ...tasks], bin));
  return [
    ...[...lintStaged, ...(calls(commands, 'commitlint') ? project.commitlintConfigs : [])].map(
      ({ path }) => path,
    ),
    ...formatters.map((linter) => configPathFor(project, linter)),
  ];
}

/** Spares the files that the user's own lines, configs and CI jobs need or name. */
export function deleteStaleFiles(draft: Draft, claims: Claims): Claims {
  const spared = noClaims();
  const stale = [...draft.unedited].filter((path) => !claims.files.has(path));
  if (stale.length === 0) return spared;
  // A config that this run writes anew replaces those that it no longer wants.
  const writesConfig = [...claims.files.keys()].some(
    (path) => nameOf(path) === LINT_STAGED.generated,
  );
  const needed = configsInUse(draft).filter(
    (path) => !writesConfig || nameOf(path) !== LINT_STAGED.generated,
  );
  const configs = allLintStagedConfigs(draft.project).filter(
    ({ path }) => draft.isUsers(path) || needed.includes(path),
  );
  const callers = [
    ...HUSKY_HOOKS.flatMap((hook) => usersCommands(draft, hook)).flat(),
    ...configs.map(({ path }) => draft.text(path)),
    ...draft
      .paths()
      .flatMap((path) =>
        AUTOMATION_FILE.test(path) && draft.isUsers(path) ? draft.text(path) : [],
      ),
  ].join(' ');
  const { dir } = draft.project.main;
  for (const path of stale) {
    const name = path.slice(dir ? dir.length + 1 : 0).replace(BELOW_CHECK_FOLDER, '');
    if (needed.includes(path) || callers.includes(name))
      draft.generate(spared, path, draft.text(path) ?? '');
    else draft.delete(path);
  }
  return spared;
}

/** The packages that the earlier choices brought, and that nothing uses any more. */
function dropDeclinedPackages(draft: Draft, { earlier }: Decision, { tools }: Claims): void {
  if (!wasSetUp(draft.project)) return;
  const before = { ...DEFAULTS, ...earlier };
  const brought = [
    ...lintTools(before),
    ...messageTools(before),
    ...checkTools(draft.project, before),
  ];
  dropUnused(
    draft,
    brought.filter((name) => !tools.includes(name)),
  );
}

/** Returns the hooks with the files that were spared among their claims. */
export function settle(draft: Draft, decision: Decision, linting: Linting, hooks: Hooks): Hooks {
  planChainScripts(draft);
  const claims = allOf(hooks, deleteStaleFiles(draft, hooks));
  dropDeclinedPackages(draft, decision, claims);
  const { choices } = decision;
  const { scope, exclude } = choices.lintStaged ? choices : DEFAULTS;
  const fingerprints = unique([
    ...draft.plannedLines,
    ...claims.files.values(),
    ...manifestFingerprints(draft, claims),
    ...recordDecisions(draft, decision, linting),
  ]);
  // Where every line is the user's, a record would only be a file with our name in it.
  const hasOwnPart = draft.plannedLines.size + claims.files.size + claims.scripts.length > 0;
  if (hasOwnPart || choices.docs || wasSetUp(draft.project))
    writeRecord(draft, { fingerprints, scope, exclude });
  return { ...hooks, ...claims };
}
