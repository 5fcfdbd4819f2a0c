// Frameworks' commands that run ESLint. Their default folders count whether they exist yet or not.
import { listsUnder } from '../../../formats/config/text.ts';
import { objectOr, parseLoosely } from '../../../formats/config/json.ts';
import { join } from '../../../formats/paths.ts';
import { hasOption, valuesOf } from '../shared/arguments.ts';
import type { Wrapper, SortedArguments } from '../shared/cli.ts';

const asPaths = (words: string[]): SortedArguments['paths'] =>
  words.map((word) => ({ word, isBare: false }));

const withTypes = (options: string[][], types: string): string[][] =>
  hasOption(options, ['--ext']) ? options : [['--ext', types], ...options];

const next: Wrapper = {
  // https://nextjs.org/docs/app/guides/upgrading/version-16
  removedIn: { package: 'next', major: '16' },
  takesNearestConfig: true,
  options: {
    verdict: `max-warnings= no-ignore no-inline-config report-unused-disable-directives=
      report-unused-disable-directives-severity=`,
    withPath: 'config|c= rulesdir= resolve-plugins-relative-to=',
    scope: 'ignore-path=',
    output: 'quiet format|f= output-file|o= cache no-cache cache-location= cache-strategy=',
    setByHook: 'dir|d= file= ext= fix fix-type= strict error-on-unmatched-pattern',
    noRun: 'help|h',
  },
  // A path is the app's folder, not one to check.
  translate({ paths: [app], options }, read) {
    const base = app?.word ?? '';
    const named = [...valuesOf(options, '--dir'), ...valuesOf(options, '--file')];
    const configured = ['js', 'mjs', 'ts'].flatMap((type) =>
      listsUnder('dirs', read(join(base, `next.config.${type}`))),
    );
    const usual = ['app', 'pages', 'components', 'lib', 'src'];
    const paths = [named, configured].find((list) => list.length > 0) ?? usual;
    const severity = '--report-unused-disable-directives-severity';
    return {
      paths: asPaths(paths.map((path) => join(base, path))),
      options: withTypes(options, 'js,jsx,ts,tsx').map(([name = '', ...values]) => [
        severity.startsWith(name) ? severity : name,
        ...values,
      ]),
    };
  },
};

const expo: Wrapper = {
  translate: ({ paths, options }) => ({
    paths: paths.length > 0 ? paths : asPaths(['src', 'app', 'components']),
    options: withTypes(options, 'js,jsx,ts,tsx'),
  }),
};

const vue: Wrapper = {
  isLoose: true,
  options: {
    verdict: 'max-warnings= no-ignore no-inline-config report-unused-disable-directives rule=',
    withPath: 'config|c= rulesdir=',
    scope: 'ignore-path= ignore-pattern=',
    output: 'format= output-file= silent quiet cache cache-location= skip-plugins=',
    setByHook: 'ext= fix fix-warnings mode=',
    omitted: 'max-errors=',
    noRun: 'help|h',
  },
  translate: ({ paths, options }) => ({
    paths: paths.length > 0 ? paths : asPaths(['src', 'tests', '*.js']),
    options: withTypes(options, 'js,jsx,ts,tsx,vue'),
  }),
};

const angular: Wrapper = {
  isLoose: true,
  options: {
    verdict: 'max-warnings=',
    output: 'format= output-file= quiet silent stats cache cache-location= cache-strategy=',
    setByHook: 'fix',
    lenient: 'force',
    noRun: 'help',
  },
  // A path is the name of one project.
  translate({ paths: [project], options }, read) {
    const projects = objectOr(parseLoosely(read('angular.json'))?.projects);
    const chosen = JSON.stringify(project ? (projects[project.word] ?? {}) : projects);
    return { paths: asPaths(listsUnder('lintFilePatterns', chosen)), options };
  },
};

export const WRAPPERS = {
  'next lint': next,
  'expo lint': expo,
  'vue-cli-service lint': vue,
  'ng lint': angular,
};
