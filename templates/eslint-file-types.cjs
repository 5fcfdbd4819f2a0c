// Asks the repo's own ESLint which file types it has a config for. This never lands in a repo.
// Usage: node eslint-file-types.cjs <questions.json> <answers.json>
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');

function eslintIn(cwd) {
  // pnpm keeps a package that is only another one's peer in a folder of its own.
  const places = [cwd, path.join(process.cwd(), 'node_modules/.pnpm')];
  const load = (dir) => {
    try {
      return createRequire(path.join(dir, 'package.json'))('eslint');
    } catch {
      return undefined;
    }
  };
  return load(places[0]) ?? load(places[1]);
}

function settingsOf(options) {
  const values = (name) => options.filter(([own]) => own === name).map(([, value]) => value);
  const flags = values('--flag');
  return {
    overrideConfigFile: values('--config').at(-1) ?? (values('--no-config-lookup').length > 0 || null),
    ignore: values('--no-ignore').length === 0,
    ...(flags.length > 0 && { flags }),
  };
}

async function answer({ cwd, options, files }, { loadESLint }) {
  // A config may read files from the current folder.
  process.chdir(cwd);
  const ESLint = await loadESLint({ useFlatConfig: true });
  const eslint = new ESLint({ cwd, ...settingsOf(options) });
  const found = [];
  for (const [type, paths] of Object.entries(files)) {
    for (const file of paths) {
      // A nested config that cannot be loaded, as in a template, says nothing of the others.
      if (await eslint.isPathIgnored(file).catch(() => true)) continue;
      found.push([type, file]);
      break;
    }
  }
  return Object.fromEntries(found);
}

async function main(input, output) {
  const questions = JSON.parse(fs.readFileSync(input, 'utf8'));
  const modules = questions.map(({ cwd }) => eslintIn(cwd));
  const answers = [];
  for (const [at, question] of questions.entries()) {
    answers.push(modules[at] ? await answer(question, modules[at]).catch(() => ({})) : {});
  }
  fs.writeFileSync(output, JSON.stringify(answers));
  // A plug-in may have left a worker running.
  process.exit(0);
}

main(...process.argv.slice(2));
