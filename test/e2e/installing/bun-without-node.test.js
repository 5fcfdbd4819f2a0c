// A Bun project, and a teammate who has no Node.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { installedRepo, lintedProject } from '../../support/managers.js';
import { ranges, scratch } from '../../support/repo.js';

/** Gives the repo a PATH with every program of this one but Node and its package managers. */
function withoutNode(repo) {
  const bin = scratch();
  for (const dir of repo.env.PATH.split(':').filter(fs.existsSync)) {
    for (const name of fs.readdirSync(dir)) {
      if (
        /^(node|nodejs|npm|npx)$/.test(name) ||
        fs.lstatSync(`${bin}/${name}`, { throwIfNoEntry: false })
      )
        continue;
      fs.symlinkSync(path.join(dir, name), `${bin}/${name}`);
    }
  }
  repo.env.PATH = bin;
  expect(repo.run(['sh', '-c', 'command -v node']).status).not.toBe(0);
  return repo;
}

/** As `bun create hook-setup` does, this starts the product on Bun, under the name of Node. */
function onBun(repo, ...args) {
  const { stdout } = repo.run(['bun', 'run', '--silent', 'create-hook-setup', ...args, '--json']);
  return JSON.parse(stdout);
}

test('set-up and commits need no Node', () => {
  const repo = installedRepo('bun', {
    ...lintedProject({ devDependencies: ranges('eslint', 'prettier', 'typescript') }),
    'tsconfig.json': { include: ['*.ts'] },
  });
  expect(onBun(withoutNode(repo), '--yes', '--checks', 'typecheck')).toMatchObject({
    verified: true,
  });
  repo.commit({ 'a.js': 'run( )\n', 'a.ts': 'export const a = 1;\n' });
  expect(repo.committed('a.js')).toBe('run();\n');

  const clone = withoutNode(repo.clone());
  clone.must(['bun', 'install']);
  clone.expectBlocked({ 'b.js': 'debugger;\n' }, /no-debugger/);
  clone.expectBlocked({ 'b.ts': 'export const b: string = 1;\n' }, /TS2322/);
  clone.expectBadMessageBlocked();
  expect(onBun(clone, 'doctor').findings).toEqual([]);
});

test('doctor names the hooks of an earlier release that need Node, and mends them', () => {
  const repo = installedRepo('bun', lintedProject());
  repo.setUpAsFormat(4);
  repo.save();
  expect(repo.succeed(['doctor', '--strict']).findings).toMatchObject([
    { id: 'hooks-need-node', isTip: true },
  ]);

  withoutNode(repo).expectBlocked({ 'a.js': 'run();\n' }, /node.*No such file/);
  expect(onBun(repo, 'doctor').findings).toMatchObject([
    { id: 'hooks-need-node', severity: 'fault' },
  ]);
  expect(onBun(repo, 'doctor', '--fix', '--yes').fixed).toEqual(['hooks-need-node']);
  repo.commit({ 'a.js': 'run();\n' });
  repo.expectBlocked({ 'b.js': 'debugger;\n' }, /no-debugger/);
});
