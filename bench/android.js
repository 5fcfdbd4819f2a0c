import { ratio } from './bench.js';

const kotlinClass = (name, round) =>
  `/** A screen. */\nclass ${name} {\n${Array.from(
    { length: 20 },
    (_, at) =>
      `    /** Loads. */\n    fun load${at}(count: Int): Int {\n        val total = count + ${at ? at : round}\n        return total\n    }\n`,
  ).join('\n')}}\n`;

const changedFiles = (count) => (round) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [
      `home/src/main/Screen${at}.kt`,
      kotlinClass(`Screen${at}`, round),
    ]),
  );

export function android(bench) {
  return [[], ['--no-commitlint']].map((flags) => {
    const dir = bench.repo({
      'settings.gradle': '',
      'home/build.gradle': '',
      'build.gradle': 'android {}\n',
      ...changedFiles(200)(99),
    });
    bench.run(dir, [...bench.cli, '--yes', '--checks', 'android', ...flags]);
    bench.save(dir);
    const { many, one } = bench.inTurns(7, {
      many: bench.committing(bench.copy(dir), changedFiles(200)),
      one: bench.committing(dir, changedFiles(1)),
    });
    const measure =
      flags.length > 0 ? 'The same, without commitlint' : '200 Kotlin files, `--checks android`';
    return ratio(measure, many, 'One file', one, 3);
  });
}
