// What an ESLint config covers. With a flat config ESLint is asked, and an .eslintrc is read as text.
import { levelOf, mergeOutlines, type Outline } from '../../../formats/config/outline.ts';
import {
  namesOf,
  patternsBelow,
  placedIn,
  typeOf,
  type Pattern,
} from '../../../formats/file-sets/index.ts';
import { globalIgnores, ignoresFolder } from './global-ignores.ts';
import { nameOf, parentOf, relative } from '../../../formats/paths.ts';
import { unique } from '../../../formats/text.ts';
import { atLeast, below, describeVersion } from '../../../formats/versions.ts';
import type { LinterConfig } from '../../../model/linter-config.ts';
import type { LinterFacts } from '../../../model/linter-facts.ts';
import {
  isProvided,
  leftOut,
  patternsIn,
  pluggable,
  typesIn,
  type Language,
} from '../shared/languages.ts';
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

/** .eslintrc presets with an override for TypeScript, which makes ESLint find such files in a folder. */
const FINDS_TYPESCRIPT =
  /plugin:@typescript-eslint\/|^(next|react-app|love|expo|@react-native[\w-]*)\b|with-typescript|airbnb-typescript/;

/** .eslintrc presets that add no other file type. */
const ADDS_NO_TYPE = /^(eslint:|prettier|plugin:(prettier|react|react-hooks|import|jsx-a11y)\/)/;

/** A preset from a package that we cannot read, which may hold any rule. */
const UNKNOWN_PRESET =
  /^(@(?!eslint\/|typescript-eslint\/|next\/|vue\/|rushstack\/)[\w-]+\/(eslint-config|[\w-]*(config|style-guide))|eslint-config-(?!prettier|next|flat-gitignore|expo))/;
const UNKNOWN_EXTENDS = /^(?!eslint:|plugin:|prettier|next|react-app|expo)/;

const RUNS_PRETTIER = /plugin[-:]prettier\/recommended/;
const LAYOUT_RULE =
  /(^|\/)(prettier|quotes|jsx-quotes|quote-props|semi|indent|comma-dangle|max-len|brace-style|arrow-parens|operator-linebreak|[\w-]+-spacing|space-[\w-]+|member-delimiter-style|linebreak-style)$/;
const LAYOUT_PRESET =
  /(^|[/-])(airbnb|google|xo|love|semistandard|neostandard|standard)\b|@stylistic|@antfu\/|plugin:vue\/(vue3-)?(strongly-)?recommended/;
const TURNS_LAYOUT_OFF = /config-prettier|^prettier$|plugin[-:]prettier\/recommended/;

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

/** Given a file that it has no config for, it can be told to say nothing. */
export const hidesIgnored = (facts: LinterFacts): boolean =>
  isFlat(facts) && atLeast(facts.version, '8.51');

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
  const hasLayoutOff =
    namesAny(names, TURNS_LAYOUT_OFF) ||
    isSet(/^noStyle$/, 'true') ||
    isSet(/^stylistic$/, 'false');
  if (isSet(LAYOUT_RULE, 'warn', 'error') || (namesAny(names, LAYOUT_PRESET) && !hasLayoutOff))
    return 'own';
  return isUnknown && !hasLayoutOff ? 'unknown' : undefined;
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

function layoutOf(facts: LinterFacts, types: string[]): Abilities['layout'] {
  const { loaded, extended, settings } = facts.config?.outline ?? mergeOutlines([]);
  const names = [...loaded, ...extended];
  const isUnknown =
    namesAny(names, UNKNOWN_PRESET) || (!isFlat(facts) && namesAny(extended, UNKNOWN_EXTENDS));
  const rules = layoutRules(names, [...settings, ...rulesInScript(facts)], isUnknown);
  return rules && { rules, types };
}

/** For a linter that would try to parse any file that it is given. */
export function abilitiesFromText(facts: LinterFacts): Abilities {
  const flat = isFlat(facts);
  const problem = unreadable(facts, flat);
  if (problem) return { caveats: [problem], hasUnreadableConfig: Boolean(facts.config) };
  const { outline = mergeOutlines([]), buildsOn = [] } = facts.config ?? {};
  const names = [...outline.loaded, ...outline.extended];
  // A plug-in's rule shows that a shared config has brought the plug-in.
  const pluginRules = outline.settings.map(([name]) => name).filter((name) => name.includes('/'));
  const { extensions, missing } = pluggable(
    LANGUAGES,
    facts,
    (language) =>
      namesAny([...names, ...buildsOn, ...pluginRules], language.support) ||
      (namesAny(buildsOn, SHARED) && isProvided(language, facts)),
  );
  const claimed = typesIn(outline.files, !flat);
  const code = unique([...JS, ...extensions, ...claimed.filter((type) => TS.includes(type))]);
  const isUnknown = namesAny(names, UNKNOWN_PRESET) || namesAny(outline.extended, UNKNOWN_EXTENDS);
  const findsTypeScript =
    namesAny(outline.extended, FINDS_TYPESCRIPT) || (isUnknown && extensions.includes('ts'));
  const lints = unique([...code, ...claimed]);
  const fromOverrides = flagIf(
    atLeast(facts.version, '7'),
    ...claimed,
    ...flagIf(findsTypeScript, 'ts', 'tsx'),
  );
  const isRead = (name: string): boolean => ADDS_NO_TYPE.test(name) || FINDS_TYPESCRIPT.test(name);
  return {
    lints,
    findsInFolders: flat ? lints : unique(facts.run?.types ?? ['js', ...fromOverrides]),
    guessesTypes: flat || (!facts.run?.types && !outline.extended.every(isRead)),
    layout: layoutOf(facts, code),
    caveats: missing.filter(({ extensions: [type = ''] }) => !claimed.includes(type)).map(leftOut),
  };
}

export function eslintAbilities(facts: LinterFacts): Abilities {
  if (!hidesIgnored(facts) || unreadable(facts, true)) return abilitiesFromText(facts);
  const lints = [...JS, ...LANGUAGES.flatMap(({ extensions }) => extensions)];
  return { lints, takesAnyFile: true, mustBeAsked: true, layout: layoutOf(facts, lints) };
}

/** Presets that bring `files` of their own. A parser or plug-in alone brings none. */
const PRESETS: [RegExp, string[]][] = [
  [
    /\b(tseslint|typescriptEslint|ts)\.configs\b|@antfu\/eslint-config|eslint-config-next|["']next\//,
    ['ts', 'tsx'],
  ],
  [/[vV]ue\.configs\[["']flat\//, ['vue']],
  [/svelte\w*\.configs\b/i, ['svelte']],
];

export function surelyTakes({ config, run }: LinterFacts): Pattern[] {
  const { rules = '', path = '', outline } = config ?? {};
  const named = patternsIn(outline?.files ?? []).filter(({ name }) => typeOf(name));
  // Under `extends`, a preset holds only for the `files` beside it.
  const isNarrowed = (types: string[]): boolean =>
    /\bextends\s*:|\.rules\b/.test(rules) &&
    named.some(({ name }) => types.includes(typeOf(name) ?? ''));
  const brought = PRESETS.flatMap(([preset, types]) =>
    preset.test(rules) && !isNarrowed(types) ? types : [],
  );
  const types = ['js', 'mjs', 'cjs', ...brought, ...(run?.types ?? [])];
  return [...patternsBelow('', namesOf(types)), ...placedIn(parentOf(path), named)];
}
