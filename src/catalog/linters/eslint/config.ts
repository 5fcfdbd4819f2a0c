// What an ESLint config covers, as far as its outline tells.
import { levelOf, mergeOutlines, type Outline } from '../../../formats/config/outline.ts';
import { globalIgnores, ignoresFolder } from '../../../formats/global-ignores.ts';
import { nameOf, parentOf, relative } from '../../../formats/paths.ts';
import { unique } from '../../../formats/text.ts';
import { atLeast, below, describeVersion } from '../../../formats/versions.ts';
import type { LinterConfig } from '../../../model/linter-config.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import { isProvided, pluggable, typesIn, type Language } from '../shared/languages.ts';
import { JS, TS, flagIf, optionValue, optionValues, type Abilities } from '../shared/linter.ts';

const LANGUAGES: Language[] = [
  {
    extensions: TS,
    support:
      /typescript|ts-?eslint|eslint-config-(next|expo|love|xo)|^(next|expo)(\/|$)|react-app|@react-native|@antfu\/|@nuxt\/eslint|\.nuxt\/eslint|neostandard|@nx\/|angular-eslint|@umijs\/|umi\/eslint/,
    sign: /^typescript$/,
    needs: 'TypeScript parser',
  },
  {
    extensions: ['vue'],
    support:
      /plugin[-:]vue|vue-eslint-parser|@vue\/eslint-config|@antfu\/|@nuxt(js)?\/eslint|\.nuxt\/eslint|^@nuxtjs$/,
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
const SHARED = /^(\.\.?\/|@(?!eslint\/)|custom)|eslint-config-(?!prettier)/;
const SHARED_FLAT = /^\.\.?\/|eslint-config(?!-prettier)|\/eslint(\/|$)/;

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
  /plugin:@typescript-eslint\/|^(next|react-app|love|expo|@react-native[\w-]*)\b|with-typescript|airbnb-typescript/;

/** A preset from a package that we cannot read, which may hold any rule and claim any file type. */
const UNKNOWN_PRESET =
  /^(@(?!eslint\/|typescript-eslint\/|next\/|vue\/|rushstack\/)[\w-]+\/(eslint-config|[\w-]*(config|style-guide))|eslint-config-(?!prettier|next|flat-gitignore|expo))/;
const UNKNOWN_EXTENDS = /^(?!eslint:|plugin:|prettier|next|react-app|expo)/;

const RUNS_PRETTIER = /plugin[-:]prettier\/recommended/;
const LAYOUT_RULE =
  /(^|\/)(prettier|quotes|jsx-quotes|quote-props|semi|indent|comma-dangle|max-len|brace-style|arrow-parens|operator-linebreak|[\w-]+-spacing|space-[\w-]+|member-delimiter-style|linebreak-style)$/;
const LAYOUT_PRESET =
  /(^|[/-])(airbnb|google|xo|love|semistandard|neostandard|standard)\b|@stylistic|@antfu\/|plugin:vue\/(vue3-)?(strongly-)?recommended/;
const YIELDS_TO_PRETTIER = /config-prettier|^prettier$|plugin[-:]prettier\/recommended/;

const namesAny = (names: string[], pattern: RegExp): boolean =>
  names.some((name) => pattern.test(name));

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

const ignoresOf = new WeakMap<LinterConfig, string[]>();

export function skipsFolder(facts: LinterFacts, folder: string): boolean {
  const { config, run } = facts;
  const heedsIgnores = isFlat(facts) && optionValue(facts, '--no-ignore') === undefined;
  // With --config, the patterns count from where the script starts.
  if (!config || !heedsIgnores || parentOf(config.path) !== run?.dir) return false;
  const patterns = ignoresOf.get(config) ?? globalIgnores(nameOf(config.path), config.text);
  ignoresOf.set(config, patterns);
  const all = [...patterns, ...optionValues(facts, '--ignore-pattern')];
  return ignoresFolder(all, relative(run.dir, folder));
}

/** The rules that a script sets with `--rule`. */
const rulesInScript = ({ run }: LinterFacts): Outline['settings'] =>
  (run?.options ?? [])
    .filter(([name]) => name === '--rule')
    .flatMap(([, text = '']) => [...text.matchAll(/([\w@/-]+)["']?\s*:[\s["']*(\w+)/g)])
    .map(([, name = '', level]) => [name, levelOf(level) ?? '']);

function layoutRules(
  names: string[],
  settings: Outline['settings'],
  isUnknown: boolean,
): NonNullable<Abilities['layout']>['rules'] | undefined {
  const isSet = (rule: RegExp, ...levels: string[]): boolean =>
    settings.some(([name, level]) => levels.includes(level) && rule.test(name));
  const prettierIs = (...levels: string[]): boolean => isSet(/^prettier\/prettier$/, ...levels);
  if (prettierIs('error') || (namesAny(names, RUNS_PRETTIER) && !prettierIs('off', 'warn')))
    return 'prettier';
  const yields =
    namesAny(names, YIELDS_TO_PRETTIER) ||
    isSet(/^noStyle$/, 'true') ||
    isSet(/^stylistic$/, 'false');
  if (isSet(LAYOUT_RULE, 'warn', 'error') || (namesAny(names, LAYOUT_PRESET) && !yields))
    return 'own';
  return isUnknown && !yields ? 'unknown' : undefined;
}

function unreadable({ config, version, run }: LinterFacts, flat: boolean): string | undefined {
  const needsNone = run?.options.some(
    ([name]) => name === '--no-config-lookup' || name === '--no-eslintrc',
  );
  if (!config) return needsNone ? undefined : 'is left out: it has no config';
  const allowsOld = run?.env.ESLINT_USE_FLAT_CONFIG === 'false' && below(version, '10');
  if (!flat && atLeast(version, '9') && !allowsOld)
    return `is left out: version ${describeVersion(version)} does not read ${config.path}. Add eslint.config.js`;
  if (flat && below(version, '8.21'))
    return `is left out: version ${describeVersion(version)} does not read ${config.path}`;
  return undefined;
}

export function eslintAbilities(facts: LinterFacts): Abilities {
  const flat = isFlat(facts);
  const problem = unreadable(facts, flat);
  if (problem) return { caveats: [problem] };
  const { outline = mergeOutlines([]), buildsOn = [] } = facts.config ?? {};
  const names = [...outline.loaded, ...outline.extended];
  // A plug-in's rule shows that a shared config has brought the plug-in.
  const pluginRules = outline.settings.map(([name]) => name).filter((name) => name.includes('/'));
  // Flat config skips the files that it has no entry for, so a shared one may be trusted with them.
  const trustsShared = flat && namesAny(buildsOn, SHARED_FLAT);
  const { extensions, caveats } = pluggable(
    LANGUAGES,
    facts,
    (language) =>
      namesAny([...names, ...buildsOn, ...pluginRules], language.support) ||
      (namesAny(buildsOn, SHARED) && isProvided(language, facts)) ||
      (trustsShared && namesAny(facts.dependencies, language.sign)),
  );
  const fromPlugins = CLAIMS.flatMap(([sign, types]) =>
    flagIf(flat && namesAny(names, sign), ...types),
  );
  const claimed = [...typesIn(outline.files, !flat), ...fromPlugins];
  const code = unique([...JS, ...extensions, ...claimed.filter((type) => TS.includes(type))]);
  const isUnknown =
    namesAny(names, UNKNOWN_PRESET) || (!flat && namesAny(outline.extended, UNKNOWN_EXTENDS));
  const findsTypeScript =
    namesAny(outline.extended, FINDS_TYPESCRIPT) || (isUnknown && extensions.includes('ts'));
  const lints = unique([...code, ...claimed]);
  const asked = facts.run?.types;
  const fromOverrides = flagIf(
    atLeast(facts.version, '7'),
    ...claimed,
    ...flagIf(findsTypeScript, 'ts', 'tsx'),
  );
  const layout = layoutRules(names, [...outline.settings, ...rulesInScript(facts)], isUnknown);
  return {
    lints,
    takesAnyFile: flat && (isUnknown || outline.computesFiles) && atLeast(facts.version, '8.51'),
    findsInFolders: unique(
      flat ? [...lints, ...(asked ?? [])] : (asked ?? ['js', ...fromOverrides]),
    ),
    layout: layout && { rules: layout, types: code },
    caveats: caveats.filter((caveat) => !claimed.some((type) => caveat.includes(` .${type} `))),
  };
}
