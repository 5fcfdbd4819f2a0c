import { atLeast, below } from '../../formats/versions.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import {
  JS,
  TS,
  flagIf,
  isConfigured,
  pluggable,
  rootIgnoreFlags,
  type Abilities,
  type Language,
  type Linter,
} from './linter.ts';

const LANGUAGES: Language[] = [
  {
    extensions: TS,
    support:
      /typescript|ts-?eslint|eslint-config-(next|expo|love|xo)|["'](next|expo)(\/[\w-]+)?["']|react-app|@react-native|@antfu\/|@nuxt\/eslint|\.nuxt\/eslint|neostandard|@nx\/|angular-eslint|@umijs\/|umi\/eslint/,
    sign: /^typescript$/,
    needs: 'TypeScript parser',
  },
  {
    extensions: ['vue'],
    support:
      /plugin[-:]vue|vue-eslint-parser|@vue\/eslint-config|@antfu\/|@nuxt(js)?\/eslint|\.nuxt\/eslint|["']@nuxtjs["']/,
    sign: /^(vue|nuxt)$/,
    needs: 'Vue parser',
  },
  {
    extensions: ['svelte'],
    support: /plugin[-:]svelte|svelte-eslint-parser|svelte3/,
    sign: /^svelte$/,
    needs: 'Svelte parser',
  },
  {
    extensions: ['astro'],
    support: /plugin[-:]astro|astro-eslint-parser/,
    sign: /^astro$/,
    needs: 'Astro parser',
  },
];

/** The config takes rules from a file or package that we do not read. */
const SHARED = /["'](\.\.?\/|@(?!eslint\/)[\w-]+[/"']|custom)|eslint-config-(?!prettier)/;
const SHARED_FLAT =
  /(from|require\()\s*["'](\.\.?\/|[^"']*(eslint-config(?!-prettier)|\/eslint["'/]))/;

const isFlat = (facts: Pick<LinterFacts, 'config'>): boolean =>
  /eslint\.config\.\w+$/.test(facts.config?.path ?? '');

export function eslintAbilities(facts: LinterFacts): Abilities {
  const { config, version } = facts;
  if (!config) return { caveats: ['is left out: it has no config'] };
  if (!isFlat(facts) && atLeast(version, '9')) {
    return {
      caveats: [
        `is left out: version ${version} does not read ${config.path}. Add eslint.config.js`,
      ],
    };
  }
  if (isFlat(facts) && below(version, '8.21')) {
    return { caveats: [`is left out: version ${version} does not read ${config.path}`] };
  }
  // Flat config skips the files that it has no entry for, so a shared one may be trusted with them.
  const trustsShared = isFlat(facts) && SHARED_FLAT.test(config.text);
  const { extensions, caveats } = pluggable(
    LANGUAGES,
    facts,
    (language) =>
      isConfigured(language, facts, SHARED) ||
      (trustsShared && facts.dependencies.some((name) => language.sign.test(name))),
  );
  return { lints: [...JS, ...extensions], caveats };
}

export const eslint: Linter = {
  name: 'eslint',
  title: 'ESLint',
  package: 'eslint',
  bin: 'eslint',
  aliases: ['next lint', 'ng lint', 'vue-cli-service lint', 'expo lint', 'eslint_d'],
  configFile: /^(eslint\.config\.[cm]?[jt]s|\.eslintrc(\.(c?js|json|ya?ml))?)$/,
  manifestKey: 'eslintConfig',
  ignoreFile: '.eslintignore',
  // Paths in a config, such as parserOptions.project, depend on the folder that it is run from.
  findsConfigPerFile: (facts, scripts) =>
    (!isFlat(facts) || atLeast(facts.version, '10')) &&
    !scripts.some((script) => /\b(eslint|next lint)\b/.test(script)),
  alsoRuns: ({ config }) =>
    flagIf(/plugin[-:]prettier|prettier\/prettier/.test(config?.text ?? ''), 'prettier'),
  abilities: eslintAbilities,
  command: (facts, { mode }) => [
    'eslint',
    ...flagIf(mode === 'fix', '--fix'),
    ...(isFlat(facts)
      ? flagIf(atLeast(facts.version, '8.51'), '--no-warn-ignored')
      : rootIgnoreFlags(facts)),
  ],
  probe: () => ({ args: ['--print-config', 'probe.js'] }),
};
