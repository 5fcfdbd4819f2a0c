import { ignoreLine } from '../../formats/file-sets/ignore-file.ts';
import { objectOr } from '../../formats/config/json.ts';
import { atLeast, below } from '../../formats/versions.ts';
import { stylelintCommandLine } from '../command-lines/stylelint.ts';
import { isConfigured, pluggable, type Language } from './shared/languages.ts';
import { flagIf, rootIgnoreFlags, type Linter } from './shared/linter.ts';
import { jsonList } from './shared/reports.ts';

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
const SHARED = /["'](\.\.?\/|@[\w-]+\/stylelint-config)/;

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
  configFile: /^(\.stylelintrc(\.(json|ya?ml|[cm]?[jt]s))?|stylelint\.config\.[cm]?[jt]s)$/,
  manifestKey: 'stylelint',
  ignoreFile: '.stylelintignore',
  findsConfigPerFile: () => true,
  runsAnywhere: true,
  sharesRules: true,
  cli: stylelintCommandLine,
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
  skipsBy: (area) => ['--ignore-pattern', ignoreLine(area)],
  deletesCache: true,
  abilities(facts) {
    if (!facts.config) return { caveats: ['is left out: it has no config'] };
    const [rules] = LAYOUT_SIGNS.find(([, sign]) => sign.test(facts.config?.rules ?? '')) ?? [];
    const layout = rules && { rules, types: ['css', 'scss', 'less'] };
    // Before 14 the syntaxes were built in.
    if (below(facts.version, '14')) return { lints: ['css', 'scss', 'less', 'vue'], layout };
    const { extensions, caveats } = pluggable(LANGUAGES, facts, (language) =>
      isConfigured(language, facts, SHARED),
    );
    return { lints: ['css', ...extensions], layout, caveats };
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
