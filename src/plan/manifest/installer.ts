// The lifecycle script that gives every clone the hooks.
import { PACKAGE_MANAGERS } from '../../catalog/package-managers/index.ts';
import { calls, commandsIn } from '../../catalog/resolver/index.ts';
import { relative } from '../../formats/paths.ts';
import { below } from '../../formats/versions.ts';
import type { Installer } from '../../model/hook-facts.ts';
import type { Project } from '../../model/project.ts';
import type { Claims, Draft } from '../draft/index.ts';
import { isOurInstaller } from './ownership.ts';
import { requireTool, versionOf } from './packages.ts';
import { appendToScript, grouped, removeFromScript, ungrouped } from './scripts.ts';

const ONLY_CALLS_HUSKY = /^(cd [./]+ && )?husky( [\w./-]+)*( 1>&2)?( \|\| (true|exit 0))?$/;
const INSTALLS_THROUGH_NODE = /node -e "[^"]*require\('husky'\)\.install\([^"]*"/;
/** A script's own commands, and the call of husky that ends it. */
const ENDS_IN_HUSKY = /^(.+?) && (\((?:cd [./]+ && )?husky\b[^()]*\)|husky(?: [\w./-]+)*)$/;
/** To cmd.exe brackets are no subshell, so these reach past them. */
const OUTLASTS_BRACKETS = /(^|[(&|;] *)(cd|exit)\b/;
/** Many applications never say `"private": true`, but they have none of these. */
const PUBLISHING_FIELDS = ['main', 'exports', 'bin', 'files', 'publishConfig'];
const PINST = { prepack: 'pinst --disable', postpack: 'pinst --enable' };

/** Packing runs `prepare`, and what husky prints would land in front of `npm pack --json`. */
function mustBeSilent(draft: Draft): boolean {
  // There the redirection is a syntax error, which fails the install.
  if (draft.project.machine.scriptsRunInPowerShell) return false;
  const manifest = draft.manifest();
  // Without "main", a package's entry point is index.js.
  const offersCode =
    PUBLISHING_FIELDS.some((field) => field in manifest) ||
    draft.project.main.entries.has('index.js');
  const [event] = PACKAGE_MANAGERS[draft.project.packageManager.name].installEvents;
  return manifest.private !== true && offersCode && event === 'prepare';
}

/** Works in sh, cmd.exe and Bun's shell, which lacks `>&2`. It passes where husky is not installed. */
function installCommand(draft: Draft, isSilent = mustBeSilent(draft)): string {
  const { main, hooks } = draft.project;
  const toRoot = main.dir === '' ? '' : `cd ${relative(main.dir, '')} && `;
  const subcommand = below(versionOf(draft, 'husky'), '9') ? ' install' : '';
  const dir = /^[\w./-]+$/.test(hooks.dir) ? hooks.dir : JSON.stringify(hooks.dir);
  const call = `${toRoot}husky${subcommand}${hooks.dir === '.husky' ? '' : ` ${dir}`}`;
  return `${call}${isSilent ? ' 1>&2' : ''} || exit 0`;
}

/** For a package whose own postinstall must reach its users, which pinst would switch off too. */
const withoutPinst = (command: string): Record<string, string> => ({
  preinstall: command,
  prepack: 'npm pkg delete scripts.preinstall',
  postpack: `npm pkg set ${JSON.stringify(`scripts.preinstall=${command}`)}`,
});

export const workingInstaller = ({ hooks, packageManager }: Project): Installer | undefined =>
  hooks.installers.find(
    ({ event, dir }) =>
      dir === hooks.dir && PACKAGE_MANAGERS[packageManager.name].installEvents.includes(event),
  );

/** The script that switches the hooks on, or that will once set-up has added husky to it. */
export const installerEvent = (project: Project): string =>
  workingInstaller(project)?.event ??
  PACKAGE_MANAGERS[project.packageManager.name].installEvents[0];

/** A script that an install runs straight after `event`, in a shell of its own. */
function sequelTo({ packageManager, machine }: Project, event: string): string | undefined {
  // People then type "npm run prepare", which runs no other script.
  if (machine.scriptsIgnoredBy) return undefined;
  return PACKAGE_MANAGERS[packageManager.name].installEvents.find(
    (name) => name === `post${event}`,
  );
}

/** Says so if cmd.exe can pass over the call of husky, with the repair where there is one. */
export function skippedByCmd(
  repo: Draft,
): { script: string; mend?(draft: Draft): void } | undefined {
  const { project } = repo;
  const installer = workingInstaller(project);
  // These two bring a shell of their own.
  if (!installer || ['yarn-berry', 'bun'].includes(project.packageManager.name)) return undefined;
  const { script, event } = installer;
  const [, before = '', call = ''] = ENDS_IN_HUSKY.exec(repo.scripts()[script] ?? '') ?? [];
  const own = ungrouped(before);
  // After `cd .. &&`, husky is meant to start there.
  const isOurs = call.startsWith('(');
  if (!isOurs && OUTLASTS_BRACKETS.test(own)) return undefined;
  if (OUTLASTS_BRACKETS.test(own)) {
    const sequel = script === event ? sequelTo(project, event) : undefined;
    if (!sequel) return { script };
    const mend = (draft: Draft): void => {
      draft.editManifest(['scripts', script], own);
      appendToScript(draft, sequel, call.slice(1, -1));
    };
    return { script, mend };
  }
  const outsideBrackets = before.replace(/"[^"]*"|\([^()]*\)/g, '');
  if (own !== before || !outsideBrackets.includes('||')) return undefined;
  const mended = `${grouped(own)} && ${call}`;
  return { script, mend: (draft) => draft.editManifest(['scripts', script], mended) };
}

/** Says so if PowerShell runs the scripts here and cannot parse the call of husky, with the repair. */
export function failsInPowerShell(
  repo: Draft,
): { script: string; mend(draft: Draft): void } | undefined {
  const script = workingInstaller(repo.project)?.script ?? '';
  const text = repo.scripts()[script] ?? '';
  const mended = text.replace(/(?<=\bhusky\b[^&|]*) 1?>&2/, '');
  return repo.project.machine.scriptsRunInPowerShell && mended !== text
    ? { script, mend: (draft) => draft.editManifest(['scripts', script], mended) }
    : undefined;
}

/** husky 9 warns about `husky install`, and has no `install()` to require. */
export function modernizeInstallers(draft: Draft): void {
  for (const { script } of draft.project.hooks.installers) {
    const text = draft.scripts()[script];
    const modern = text
      ?.replace(/\bhusky(@\S+)? install\b/, 'husky')
      .replace(INSTALLS_THROUGH_NODE, `(${installCommand(draft)})`);
    if (modern !== text)
      draft.editManifest(['scripts', script], modern?.replace(/^\(([^()]*)\)$/, '$1'));
  }
  for (const path of draft.paths().filter((file) => /\.[cm]?[jt]s$/.test(file))) {
    if (
      /['"]husky['"]/.test(draft.text(path) ?? '') &&
      /\binstall\(/.test(draft.text(path) ?? '')
    ) {
      draft.toDo(
        `${path} calls husky's install(), which husky 9 lacks. Use (await import('husky')).default().`,
      );
    }
  }
}

export function planInstaller(draft: Draft, claims: Claims): void {
  const { project } = draft;
  if (workingInstaller(project)) return;
  const command = installCommand(draft);
  const [event] = PACKAGE_MANAGERS[project.packageManager.name].installEvents;

  // A call that does nothing but aim at the wrong folder is replaced.
  for (const { script, dir } of project.hooks.installers) {
    const isBare = ONLY_CALLS_HUSKY.test(draft.scripts()[script] ?? '');
    if (isBare && dir !== project.hooks.dir && script === event)
      draft.editManifest(['scripts', script], '');
  }
  const scripts = draft.scripts();
  const reachesConsumers = event !== 'prepare' && draft.manifest().private !== true;
  const usesPinst = calls(commandsIn(scripts.prepack ?? ''), 'pinst');
  const sequel = OUTLASTS_BRACKETS.test(scripts[event] ?? '') && sequelTo(project, event);
  let additions: Record<string, string> = { [sequel || event]: command };
  if (reachesConsumers && !scripts.postinstall && !scripts.install) {
    additions = { ...additions, ...(usesPinst ? {} : PINST) };
    requireTool(draft, claims, 'pinst');
  } else if (reachesConsumers && !scripts.preinstall && !usesPinst) {
    additions = withoutPinst(command);
  }
  for (const [name, step] of Object.entries(additions)) appendToScript(draft, name, step);
}

/** Returns false if an installer that the user wrote remains. */
export function removeInstaller(draft: Draft): boolean {
  if (!isOurInstaller(draft)) return draft.project.hooks.installers.length === 0;
  // The package may have become private or public since.
  const [command, silent] = [installCommand(draft, false), installCommand(draft, true)];
  const remaining = draft.project.hooks.installers.filter(
    ({ script }) => ![command, silent].some((step) => removeFromScript(draft, script, step)),
  );
  if (remaining.length < draft.project.hooks.installers.length && !draft.scripts().postinstall) {
    for (const [name, step] of Object.entries(PINST)) removeFromScript(draft, name, step);
  }
  for (const [name, step] of Object.entries(withoutPinst(command)))
    removeFromScript(draft, name, step);
  return remaining.length === 0;
}
