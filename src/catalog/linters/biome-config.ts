// A code style in Biome's words. https://biomejs.dev/reference/configuration
import type { CodeStyle } from '../../model/code-style.ts';
import { PRETTIER_DEFAULTS, type Fitting } from './shared/code-style.ts';

/** Undefined where no key has a value. */
function section(keys: object): object | undefined {
  const set = Object.entries(keys).filter(([, value]) => value !== undefined);
  return set.length > 0 ? Object.fromEntries(set) : undefined;
}

const either = (setting: boolean | undefined, yes: string, no: string): string | undefined =>
  setting === undefined ? undefined : setting ? yes : no;

const layout = (style: CodeStyle): object => ({
  indentStyle: either(style.useTabs, 'tab', 'space'),
  indentWidth: style.tabWidth,
  lineWidth: style.printWidth,
  lineEnding: style.endOfLine,
});

const script = (style: CodeStyle): object => ({
  quoteStyle: either(style.singleQuote, 'single', 'double'),
  jsxQuoteStyle: either(style.jsxSingleQuote, 'single', 'double'),
  semicolons: either(style.semi, 'always', 'asNeeded'),
  trailingCommas: style.trailingComma,
  arrowParentheses: style.arrowParens && (style.arrowParens === 'avoid' ? 'asNeeded' : 'always'),
  bracketSpacing: style.bracketSpacing,
});

export const biomeFitting: Fitting = {
  file: 'biome.json',
  defaults: { ...PRETTIER_DEFAULTS, useTabs: true },
  writing: ['format', '--write'],
  config(style, surroundings) {
    const { overrides = [], ignored = [], hasEditorconfig, hasGitignore } = surroundings ?? {};
    const keys = {
      vcs: hasGitignore ? { enabled: true, clientKind: 'git', useIgnoreFile: true } : undefined,
      files: ignored[0] && { includes: ['**', ...ignored.map((glob) => `!${glob}`)] },
      formatter: section({ useEditorconfig: hasEditorconfig || undefined, ...layout(style) }),
      javascript: section({ formatter: section(script(style)) }),
      overrides:
        overrides[0] &&
        overrides.map(({ types, style: own }) => ({
          includes: types.map((type) => `**/*.${type}`),
          formatter: section(layout(own)),
        })),
    };
    return section(keys) ?? {};
  },
};
