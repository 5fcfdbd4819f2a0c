// Runs programs on one Node version, and times rivals in turns so that they share the machine's moods.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { environment } from '../test/support/workshop.js';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export class Bench {
  constructor(workshop, nodeFolder) {
    this.workshop = workshop.dir;
    const env = environment(workshop.dir, this.folder(), workshop.registry);
    this.online = {
      ...env,
      PATH: `${nodeFolder}:${env.PATH}`,
      npm_config_prefer_offline: undefined,
    };
    // Extra certificates add to every Node start, which would flatter each ratio.
    this.offline = { ...this.online, NODE_EXTRA_CA_CERTS: undefined };
    this.cli = ['node', fs.realpathSync(path.join(workshop.dir, 'bin/create-hook-setup'))];
  }

  folder() {
    return fs.mkdtempSync(path.join(this.workshop, 'repos/'));
  }

  run(cwd, [program, ...args], env = this.offline) {
    const { status, stdout, stderr } = spawnSync(program, args, {
      cwd,
      env,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`);
    return { stdout, stderr };
  }

  write(dir, files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(dir, name)), { recursive: true });
      fs.writeFileSync(
        path.join(dir, name),
        typeof content === 'string' ? content : JSON.stringify(content, null, 2),
      );
    }
    return dir;
  }

  repo(files) {
    const dir = this.write(this.folder(), { '.gitignore': 'node_modules\n', ...files });
    this.run(dir, ['git', 'init', '-q']);
    this.run(dir, ['git', 'config', 'gc.auto', '0']);
    return this.save(dir);
  }

  save(dir) {
    this.run(dir, ['git', 'add', '-A']);
    this.run(dir, [
      'git',
      '-c',
      'core.hooksPath=/dev/null',
      'commit',
      '-qm',
      'chore: save',
      '--allow-empty',
    ]);
    return dir;
  }

  copy(dir) {
    const copy = this.folder();
    this.run(dir, ['cp', '-a', './.', copy]);
    return copy;
  }

  /** Each rival prepares a round and returns what to time. Gives medians in ms, after one round to warm up. */
  inTurns(rounds, rivals) {
    const names = Object.keys(rivals);
    const times = Object.fromEntries(names.map((name) => [name, []]));
    for (let round = 0; round <= rounds; round++) {
      for (const name of round % 2 ? names : names.toReversed()) {
        const timed = rivals[name](round);
        const start = performance.now();
        timed();
        if (round > 0) times[name].push(performance.now() - start);
      }
    }
    return Object.fromEntries(names.map((name) => [name, median(times[name])]));
  }

  /** A rival that commits `filesFor(round)`, and fails if the hooks leave one that matches `unfixed`. */
  committing(dir, filesFor, unfixed, body = '') {
    return (round) => {
      const files = filesFor(round);
      const isUnfixed = (name) =>
        unfixed.test(this.run(dir, ['git', 'show', `HEAD:${name}`]).stdout);
      const missed = round > 0 && unfixed && Object.keys(files).find(isUnfixed);
      if (missed) throw new Error(`The hooks in ${dir} did not fix ${missed}`);
      this.run(this.write(dir, files), ['git', 'add', '-A']);
      return () => this.run(dir, ['git', 'commit', '-qm', `feat: round ${round}${body}`]);
    };
  }
}

export const ratio = (measure, ours, against, theirs, limit) => ({
  measure,
  value: `${ours.toFixed(0)} ms`,
  against: `${against}, ${theirs.toFixed(0)} ms`,
  ratio: ours / theirs,
  limit,
});
