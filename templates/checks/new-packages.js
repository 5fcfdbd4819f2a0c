// Fails if the staged files add a workspace package whose lint script no lint-staged config covers.
// It has no extension, so that linters leave it alone, and loads in any package type.
const LINTERS = /(?<![\w./@-])(__LINTERS__)(?![\w./:-])/g;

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
    const names = fs.readdirSync(dir).join(' ');
    const hasLintScript = Object.keys(scripts).some((name) => /^lint\b/.test(name));
    if (!hasLintScript || inManifest || /lint-?staged/.test(names)) continue;

    const commands = Object.values(scripts)
      .join(' ')
      .replace(/\b(next|ng|expo) lint/g, 'eslint');
    const linters = [...new Set(commands.match(LINTERS))];
    const files = added.filter((file) => file.startsWith(`${dir}/`) && file !== manifest);
    // A package that has no code yet is judged by where its code will probably go.
    if (!files.some((file) => /\.([cm]?[jt]sx?|vue|svelte)$/.test(file)))
      files.push(`${dir}/src/index.js`);
    // Started at the root, ESLint does not follow a package's own config as its script does.
    const hasOwnConfig = linters.includes('eslint') && /eslint\.config|\.eslintrc/.test(names);
    const isCovered =
      !hasOwnConfig && linters.some((linter) => files.some((file) => gets(linter, file)));
    if (linters.length === 0 || isCovered) continue;
    console.error(
      `${dir} is a new package, and no lint-staged config runs ${linters.join(' or ')} for it.`,
    );
    console.error('Give it a .lintstagedrc.json, or run: npx create-hook-setup doctor --fix');
    process.exitCode = 1;
  }
}

main();
