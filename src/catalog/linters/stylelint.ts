// Options: https://stylelint.io/user-guide/cli
// Suppressions: https://stylelint.io/user-guide/suppressions
// Syntaxes other than CSS: https://github.com/stylelint/stylelint/blob/main/docs/migration-guide/to-14.md
import { ignoreLine } from '../../formats/file-sets/index.ts';
import { objectOr } from '../../formats/config/json.ts';
import { atLeast, below } from '../../formats/versions.ts';
import { options, type CommandLine } from './shared/cli.ts';
import { isConfigured, leftOut, pluggable, type Language } from './shared/languages.ts';
import { flagIf, rootIgnoreFlags, type Linter } from './shared/linter.ts';
import { jsonList } from './shared/reports.ts';

const cli: CommandLine = {
  isLoose: true,
  options: {
    // --max-warnings does not count the warnings that --quiet hides.
    verdict: `quiet|q max-warnings|mw= custom-syntax= syntax|s= validate ignore-disables|id
      disable-default-ignores|di report-needless-disables|rd report-invalid-scope-disables|risd
      report-descriptionless-disables|rdd report-unscoped-disables|rud`,
    withPath: 'config|c= config-basedir= suppress-location=',
    scope: 'ignore-path|i= ignore-pattern|ip=',
    output: `formatter|f= custom-formatter= output-file|o= color quiet-deprecation-warnings
      compute-edit-info|cei`,
    setByHook: 'fix=?strict,lax,true,false allow-empty-input|aei',
    cache: 'cache cache-location= cache-strategy=',
    omitted: 'globby-options|go=',
    noRun: 'help|h version|v print-config stdin stdin-filename= suppress=?',
  },
  configOption: '--config',
  fixing: ['--fix'],
  stricter: options(`max-warnings report-needless-disables report-invalid-scope-disables
    report-descriptionless-disables report-unscoped-disables`),
  skipsDotFiles: true,
};

const inHtml = (name: string, presets = ''): Language => ({
  extensions: [name],
  support: new RegExp(`postcss-html|stylelint-config-html(?!/(?!${name}))${presets}`),
  sign: new RegExp(`^${name}$`),
  needs: 'postcss-html syntax',
});

const LANGUAGES: Language[] = [
  {
    extensions: ['scss'],
    support: /postcss-scss|stylelint-config-[\w/-]*(scss|sass-guidelines|twbs-bootstrap)/,
    sign: /^(sass|sass-embedded|node-sass)$/,
    needs: 'SCSS syntax',
  },
  {
    extensions: ['less'],
    support: /postcss-less|stylelint-config-[\w-]*less/,
    sign: /^less$/,
    needs: 'Less syntax',
  },
  inHtml('vue', '|stylelint-config-[\\w-]*vue'),
  inHtml('svelte'),
  inHtml('astro'),
];

/** It extends something other than the plain-CSS presets. */
const SHARED = /^(\.\.?\/|@[\w-]+\/stylelint-config)/;

const LAYOUT_SIGNS = [
  ['prettier', /stylelint-prettier\/recommended|prettier\/prettier\W+true/],
  [
    'own',
    /@stylistic|stylelint-stylistic|twbs-bootstrap|\b(string-quotes|indentation)["']?:(?!\s*null)/,
  ],
] as const;

export const stylelint: Linter = {
  name: 'stylelint',
  title: 'Stylelint',
  package: 'stylelint',
  bin: 'stylelint',
  aliases: ['ultracite'],
  configFile: /^(\.stylelintrc(\.(json|ya?ml|[cm]?[jt]s))?|stylelint\.config\.[cm]?[jt]s)$/,
  manifestKey: 'stylelint',
  ignoreFile: '.stylelintignore',
  cwd: { mayStart: 'anywhere', findsConfigPerFile: () => true },
  sharesRules: true,
  cli,
  checkMode: {
    // Without a cache of its own to look for, it deletes the user's.
    args: (args, _task, scratch) => [
      ...args,
      '--formatter',
      'json',
      '--cache-location',
      `${scratch}/stylelint`,
    ],
    read: (output) =>
      jsonList(output).flatMap(({ source, warnings }) =>
        [warnings]
          .flat()
          .map(objectOr)
          .map(({ rule, severity }) => ({
            path: String(source),
            rule: String(rule),
            isWarning: severity === 'warning',
            isFixable: rule === 'CssSyntaxError' ? false : ('maybe' as const),
          })),
      ),
    fixInput: (args, path, scratch) => [
      ...args,
      '--fix',
      '--stdin-filename',
      path,
      '--cache-location',
      `${scratch}/stylelint`,
    ],
  },
  skipsBy: (pattern) => ['--ignore-pattern', ignoreLine(pattern)],
  suppressions: { file: 'stylelint-suppressions.json', option: '--suppress-location' },
  deletesCache: true,
  abilities(facts) {
    if (!facts.config) return { caveats: ['is left out: it has no config'] };
    const [rules] = LAYOUT_SIGNS.find(([, sign]) => sign.test(facts.config?.rules ?? '')) ?? [];
    const layout = rules && { rules, types: ['css', 'scss', 'less'] };
    // Before 14 the syntaxes were built in.
    if (below(facts.version, '14')) return { lints: ['css', 'scss', 'less', 'vue'], layout };
    const { extensions, missing } = pluggable(LANGUAGES, facts, (language) =>
      isConfigured(language, facts, SHARED),
    );
    return { lints: ['css', ...extensions], layout, caveats: missing.map(leftOut) };
  },
  command: (facts, { mode, flags }) => [
    'stylelint',
    ...flagIf(mode === 'fix', '--fix'),
    ...flagIf(atLeast(facts.version, '10.1'), '--allow-empty-input'),
    ...rootIgnoreFlags(facts),
    ...flags,
  ],
  // 2 means that it found a problem in the input.
  probe: (_facts, file, flags) => ({
    args: [...flags, '--stdin-filename', file],
    input: 'a {}\n',
    started: [0, 2],
  }),
};
