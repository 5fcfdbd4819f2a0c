import { expect, test } from 'vitest';
import { AWKWARD, MORE_LINTERS } from '../../support/linter-cases.js';
import { repoWith } from '../../support/tool-sets.js';
import { IS_WIDE } from '../../support/width.js';

// newest-linters.test.js has the same cases on Node 24.
test.runIf(IS_WIDE).each(MORE_LINTERS)(
  '$name fixes, blocks, and passes what it ignores',
  (linter) => {
    const { name, also = [], files, fixes, blocks } = linter;
    const [extension, before, after] = fixes;
    const repo = repoWith('linters', [linter.package ?? name, ...also], files);
    expect(repo.setUp('--no-commitlint').project.linters).toEqual([name]);
    repo.commit({ [`${AWKWARD}.${extension}`]: before, [`skip/a.${extension}`]: blocks[0] });
    expect(repo.committed(`${AWKWARD}.${extension}`)).toBe(after);
    expect(repo.committed(`skip/a.${extension}`)).toBe(blocks[0]);
    repo.expectBlocked({ [`${AWKWARD}.${extension}`]: blocks[0] }, blocks[1]);
  },
);

test('Prettier keeps off the files of standard', () => {
  const repo = repoWith('linters', ['standard', 'prettier'], {
    'package.json': { scripts: { test: 'standard && node --test' } },
  });
  repo.setUp('--no-commitlint');
  const accepted = "const a = 'b'\nconsole.log(a)\n";
  repo.commit({ 'a.js': accepted, 'a.md': '#   A\n' });
  expect([repo.committed('a.js'), repo.committed('a.md')]).toEqual([accepted, '# A\n']);
  repo.commit({ 'b.js': 'console.log("b");\n' });
  expect(repo.committed('b.js')).toBe("console.log('b')\n");
});

test('ESLint 8: a warning blocks under --max-warnings 0, and an ignored file does not', () => {
  const repo = repoWith('linters', ['eslint'], {
    'package.json': { scripts: { lint: 'eslint . --max-warnings=0' } },
    '.eslintrc.json': { root: true, ignorePatterns: ['skip'], rules: { 'no-alert': 'warn' } },
  });
  repo.setUp('--no-commitlint');
  // Without --ext, the script does not find a .jsx file.
  repo.commit({ 'skip/a.js': 'alert(1);\n', '.hidden.js': 'alert(1);\n', 'a.jsx': 'alert(1);\n' });
  repo.expectBlocked({ 'a.js': 'alert(1);\n' }, /no-alert[^]*too many warnings/);
});

test("markdownlint's options and its blindness to dot folders carry over", () => {
  const repo = repoWith('linters', ['markdownlint-cli'], {
    'package.json': {
      scripts: { 'lint:md': 'markdownlint "**/*.md" -i old --disable MD013 MD041' },
    },
  });
  repo.setUp('--no-commitlint');
  const bare = '# A\n\n# B\n';
  repo.commit({ 'a.md': 'No heading.\n', '.github/b.md': bare, 'old/c.md': bare });
  repo.expectBlocked({ 'docs/d.md': bare }, /MD025/);
});
