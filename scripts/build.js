// Bundles src/ into dist/, with the licence notices of every bundled package,
// and writes preset.schema.json from the table of options.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const rawText = {
  name: 'raw-text',
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path: file, resolveDir }) => ({
      path: path.relative('.', path.resolve(resolveDir, file.replace('?raw', ''))),
      namespace: 'raw',
    }));
    bundler.onLoad({ filter: /./, namespace: 'raw' }, ({ path: file }) => ({
      contents: fs.readFileSync(file, 'utf8'),
      loader: 'text',
    }));
  },
};

function notices(inputs) {
  const folders = inputs.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  return [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(fs.readFileSync(`${folder}/package.json`));
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? fs.readFileSync(`${folder}/${file}`, 'utf8').trim() : '';
    return `${name} ${version} (${license})\n\n${text}\n`;
  });
}

// Node parses a whole file before it runs any of it, so what a dry run can do without stands apart.
// kolorist does too, as its settings must be shared.
const LIBRARIES = [
  'acorn',
  'detect-package-manager',
  'execa',
  'fs-extra',
  'kolorist',
  'nanospinner',
  'picomatch',
  'prompts',
  'proper-lockfile',
  'tinyglobby',
  'unbash',
  'yaml',
];
const ENTRIES = [
  'main',
  'commands/doctor-command',
  'commands/rehearse-command',
  'commands/remove-command',
  'wizard/wizard-rehearsal',
  'wizard/wizard',
  'wizard/questions',
  'output/progress',
]
  .map((name) => `src/cli/${name}.ts`)
  .concat('src/formats/config/js-data.ts');

// unbash is an ES module only. acorn loads faster as one, with no function around it.
const entryOf = (name) =>
  ['acorn', 'unbash'].includes(name)
    ? `export * from '${name}';`
    : `module.exports = require('${name}');`;

const apart = {
  name: 'apart',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path: name, kind }) =>
      LIBRARIES.includes(name) || kind === 'dynamic-import'
        ? { path: `./${path.basename(name, '.ts')}.cjs`, external: true }
        : undefined,
    );
  },
};

// esbuild would copy a built-in module's properties anew for each file that imports it whole.
const builtInsOnce = {
  name: 'built-ins-once',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:(fs|os|path)$/ }, ({ path: name, namespace }) =>
      namespace === 'built-in' ? undefined : { path: name, namespace: 'built-in' },
    );
    bundler.onLoad({ filter: /./, namespace: 'built-in' }, ({ path: name }) => ({
      contents: `export default require('${name}');`,
    }));
  },
};

const common = {
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  legalComments: 'none',
  metafile: true,
};

fs.rmSync('dist', { recursive: true, force: true });
const results = await Promise.all([
  build({
    ...common,
    entryPoints: ENTRIES,
    entryNames: '[name]',
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    // jsonc-parser's CommonJS build cannot be bundled.
    mainFields: ['module', 'main'],
    supported: {
      // require() spares the start of Node's ES module loader.
      'dynamic-import': false,
      // V8 skims a function until it is called, but parses an arrow function whole.
      arrow: false,
    },
    // The templates hold import statements, for which publint would take these files for ES modules.
    footer: { js: 'module.exports;' },
    plugins: [rawText, apart, builtInsOnce],
  }),
  ...LIBRARIES.map((name) =>
    build({
      ...common,
      stdin: { contents: entryOf(name), resolveDir: '.' },
      outfile: `dist/${name}.cjs`,
    }),
  ),
]);
// esbuild leaves other signs in regular expressions, and V8 reads a file of plain ASCII faster.
const escaped = (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
const main = fs.readFileSync('dist/main.cjs', 'utf8');
fs.writeFileSync('dist/main.cjs', main.replace(/[\u0080-\uffff]/g, escaped));

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
fs.writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices(inputs).join(`\n${'-'.repeat(72)}\n\n`));

const { outputFiles } = await build({
  ...common,
  entryPoints: ['src/cli/options/preset-schema.ts'],
  format: 'esm',
  write: false,
  mainFields: ['module', 'main'],
  plugins: [rawText],
});
const source = Buffer.from(outputFiles[0].contents).toString('base64');
const { schemaText } = await import(`data:text/javascript;base64,${source}`);
fs.writeFileSync('preset.schema.json', schemaText);
