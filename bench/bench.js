// Runs programs on one Node version, and times rivals in turns so that they share the machine's moods.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { environment } from '../test/support/workshop.js';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export class Bench {
  /** `isSmoke` cuts every measure to one round, which shows only that the benchmark works. */
  constructor(workshop, nodeFolder, isSmoke) {
    this.isSmoke = isSmoke;
    this.workshop = workshop.dir;
    const env = environment(workshop.dir, this.folder(), workshop.registry);
    this.env = {
      ...env,
      PATH: `${nodeFolder}:${env.PATH}`,
      npm_config_prefer_offline: undefined,
    };
    this.cli = ['node', fs.realpathSync(path.join(workshop.dir, 'bin/create-hook-setup'))];
    this.node = this.run('.', ['node', '-p', 'process.versions.node']).stdout.trim();
  }

  folder() {
    return fs.mkdtempSync(path.join(this.workshop, 'repos/'));
  }

  run(cwd, [program, ...args], env = this.env) {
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

  /**
   * Each rival prepares a round, and returns the work to time as `run`, with an optional `check`.
   * Gives medians in ms. One more round comes first to warm up, unless the same work has just run.
   */
  inTurns(rounds, rivals, { isWarm = false } = {}) {
    const names = Object.keys(rivals);
    const times = Object.fromEntries(names.map((name) => [name, []]));
    const [first, last] = this.isSmoke ? [1, 1] : [isWarm ? 1 : 0, rounds];
    for (let round = first; round <= last; round++) {
      for (const name of round % 2 ? names : names.toReversed()) {
        const { run, check } = rivals[name](round);
        const start = performance.now();
        run();
        if (round > 0) times[name].push(performance.now() - start);
        check?.();
      }
    }
    return Object.fromEntries(names.map((name) => [name, median(times[name])]));
  }

  /** A rival that commits `filesFor(round)`, and fails if the hooks leave text that matches `unfixed`. */
  committing(dir, filesFor, unfixed, body = '') {
    return (round) => {
      const files = filesFor(round);
      this.run(this.write(dir, files), ['git', 'add', '-A']);
      const show = ['git', 'show', ...Object.keys(files).map((name) => `HEAD:${name}`)];
      return {
        run: () => this.run(dir, ['git', 'commit', '-qm', `feat: round ${round}${body}`]),
        check: () => {
          if (unfixed?.test(this.run(dir, show).stdout))
            throw new Error(`The hooks in ${dir} left a file unfixed`);
        },
      };
    };
  }
}

export const duration = (ms) => (ms < 1000 ? `${ms.toFixed(0)} ms` : `${(ms / 1000).toFixed(2)} s`);

/** A row of the table. */
export const ratio = (measure, ours, against, theirs, limit) => ({
  measure,
  against,
  figure: `${duration(ours)}, **${(ours / theirs).toFixed(2)}**`,
  limit,
  isOver: ours / theirs > limit,
});
