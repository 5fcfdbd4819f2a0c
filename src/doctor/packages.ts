// Are the tools there, and can they run?
import { PACKAGE_MANAGERS } from '../catalog/package-managers/index.ts';
import { knownMajor } from '../catalog/tools.ts';
import { listed } from '../formats/text.ts';
import { below, describeVersion, satisfies } from '../formats/versions.ts';
import { lintedSubprojects } from '../plan/lint/index.ts';
import {
  declineBuild,
  hasUndecidedBuild,
  manifestsWithBom,
  stripManifestBoms,
} from '../plan/manifest/index.ts';
import { when, type Examination, type Finding } from './finding.ts';
import { missingPrograms } from './programs.ts';

export const examinePackages: Examination = (repo, health) => {
  const { main, tools, node, git, packageManager } = repo.project;
  const where = repo.manifestPath();
  const declared = Object.entries(tools).filter(([name]) => name in main.dependencies);
  const unlinked = declared.filter(([, { installed }]) => !installed).map(([name]) => name);
  const { uninstalled, undeclared } = missingPrograms(repo, health);
  const missing = [...new Set([...unlinked, ...uninstalled])];
  const { command } = PACKAGE_MANAGERS[packageManager.name];

  return [
    ...when(missing.length > 0, () => ({
      id: 'packages-not-installed',
      severity: 'fault',
      where,
      cause: `Declared but not installed: ${listed(missing)}.`,
      cure: `Run "${command} install".`,
      fix: { install: true },
    })),
    ...lintedSubprojects(repo)
      .filter(({ installed }) => !installed)
      .map(({ folder, manager }): Finding => ({
        id: 'subproject-not-installed',
        severity: 'warning',
        where: folder,
        cause: 'Its packages are not installed, so a commit of its files is blocked.',
        cure: `Run "${manager.command} install" there.`,
      })),
    ...declared.flatMap(([name, { version, nodeRange }]) => {
      const major = knownMajor(name, version);
      const range = nodeRange ?? major?.node;
      // `engines` is often the floor for a library's users, not for its developers.
      const pinned = node.isFloor ? node.running : node.version;
      const tooOld = [node.running, pinned].find(
        (candidate) => range && !satisfies(candidate, range),
      );
      return [
        ...when(tooOld, () => ({
          id: 'needs-newer-node',
          severity: 'fault',
          where,
          cause: `${name} ${describeVersion(version)} needs Node ${range}, but ${tooOld === node.running ? 'this is' : `${node.source} gives`} ${describeVersion(tooOld)}.`,
          cure: `Use a newer Node, or an older major of ${name}.`,
        })),
        ...when(major?.git && below(git.version, major.git), () => ({
          id: 'needs-newer-git',
          severity: 'fault',
          where,
          cause: `${name} ${describeVersion(version)} needs Git ${major?.git}, but this is ${git.version}.`,
          cure: `Update Git, or use an older major of ${name}.`,
        })),
      ];
    }),
    ...declared
      .filter(([name]) => hasUndecidedBuild(repo, name))
      .map(([name]): Finding => ({
        id: 'build-undecided',
        severity: 'warning',
        where,
        cause: `${name} has a build script that is neither allowed nor declined, so "${command} install" may fail in a new clone.`,
        cure: 'Decline it: the hooks do not need it.',
        fix: { edit: (draft) => declineBuild(draft, name) },
      })),
    ...manifestsWithBom(repo).map((path): Finding => ({
      id: 'manifest-bom',
      severity: path === where && '@commitlint/cli' in main.dependencies ? 'fault' : 'warning',
      where: path,
      cause: 'It starts with a byte-order mark, on which commitlint and Stylelint crash.',
      cure: 'Save it as UTF-8 without the mark.',
      fix: { edit: stripManifestBoms },
    })),
    ...undeclared.map(({ path, program }) => ({
      id: 'missing-binary',
      severity: 'fault' as const,
      where: path,
      cause: `It runs "${program}", which no dependency provides and which is not on PATH.`,
      cure: 'Add the package that has it, or take the command out.',
    })),
  ];
};
