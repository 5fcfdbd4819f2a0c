// Runs SwiftLint from Pods or PATH, for lint-staged.
// Usage: node swiftlint fix|check <folder of .swiftlint.yml> <Pods folder> <files>
// It has no extension, so that linters leave it alone, and loads in any package type.
async function main([mode, folder, pods, ...names]) {
  const { spawnSync } = await import('node:child_process');
  const { existsSync } = await import('node:fs');
  const path = await import('node:path');

  const inPods = path.resolve(pods, 'SwiftLint/swiftlint');
  const files = names.map((name) => path.resolve(name));

  for (const options of mode === 'fix' ? [['--fix'], []] : [[]]) {
    // It reads its config, and the excluded paths in it, from the current folder.
    const { error, status, stdout, stderr } = spawnSync(
      existsSync(inPods) ? inPods : 'swiftlint',
      ['lint', '--quiet', '--force-exclude', ...options, ...files],
      { cwd: folder, encoding: 'utf8', maxBuffer: Infinity },
    );
    if (error) {
      console.error(
        'SwiftLint is not installed: run "pod install" if the Podfile has it, or "brew install swiftlint"',
      );
      return 1;
    }
    // It fails when every file is excluded.
    if ((stdout + stderr).includes('No lintable files found')) return 0;
    process.stdout.write(stdout + stderr);
    if (status !== 0) return 1;
  }
  return 0;
}

main(process.argv.slice(2)).then((status) => (process.exitCode = status));
