// For each linter: a config that ignores skip/, a file that it fixes as
// [extension, before, after], and one that it blocks as [text, reason].
const DEBUGGER = ['debugger\n', /no-debugger/];
const MARKDOWN = {
  fixes: ['md', '# Title\n\n##  Part\n', '# Title\n\n## Part\n'],
  blocks: ['No heading.\n', /MD041/],
};

/** Those of the `linters` tool set. */
export const MORE_LINTERS = [
  {
    name: 'standard',
    files: { 'package.json': { standard: { ignore: ['skip'] } } },
    fixes: ['js', 'export const a = "b";\n', "export const a = 'b'\n"],
    blocks: DEBUGGER,
  },
  {
    name: 'semistandard',
    files: { 'package.json': { semistandard: { ignore: ['skip'] } } },
    fixes: ['js', 'export const a = "b"\n', "export const a = 'b';\n"],
    blocks: DEBUGGER,
  },
  {
    name: 'ts-standard',
    also: ['typescript'],
    files: {
      'package.json': { 'ts-standard': { ignore: ['skip'] } },
      'tsconfig.json': { compilerOptions: { strict: true } },
    },
    fixes: ['ts', 'export const a = "b";\n', "export const a = 'b'\n"],
    blocks: DEBUGGER,
  },
  {
    name: 'xo',
    files: {
      'package.json': {
        type: 'module',
        xo: [{ ignores: ['skip/**'] }, { rules: { 'unicorn/filename-case': 'off' } }],
      },
    },
    fixes: ['js', 'export const a = "b"\n', "export const a = 'b';\n"],
    blocks: DEBUGGER,
  },
  {
    name: 'markdownlint',
    package: 'markdownlint-cli',
    files: { '.markdownlintignore': 'skip\n' },
    ...MARKDOWN,
  },
  {
    name: 'markdownlint-cli2',
    files: { '.markdownlint-cli2.jsonc': { ignores: ['skip'], globs: ['**/*.md'] } },
    ...MARKDOWN,
  },
  {
    name: 'dprint',
    also: ['@dprint/json'],
    files: {
      'dprint.json': { excludes: ['skip'], plugins: ['./node_modules/@dprint/json/plugin.wasm'] },
    },
    fixes: ['json', '{"a":1}\n', '{ "a": 1 }\n'],
    blocks: ['{"a" 1\n', /Expected a? ?colon/],
  },
  {
    name: 'cspell',
    files: { 'cspell.json': { ignorePaths: ['skip'] } },
    // It has no fixes.
    fixes: ['md', 'Plain words.\n', 'Plain words.\n'],
    blocks: ['A mistaek.\n', /mistaek/],
  },
];

export const AWKWARD = `app/(group)/[id]/[a] $x "q" it's 中文`;

const MESSY = 'export const a={b:1}\n';
const TIDY = 'export const a = { b: 1 };\n';

export const TOOLBOX_LINTERS = [
  {
    name: 'eslint',
    files: {
      'eslint.config.mjs':
        'export default [{ ignores: ["skip/"] }, { rules: { "no-var": 2, "no-debugger": 2 } }];\n',
    },
    fixes: [
      'js',
      'export function f() { var a; return a; }\n',
      'export function f() { let a; return a; }\n',
    ],
    blocks: ['debugger;\n', /no-debugger/],
  },
  {
    name: 'prettier',
    files: { '.prettierignore': 'skip\n' },
    fixes: ['ts', MESSY, TIDY],
    blocks: ['const = ;\n', /SyntaxError/],
  },
  {
    name: 'stylelint',
    files: {
      '.stylelintrc.json': { rules: { 'color-hex-length': 'short', 'block-no-empty': true } },
      '.stylelintignore': 'skip\n',
    },
    fixes: ['css', 'a { color: #ffffff; }\n', 'a { color: #fff; }\n'],
    blocks: ['a {}\n', /block-no-empty/],
  },
  {
    name: 'oxlint',
    files: {
      '.oxlintrc.json': {
        ignorePatterns: ['skip'],
        rules: { 'no-const-assign': 'error', curly: 'error' },
      },
    },
    fixes: ['ts', 'if (a) b();\n', 'if (a) {b();}\n'],
    blocks: ['const a = 1;\na = 2;\n', /no-const-assign/],
  },
  {
    name: 'oxfmt',
    files: { '.prettierignore': 'skip\n' },
    fixes: ['ts', MESSY, TIDY],
    blocks: ['const = ;\n', /Unexpected token/],
  },
  {
    name: 'biome',
    package: '@biomejs/biome',
    files: { 'biome.json': { files: { includes: ['**', '!skip'] } } },
    fixes: ['ts', MESSY, TIDY],
    blocks: ['debugger;\n', /noDebugger/],
  },
];
