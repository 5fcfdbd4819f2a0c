// Runs a linter for lint-staged, where its own options cannot say what is needed.
// Usage: node run-linter <the options below> <linter and its options> -- <files>
// It has no extension, so that linters leave it alone, and loads in any package type.
async function main(args) {
  const { spawnSync } = await import('node:child_process');
  const path = await import('node:path');

  const start = args.findIndex((arg) => !arg.startsWith('--'));
  const end = args.lastIndexOf('--');
  const command = args.slice(start, end);
  let files = args.slice(end + 1).map((file) => path.resolve(file));
  const valuesOf = (option) =>
    args
      .slice(0, start)
      .flatMap((arg) => (arg.split('=')[0] === option ? arg.slice(option.length + 1) : []));

  const run = (words, options) =>
    process.platform === 'win32'
      ? // A package's binary is a .cmd file there, which only cmd.exe starts.
        spawnSync(words.map((word, at) => (at ? `"${word}"` : word)).join(' '), {
          ...options,
          shell: true,
        })
      : spawnSync(words[0], words.slice(1), options);

  // #region --env
  // --env=NAME=value sets a variable.
  for (const setting of valuesOf('--env')) {
    const [name, value] = setting.split(/=(.*)/s);
    process.env[name] = value;
  }

  // #endregion
  // #region --cwd
  // --cwd=folder starts the linter there, as the package script does.
  for (const folder of valuesOf('--cwd')) {
    process.chdir(folder);
    process.env.PATH = path.resolve('node_modules/.bin') + path.delimiter + process.env.PATH;
  }

  // #endregion
  // #region --skip --as-globs
  const relative = (file) => path.relative('.', file).replaceAll(path.sep, '/');

  // #endregion
  // #region --skip
  // --skip=glob keeps those files from the linter.
  for (const glob of valuesOf('--skip')) {
    const wildcards = { '**/': '(.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };
    const source = glob.replace(/\\.|\*\*\/?|[*?.+^$]/g, (sign) => {
      return wildcards[sign] ?? `\\${sign.at(-1)}`;
    });
    files = files.filter((file) => !new RegExp(`^${source}$`).test(relative(file)));
  }
  if (files.length === 0) return 0;

  // #endregion
  // #region --as-globs
  // --as-globs is for a linter that reads file names as globs, and would skip app/[id].
  if (valuesOf('--as-globs').length > 0) {
    files = files.map((file) => `./${relative(file).replace(/[[\](){}*?]/g, '[$&]')}`);
  }

  // #endregion
  // #region --needs-java
  // --needs-java says so where Java is missing.
  if (valuesOf('--needs-java').length > 0 && run(['java', '-version']).status !== 0) {
    console.error(
      `${command[0]} needs Java 17 or later: install a JDK, for example from https://adoptium.net`,
    );
    return 1;
  }

  // #endregion
  const result = run([...command, ...files], { encoding: 'utf8', maxBuffer: Infinity });
  if (result.error) throw result.error;
  process.stdout.write(result.stdout);
  process.stderr.write(result.stderr);

  // #region --clear-cache
  // --clear-cache is for XO, which after a fix caches the unfixed text as clean.
  if (valuesOf('--clear-cache').length > 0) {
    const fs = await import('node:fs');
    const cache = 'node_modules/.cache/xo-linter';
    for (const name of fs.existsSync(cache) ? fs.readdirSync(cache) : []) {
      if (name.startsWith('.cache_')) fs.rmSync(path.join(cache, name), { force: true });
    }
  }

  // #endregion
  // #region --warn-only
  // --warn-only lets the commit go on, whatever the linter finds.
  if (valuesOf('--warn-only').length > 0) return 0;

  // #endregion
  // #region --max-warnings
  // --max-warnings=0 stands in for ESLint's own, which also counts each "File ignored" notice.
  for (const limit of valuesOf('--max-warnings')) {
    const { stripVTControlCharacters } = await import('node:util');
    const report = stripVTControlCharacters(result.stdout);
    const warnings = report.match(/^ +\d+:\d+ +warning +(?! |File ignored)/gm) ?? [];
    if (warnings.length > Number(limit)) {
      console.error(`ESLint found too many warnings (maximum: ${limit}).`);
      return 1;
    }
  }

  // #endregion
  return result.status ?? 1;
}

main(process.argv.slice(2)).then((status) => (process.exitCode = status));
