// What an ESLint config covers, as far as its text tells.
import { listsUnder } from '../../formats/config-text.ts';
import { unique } from '../../formats/text.ts';
import { atLeast, below } from '../../formats/versions.ts';
import type { LinterFacts } from '../../model/linter-facts.ts';
import { claimedTypes, isConfigured, pluggable, type Language } from './languages.ts';
import { JS, TS, flagIf, type Abilities } from './linter.ts';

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

/** Plug-ins and presets for flat config that claim file types by themselves. */
const CLAIMS: [RegExp, string[]][] = [
  [/angular-eslint|@html-eslint|eslint-plugin-html/, ['html']],
  [/@eslint\/json|eslint-plugin-json|jsonc-eslint-parser|package-json/, ['json', 'jsonc', 'json5']],
  [/@eslint\/markdown|eslint-plugin-markdown/, ['md']],
  [/eslint-plugin-mdx/, ['md', 'mdx']],
  [/eslint-plugin-ya?ml|yaml-eslint-parser/, ['yaml', 'yml']],
  [/eslint-plugin-toml/, ['toml']],
  [/@eslint\/css/, ['css']],
  [/@graphql-eslint/, ['graphql']],
  [/@(antfu|sxzz)\/eslint-config/, ['json', 'jsonc', 'md', 'yaml', 'yml', 'toml']],
  [/eslint-config-unjs/, ['md']],
];

/** .eslintrc presets with an override for TypeScript, which makes ESLint find such files in a folder. */
const FINDS_TYPESCRIPT =
  /plugin:@typescript-eslint\/|["' ](next|react-app|love|expo|@react-native[\w-]*)\b|with-typescript|airbnb-typescript/;

/** A preset from a package that we cannot read, which may hold any rule and claim any file type. */
const UNKNOWN_PRESET =
  /["'](@(?!eslint\/|typescript-eslint\/|next\/|vue\/|rushstack\/)[\w-]+\/(eslint-config|[\w-]*(config|style-guide))|eslint-config-(?!prettier|next|flat-gitignore|expo))/;
const COMPUTED_FILES = /\bfiles:\s*(\[\s*(\.{3})?)?[\w$]/;
const UNKNOWN_EXTENDS = /^(?!eslint:|plugin:|prettier|next|react-app|expo|$)/;

const ruleIsOn = (name: string, levels: string): RegExp =>
  new RegExp(`(?<![\\w-])(${name})["']?\\s*:[\\s[-]*["']?(${levels})\\b`);
const RUNS_PRETTIER = /plugin[-:]prettier\/recommended/;
const PRETTIER_RULE = 'prettier/prettier';
const LAYOUT_RULE = ruleIsOn(
  `${PRETTIER_RULE}|quotes|jsx-quotes|quote-props|semi|indent|comma-dangle|max-len|brace-style|arrow-parens|operator-linebreak|[\\w-]+-spacing|space-[\\w-]+|member-delimiter-style|linebreak-style`,
  'error|warn|1|2',
);
const LAYOUT_PRESET =
  /["' /-](airbnb|google|xo|love|semistandard|neostandard|standard)\b|@stylistic|@antfu\/|plugin:vue\/(vue3-)?(strongly-)?recommended/;
const YIELDS_TO_PRETTIER = /config-prettier|["' ]prettier["'\s]|noStyle|stylistic: false/;

export const isFlat = ({
  config,
  version,
  run,
}: Pick<LinterFacts, 'config' | 'version' | 'run'>): boolean => {
  const forced = run?.env.ESLINT_USE_FLAT_CONFIG;
  if (forced !== undefined && !atLeast(version, '10')) return forced === 'true';
  const isNamed = run?.options.some(
    ([name]) => name === '--config' || name === '--no-config-lookup',
  );
  return (
    /eslint\.config\.\w+$/.test(config?.path ?? '') || (Boolean(isNamed) && atLeast(version, '9'))
  );
};

function layoutRules(
  facts: LinterFacts,
  isUnknown: boolean,
): NonNullable<Abilities['layout']>['rules'] | undefined {
  const rules = [facts.config?.rules, ...(facts.run?.options.flat() ?? [])].join('\n');
  const isSoftened = ruleIsOn(PRETTIER_RULE, 'off|warn|0|1').test(rules);
  if (ruleIsOn(PRETTIER_RULE, 'error|2').test(rules) || (RUNS_PRETTIER.test(rules) && !isSoftened))
    return 'prettier';
  const yields = YIELDS_TO_PRETTIER.test(rules);
  if (LAYOUT_RULE.test(rules) || (LAYOUT_PRESET.test(rules) && !yields)) return 'own';
  return isUnknown && !yields ? 'unknown' : undefined;
}

function unreadable({ config, version, run }: LinterFacts, flat: boolean): string | undefined {
  const needsNone = run?.options.some(
    ([name]) => name === '--no-config-lookup' || name === '--no-eslintrc',
  );
  if (!config) return needsNone ? undefined : 'is left out: it has no config';
  const allowsOld = run?.env.ESLINT_USE_FLAT_CONFIG === 'false' && below(version, '10');
  if (!flat && atLeast(version, '9') && !allowsOld)
    return `is left out: version ${version} does not read ${config.path}. Add eslint.config.js`;
  if (flat && below(version, '8.21'))
    return `is left out: version ${version} does not read ${config.path}`;
  return undefined;
}

export function eslintAbilities(facts: LinterFacts): Abilities {
  const flat = isFlat(facts);
  const problem = unreadable(facts, flat);
  if (problem) return { caveats: [problem] };
  const { text = '', rules = '' } = facts.config ?? {};
  // Flat config skips the files that it has no entry for, so a shared one may be trusted with them.
  const trustsShared = flat && SHARED_FLAT.test(text);
  const { extensions, caveats } = pluggable(
    LANGUAGES,
    facts,
    (language) =>
      isConfigured(language, facts, SHARED) ||
      (trustsShared && facts.dependencies.some((name) => language.sign.test(name))),
  );
  const fromPlugins = CLAIMS.flatMap(([sign, types]) => flagIf(flat && sign.test(rules), ...types));
  const claimed = [...claimedTypes(rules, !flat), ...fromPlugins];
  const code = unique([...JS, ...extensions, ...claimed.filter((type) => TS.includes(type))]);
  const isUnknown =
    UNKNOWN_PRESET.test(rules) ||
    (!flat && listsUnder('extends', rules).some((name) => UNKNOWN_EXTENDS.test(name)));
  const findsTypeScript = FINDS_TYPESCRIPT.test(rules) || (isUnknown && extensions.includes('ts'));
  const lints = unique([...code, ...claimed]);
  const asked = facts.run?.types;
  const fromOverrides = flagIf(
    atLeast(facts.version, '7'),
    ...claimed,
    ...flagIf(findsTypeScript, 'ts', 'tsx'),
  );
  const layout = layoutRules(facts, isUnknown);
  return {
    lints,
    takesAnyFile:
      flat && (isUnknown || COMPUTED_FILES.test(rules)) && atLeast(facts.version, '8.51'),
    findsInFolders: unique(
      flat ? [...lints, ...(asked ?? [])] : (asked ?? ['js', ...fromOverrides]),
    ),
    layout: layout && { rules: layout, types: code },
    caveats: caveats.filter((caveat) => !claimed.some((type) => caveat.includes(` .${type} `))),
  };
}
