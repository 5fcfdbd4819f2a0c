import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { extraInstall } from '../../support/extra-install.js';
import { WORKSPACES, faultedIn, nxRepo, pathsIn, probes } from '../../support/nx.js';
import { RUNNER_ENV } from '../../support/runners.js';
import { IS_WIDE } from '../../support/width.js';

describe.each(Object.entries(WORKSPACES))('an Nx workspace with %s', (_, workspace) => {
  const { script = 'nx run-many -t lint', rejected, warned, accepted, excused } = workspace;

  test("commits are held to each project's own rules", () => {
    const repo = nxRepo(workspace);
    const { scripts } = repo.setUp('--no-commitlint');
    repo.commit(probes(accepted, excused));
    if (warned) repo.expectBlocked(probes(warned), /too many warnings/);
    // One failed task may keep the others from being heard.
    for (let left = pathsIn(rejected); left.length > 0;) {
      const faulted = faultedIn(repo, repo.expectBlocked(probes(...left), /no-(alert|debugger)/));
      expect(faulted).not.toEqual([]);
      left = left.filter((path) => !faulted.includes(path));
    }
    expect(scripts).toMatchObject([{ linter: 'eslint', answer: 'same' }]);
  });

  // Nx 24 has no executor for ESLint any more.
  const majors = workspace.needsExecutor ? [22] : [22, 24];
  test.runIf(IS_WIDE).each(majors)('Nx %i gives the same verdicts', (major) => {
    const options = { on: ['node24'] };
    const packages = { nx: `^${major}`, '@nx/eslint': `^${major}`, eslint: '^9', typescript: '^5' };
    const modules = extraInstall(`nx-${major}`, packages, options);
    const repo = nxRepo(workspace, options);
    fs.unlinkSync(repo.path('node_modules'));
    fs.symlinkSync(modules, repo.path('node_modules'));
    // Nx learns from it that ESLint is there.
    fs.copyFileSync(`${modules}/../package-lock.json`, repo.path('package-lock.json'));
    const env = { ...RUNNER_ENV, PATH: `${modules}/.bin:${repo.env.PATH}` };
    const lint = () => repo.run([...script.split(' '), '--output-style=static'], { env });

    repo.write(probes(accepted, excused));
    const passed = lint();
    expect(passed.status, passed.output).toBe(0);
    repo.remove(...pathsIn(excused)).write(probes(rejected, warned));
    const { status, output } = lint();
    expect(faultedIn(repo, output), output).toEqual(Object.keys(probes(rejected, warned)).sort());
    expect(output.includes('too many warnings')).toBe(Boolean(warned));
    expect(status).toBe(1);
  });
});

test('a project without a package.json gains none, and doctor and remove cope with it', () => {
  const repo = nxRepo(WORKSPACES['inferred targets']);
  const before = repo.git('ls-files');
  repo.setUp('--no-rehearsal');
  repo.save();
  expect(repo.git('ls-files', '*package.json')).toBe('libs/ui/package.json\npackage.json');
  expect(repo.git('ls-files', '*.lintstagedrc.json')).toBe(
    '.lintstagedrc.json\nlibs/here/.lintstagedrc.json',
  );
  expect(repo.succeed(['doctor']).findings).toEqual([]);
  expect(repo.succeed(['--yes', '--dry-run', '--cwd', 'libs/ui']).changes).toEqual([]);
  repo.succeed(['remove', '--yes', '--no-install']);
  expect(repo.save().git('ls-files')).toBe(before);
});
