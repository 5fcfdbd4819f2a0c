// The docs say what the product does, and their links lead somewhere.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createRepo } from '../support/repo.js';
import { CHECKOUT } from '../support/workshop.js';

const read = (file) => fs.readFileSync(path.resolve(CHECKOUT, file), 'utf8');
const proseOf = (page) => read(page).replace(/^```[^]*?^```/gm, '');
const matchesOf = (text, pattern) => [...text.matchAll(pattern)].map(([, match]) => match);

/** As GitHub makes them from the headings. */
const anchorsOf = (page) =>
  matchesOf(proseOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const GUIDES = fs
  .readdirSync(`${CHECKOUT}/docs`)
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

test.each(['README.md', 'bench/README.md', 'src/catalog/linters/README.md', ...GUIDES])(
  '%s has no broken link',
  (page) => {
    const broken = matchesOf(proseOf(page), /\]\((?!https?:)([^)\s]+)\)/g).filter((link) => {
      const [file, anchor] = link.split('#');
      const target = path.resolve(CHECKOUT, file ? path.dirname(page) : '.', file || page);
      return !fs.existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  },
);

test('the README links to every page', () => {
  expect(GUIDES.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('the reference names every option', () => {
  const help = createRepo().must(['create-hook-setup', '--help']);
  const options = matchesOf(help, /^ +(?:-\w, )?--(?:\[no-\])?([\w-]+)/gm);
  const documented = matchesOf(
    read('docs/reference.md'),
    /^\| `(?:-\w, )?--(?:\[?no-\]?)?([\w-]+)/gm,
  );
  expect(documented.sort()).toEqual(options.sort());
});

test('the docs name every finding of doctor', () => {
  const source = fs
    .readdirSync(`${CHECKOUT}/src/doctor`, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => read(`src/doctor/${name}`));
  const docs = ['troubleshooting', 'lost-changes', 'maintaining']
    .map((page) => read(`docs/${page}.md`))
    .join();
  const ids = matchesOf(source.join(), /\bid: '([\w-]+)'/g);
  expect(ids.length).toBeGreaterThan(20);
  expect(ids.filter((id) => !docs.includes(`\`${id}\``))).toEqual([]);
});

test('the files that the development page names exist', () => {
  const named = matchesOf(
    read('docs/development.md'),
    /`((?:src|test|templates|scripts)\/[\w./-]+)`/g,
  );
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((file) => !fs.existsSync(path.join(CHECKOUT, file)))).toEqual([]);
});
