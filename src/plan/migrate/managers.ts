// Moves the commands of an older hook manager into husky's hooks, and takes the manager out.
import { AUTOMATION_FILE } from '../../catalog/config-names.ts';
import { HUSKY_HOOKS } from '../../catalog/git-hooks.ts';
import { calls, commandsIn, resolveText, viewOfScripts } from '../../catalog/resolver/index.ts';
import { refusal } from '../../errors.ts';
import { stringsOf, valueAt } from '../../formats/config/json.ts';
import { join, nameOf } from '../../formats/paths.ts';
import { writtenCommands } from '../../formats/shell/parse.ts';
import { listed, toLines } from '../../formats/text.ts';
import type { OldCommand, OldSetup } from '../../model/old-setup.ts';
import { describeConfig, type ToolConfig } from '../../model/project.ts';
import { hookPath, type Draft } from '../draft/index.ts';
import { fallsThrough, placeFor, usersCommands, writeHook } from '../hooks/index.ts';
import { dropPackage, removeBuildEntry } from '../manifest/index.ts';
import { canConvert, hookLinesFor } from './commands.ts';

function isCalledElsewhere(
  draft: Draft,
  { dir, commands }: Pick<OldSetup, 'dir' | 'commands'>,
  name: string,
): boolean {
  const scripts = draft.scripts(dir);
  const callers = [
    ...Object.values(scripts),
    ...commands.map(({ command }) => command),
    ...draft
      .paths()
      .flatMap((path) =>
        AUTOMATION_FILE.test(path) || HUSKY_HOOKS.includes(nameOf(path))
          ? (draft.text(path) ?? '')
          : [],
      ),
  ];
  const repo = viewOfScripts(scripts);
  const startsIt = (line: string): boolean =>
    resolveText(repo, line.replace(/["']/g, '')).scriptCalls.some(
      ({ script, pattern }) => script === name || pattern?.(name),
    );
  // npm runs `prepush` before a script named `push`.
  const base = /^(?:pre|post)(.*)/.exec(name)?.[1];
  return (
    (base !== undefined && base in scripts) ||
    // A pipeline file is no shell script as a whole, but its lines may be.
    callers.flatMap(toLines).some(startsIt)
  );
}

function convertCommand(draft: Draft, setup: OldSetup, old: OldCommand): void {
  const scripts = draft.scripts(setup.dir);
  const { script = '', hook } = old;
  if (old.script && !(script in scripts)) {
    draft.note(
      `${setup.title} names the script "${script}", which does not exist. It is left out.`,
    );
    return;
  }
  const needsNpm =
    /npm_\w+/.test(old.command) || `pre${script}` in scripts || `post${script}` in scripts;
  const staysScript = old.script !== undefined && (!old.scriptIsConfig || needsNpm);
  const added = hookLinesFor(draft, setup, old, staysScript);
  if (old.scriptIsConfig && !staysScript && !isCalledElsewhere(draft, setup, script)) {
    draft.editManifest(['scripts', script], undefined, setup.dir);
  }
  const path = hookPath(draft.project, hook);
  const text = draft.text(path) ?? '';
  const lines = toLines(text);
  // A killed run, or half a migration by hand, may have put it there.
  const isThere = `\n${lines.join('\n')}\n`.includes(`\n${added.join('\n')}\n`);
  const isCalled = (tool: string): boolean =>
    writtenCommands(old.command).length === 1 &&
    calls(commandsIn(old.command), tool) &&
    calls(usersCommands(draft, hook), tool);
  if (isThere || (draft.project.files.has(path) && ['lint-staged', 'commitlint'].some(isCalled)))
    return;
  const at =
    !draft.project.files.has(path) || fallsThrough(lines)
      ? lines.length
      : placeFor(draft, hook, lines);
  writeHook(draft, hook, lines.toSpliced(at, 0, ...added));
}

function removeInstaller(draft: Draft, { dir, manager: { installer } }: OldSetup): void {
  if (!installer) return;
  for (const [name, script] of Object.entries(draft.scripts(dir))) {
    const steps = script.split(/\s*&&\s*/);
    const isInstaller = (step: string): boolean =>
      calls(commandsIn(step), installer) &&
      !/;/.test(step) &&
      (step.match(/[()]/g)?.length ?? 0) % 2 === 0;
    const kept = steps.filter((step) => !isInstaller(step));
    if (kept.length < steps.length) {
      const isLifecycle = /^(prepare|(pre|post)?install)$/.test(name);
      const isCalled = !isLifecycle && isCalledElsewhere(draft, { dir, commands: [] }, name);
      const rest = kept.join(' && ') || (isCalled ? 'husky' : undefined);
      draft.editManifest(['scripts', name], rest, dir);
    }
    if (kept.some((step) => calls(commandsIn(step), installer))) {
      draft.toDo(
        `The "${name}" script still calls ${installer}, which is gone. Take that call out.`,
      );
    }
  }
}

/** pnpm and Bun run a package's install script only if it is listed, as the old manager had to be. */
function disallowBuild(draft: Draft, { dir, manager }: OldSetup): void {
  for (const keys of [['pnpm', 'onlyBuiltDependencies'], ['trustedDependencies']]) {
    const allowed = stringsOf(valueAt(draft.manifest(dir), ...keys));
    // An empty list stays, as without one more packages are allowed.
    const rest = allowed.filter((name) => name !== manager.package);
    if (rest.length < allowed.length) draft.editManifest(keys, rest, dir);
  }
  // One that another package brings stays installed, and pnpm fails over an undecided build.
  if (manager.package !== 'husky' && manager.package in draft.project.main.dependencies)
    removeBuildEntry(draft, manager.package);
}

export function deleteConfig(draft: Draft, { key, path }: ToolConfig, dir: string): void {
  if (key) draft.editManifest(key.split('.'), undefined, dir);
  else draft.delete(path);
}

export function migrateManager(draft: Draft, setup: OldSetup): void {
  const { title, dir, configs, commands, manager } = setup;
  const [config] = configs;
  if (config && (config.error || config.partial)) {
    throw refusal(
      'unreadable-old-config',
      `${config.path} cannot be converted: ${config.error ?? 'it is not plain data'}. Its hooks would stop, so nothing was changed. Fix it or write it as JSON, and run this again.`,
    );
  }
  for (const old of commands.filter(canConvert)) convertCommand(draft, setup, old);

  const leftovers = [
    ...setup.leftovers,
    ...commands.filter((old) => !canConvert(old)).map(({ hook }) => hook),
  ];
  if (leftovers.length > 0) {
    const where = config ? describeConfig(config) : draft.manifestPath(dir);
    draft.note(
      `${where} stays, as husky has no place for ${listed(leftovers.map((name) => `"${name}"`))}. That part no longer runs.`,
    );
  } else if (config) deleteConfig(draft, config, dir);
  for (const shadowed of configs.slice(1)) {
    draft.detail(`${describeConfig(shadowed)} stays. ${title} never read it.`);
  }

  // The project's own husky is upgraded in place.
  if (manager.package !== 'husky' || dir !== draft.project.main.dir)
    dropPackage(draft, manager.package, dir);
  removeInstaller(draft, setup);
  disallowBuild(draft, setup);
  const settings = join(draft.project.main.dir, 'pnpm-workspace.yaml');
  if (manager.package !== 'husky' && draft.text(settings)?.includes(manager.package)) {
    draft.note(`${settings} still names ${manager.package}. You can take those lines out.`);
  }
  draft.detail(`Converted from ${title}.`);
}
