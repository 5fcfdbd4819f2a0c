// Fails if the staged files add a workspace package whose lint script no lint-staged config covers.
// It has no extension, so that linters leave it alone, and loads in any package type.
const LINTERS = /\b(__LINTERS__)(?![\w.-])/g;

async function main() {
  const { execFileSync } = await import('node:child_process');
  const fs = await import('node:fs');
  const { posix: path } = await import('node:path');

  const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');
  const added = execFileSync(
    'git',
    ['diff', '--cached', '--relative', '--name-only', '--no-renames', '--diff-filter=A', '-z'],
    { encoding: 'utf8', maxBuffer: Infinity },
  ).split('\0');

  const { workspaces = [] } = JSON.parse(read('package.json'));
  const inYaml = read('pnpm-workspace.yaml').match(/(?<=^ *- ['"]?)[^'"\s]+/gm) ?? [];
  const globs = [...(workspaces.packages ?? workspaces), ...inYaml];
  const isWorkspace = (dir) =>
    globs.some((glob) => path.matchesGlob(dir, path.join(glob, '.'))) &&
    !globs.some((glob) => glob.startsWith('!') && path.matchesGlob(`${dir}/a`, glob.slice(1)));

  // As in lint-staged, a glob without a slash counts in every folder.
  const rootConfig = Object.entries(JSON.parse(read('.lintstagedrc.json')));
  const gets = (linter, file) =>
    rootConfig.some(
      ([glob, tasks]) =>
        String(tasks).match(LINTERS)?.includes(linter) &&
        path.matchesGlob(glob.includes('/') ? file : path.basename(file), path.join(glob)),
    );

  for (const manifest of added.filter((file) => file.endsWith('/package.json'))) {
    const dir = path.dirname(manifest);
    if (!isWorkspace(dir)) continue;
    const { scripts = {}, 'lint-staged': inManifest } = JSON.parse(read(manifest));
    if (inManifest || fs.readdirSync(dir).some((name) => /lint-?staged/.test(name))) continue;

    const linters = Object.keys(scripts)
      .filter((name) => /^lint\b/.test(name))
      .flatMap((name) => scripts[name].replace(/\b(next|ng|expo) lint/, 'eslint').match(LINTERS) ?? []);
    const sources = added.filter(
      (file) => file.startsWith(`${dir}/`) && /\.([cm]?[jt]sx?|vue|svelte|s?css)$/.test(file),
    );
    const missing = linters.find((linter) => !sources.some((file) => gets(linter, file)));
    if (!missing || sources.length === 0) continue;
    console.error(`${dir} is a new package, and no lint-staged config runs its ${missing}.`);
    console.error('Give it a .lintstagedrc.json, or run: npx create-hook-setup doctor --fix');
    process.exitCode = 1;
  }
}

main();
