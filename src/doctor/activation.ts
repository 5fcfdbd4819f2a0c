// Does Git reach husky, here and in the next clone?
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import { calls } from '../catalog/resolver/index.ts';
import { join } from '../formats/paths.ts';
import { quote } from '../formats/shell/quote.ts';
import { commandsFrom, remainingHooks } from '../plan/hooks/index.ts';
import {
  failsInPowerShell,
  installerEvent,
  planInstaller,
  requireTool,
  skippedByCmd,
  workingInstaller,
} from '../plan/manifest/index.ts';
import { usesHusky5To8 } from '../plan/migrate/index.ts';
import { when, type Examination, type Finding } from './finding.ts';
import { hookMeantBy } from './hook-files.ts';

const examineClone: Examination = ({ project }) => {
  const { git, hooks, machine, packageManager } = project;
  const isOld = usesHusky5To8(project);
  const expected = isOld ? hooks.dir : join(hooks.dir, '_');
  const configured = git.config['core.hookspath'];
  const isAimed =
    configured !== undefined && [expected, join(project.root, expected)].includes(join(configured));
  const hasRuntime = hooks.runtime === (isOld ? 8 : 9);
  const { command } = PACKAGE_MANAGERS[packageManager.name];
  const event = installerEvent(project);
  const steps = [
    git.hasWorktreeHooksPath && !isAimed && 'git config --worktree --unset core.hooksPath',
    !project.tools.husky?.installed && `${command} install`,
    `${command} run ${event}`,
  ].flatMap((step) => (step ? `"${step}"` : []));
  const inactive = (id: string, where: string, cause: string): Finding => ({
    id,
    severity: 'fault',
    where,
    cause,
    cure: workingInstaller(project)
      ? `Run ${steps.join(', then ')}.`
      : `Have the "${event}" script run husky from the Git root, then run ${steps.join(', then ')}.`,
    fix: { activate: true },
  });
  return [
    ...when(configured === undefined, () =>
      inactive(
        'hooks-path-unset',
        'core.hooksPath',
        `It is not set, so Git does not look in ${hooks.dir}.`,
      ),
    ),
    ...when(configured !== undefined && !isAimed, () =>
      inactive(
        'hooks-path-elsewhere',
        'core.hooksPath',
        `It is ${configured}, not ${expected}, so Git does not reach husky.`,
      ),
    ),
    ...when(!hasRuntime, () =>
      inactive(
        'husky-runtime-missing',
        join(hooks.dir, '_'),
        'husky has not filled this folder, which each new clone and worktree needs.',
      ),
    ),
    ...when(machine.huskyDisabledBy, () => ({
      id: 'husky-disabled',
      severity: 'fault',
      where: machine.huskyDisabledBy ?? '',
      cause: 'HUSKY=0 is set there, so husky skips every hook.',
      cure: 'Unset HUSKY.',
    })),
    ...when(machine.scriptsIgnoredBy, () => ({
      ...inactive(
        'scripts-ignored',
        machine.scriptsIgnoredBy ?? '',
        'Install scripts are off, so an install does not switch the hooks on in a new clone.',
      ),
      ...(isAimed && hasRuntime && { severity: 'warning', fix: undefined }),
    })),
    ...when(machine.nodeOnlyFrom, () => ({
      id: 'node-from-version-manager',
      severity: 'warning',
      isTip: true,
      where: 'PATH',
      cause: `Node comes only from ${machine.nodeOnlyFrom}, which a Git GUI may not load. Its hooks then end with "command not found".`,
      cure: `Load ${machine.nodeOnlyFrom}, or add Node's folder to PATH, in ~/.config/husky/init.sh.`,
    })),
  ];
};

const examineUnderCmd: Examination = (repo) => {
  const skipped = skippedByCmd(repo);
  if (!skipped) return [];
  const { script, mend } = skipped;
  return [
    {
      id: 'installer-skipped-on-windows',
      severity: mend ? 'fault' : 'warning',
      where: repo.manifestPath(),
      cause: `On Windows, the commands before husky in "${script}" can skip it or move it to another folder, so a clone there gets no hooks.`,
      cure: 'Put brackets around commands with "||". Those with "cd" or "exit" need a script that husky is not in.',
      fix: mend && { edit: mend },
    },
  ];
};

