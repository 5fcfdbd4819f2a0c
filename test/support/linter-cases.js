// For each linter of the `linters` tool set: a config that ignores skip/, a file that it fixes as
// [extension, before, after], and one that it blocks as [text, reason].
const DEBUGGER = ['debugger\n', /no-debugger/];
const MARKDOWN = {
  fixes: ['md', '# Title\n\n##  Part\n', '# Title\n\n## Part\n'],
  blocks: ['No heading.\n', /MD041/],
};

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
