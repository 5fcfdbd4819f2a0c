// Moves the commands of an older hook manager into husky's hooks, and takes the manager out.
import { AUTOMATION_FILE } from '../../catalog/config-names.ts';
import { HUSKY_HOOKS } from '../../catalog/git-hooks.ts';
import { refusal } from '../../errors.ts';
import { join, nameOf } from '../../formats/paths.ts';
import { calls, commandsIn, scriptsStartedBy } from '../../formats/shell.ts';
import { listed, toLines } from '../../formats/text.ts';
import type { OldCommand, OldSetup } from '../../model/old-setup.ts';
import { describeConfig } from '../../model/project.ts';
import { hookPath, type Draft } from '../draft/index.ts';
import { HOOK_HEADER, fallsThrough, placeFor, usersCommands, writeHook } from '../hooks/index.ts';
import { dropPackage } from '../manifest/index.ts';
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
  // npm runs `prepush` before a script named `push`.
  const base = /^(?:pre|post)(.*)/.exec(name)?.[1];
  return (
    (base !== undefined && base in scripts) ||
    // A pipeline file is no shell script as a whole, but its lines may be.
    callers
      .flatMap(toLines)
      .some((line) =>
        commandsIn(line.replace(/["']/g, '')).some((words) =>
          scriptsStartedBy(words, scripts).includes(name),
        ),
      )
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
  const text = draft.text(path) ?? HOOK_HEADER;
  const lines = toLines(text);
  // A killed run, or half a migration by hand, may have put it there.
  const isThere = `\n${lines.join('\n')}\n`.includes(`\n${added.join('\n')}\n`);
  const [only, ...more] = commandsIn(old.command);
  const isCalled = (tool: string): boolean =>
    more.length === 0 && calls([only ?? []], tool) && calls(usersCommands(draft, hook), tool);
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
  } else if (config?.key) draft.editManifest(config.key.split('.'), undefined, dir);
  else if (config) draft.delete(config.path);
  for (const shadowed of configs.slice(1)) {
    draft.note(`${describeConfig(shadowed)} stays. ${title} never read it.`);
  }

  // The project's own husky is upgraded in place.
  if (manager.package !== 'husky' || dir !== draft.project.main.dir)
    dropPackage(draft, manager.package, dir);
  removeInstaller(draft, setup);
  const settings = join(draft.project.main.dir, 'pnpm-workspace.yaml');
  if (manager.package !== 'husky' && draft.text(settings)?.includes(manager.package)) {
    draft.note(`${settings} still names ${manager.package}. You can take those lines out.`);
  }
  draft.note(`Converted from ${title}.`);
}

export const describeDeadConfig = ({ title, configs }: OldSetup): string =>
  `${listed(configs.map(describeConfig))} is read only by ${title}, so its commands do not run`;