const examineUnderPowerShell: Examination = (repo) => {
  const failing = failsInPowerShell(repo);
  return when(failing, () => ({
    id: 'installer-fails-in-powershell',
    severity: 'fault',
    where: repo.manifestPath(),
    cause: `Your script-shell is PowerShell, which cannot parse "1>&2" in "${failing?.script}". So every install fails.`,
    cure: 'Take "1>&2" out of that script.',
    fix: { edit: failing?.mend },
  }));
};

const examineInstaller: Examination = (repo, health) => {
  const { project } = repo;
  if (workingInstaller(project))
    return [...examineUnderCmd(repo, health), ...examineUnderPowerShell(repo, health)];
  const { title, installEvents } = PACKAGE_MANAGERS[project.packageManager.name];
  const [installer] = project.hooks.installers;
  const common = {
    severity: 'fault',
    where: repo.manifestPath(),
    cure: `Run husky from the Git root in the "${installEvents[0]}" script.`,
    fix: { edit: planInstaller },
  } as const;
  if (!installer) {
    return [
      {
        ...common,
        id: 'no-installer',
        cause: 'No script runs husky, so a new clone has no hooks.',
      },
    ];
  }
  return installEvents.includes(installer.event)
    ? [
        {
          ...common,
          id: 'installer-wrong-folder',
          cause: `"${installer.script}" runs husky ${installer.dir ? `for ${installer.dir}, while the hooks are in ${project.hooks.dir}` : 'below the Git root, where it does nothing'}.`,
        },
      ]
    : [
        {
          ...common,
          id: 'wrong-lifecycle-script',
          cause: `husky runs from "${installer.event}", which ${title} does not run on install.`,
        },
      ];
};

export const examineActivation: Examination = (repo, health) => {
  const { main, hooks, oldSetups } = repo.project;
  if (hooks.isLeftOut) {
    return [
      {
        id: 'hooks-not-checked-out',
        severity: 'fault',
        where: hooks.dir,
        cause: 'This sparse checkout leaves the folder out, so no hook runs.',
        cure: `Run "git sparse-checkout add ${quote(hooks.dir)}" in the Git root, then doctor again.`,
      },
    ];
  }
  const old = oldSetups.find(({ live }) => live);
  const hasHooks = remainingHooks(repo).length > 0 || hooks.entries.some(hookMeantBy);
  const older = when(old, () => ({
    id: 'older-manager',
    severity: 'warning',
    where: repo.manifestPath(old?.dir),
    cause: `It uses ${old?.title}, whose own hooks are not examined.`,
    cure: 'Convert it with "create-hook-setup --migrate".',
  }));
  if (old && (!hasHooks || old.manager.package === 'husky')) return older;
  if (!hasHooks) {
    const instead = hooks.other.tracked[0]?.path ?? hooks.other.framework?.config;
    return [
      {
        id: 'no-hooks',
        severity: instead && !hooks.deadDir ? 'warning' : 'fault',
        where: hooks.deadDir ?? hooks.dir,
        cause: hooks.deadDir
          ? 'Nothing points Git at this folder: husky works only from the Git root.'
          : `There are no husky hooks${instead ? `; the repo has ${instead}, which is not examined` : ''}.`,
        cure: 'Run create-hook-setup.',
      },
    ];
  }
  const isDownloaded = hooks.installers
    .flatMap(({ script }) => commandsFrom(repo, main.scripts[script] ?? '', main.dir))
    .some(({ words, mayDownload }) => mayDownload && calls([words], 'husky'));
  return [
    ...older,
    ...when(!('husky' in main.dependencies) && !isDownloaded, () => ({
      id: 'husky-not-declared',
      severity: 'fault',
      where: repo.manifestPath(),
      cause: `${hooks.dir} has hooks, but husky is not a dependency.`,
      cure: 'Add husky to devDependencies.',
      fix: {
        edit: (draft, claims) => requireTool(draft, claims, 'husky'),
        install: true,
        activate: true,
      },
    })),
    ...examineClone(repo, health),
    ...examineInstaller(repo, health),
  ];
};
