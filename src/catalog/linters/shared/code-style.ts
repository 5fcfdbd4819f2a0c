// The formatters' main settings, and how a formatter is told them.
import type { CodeStyle } from '../../../model/code-style.ts';

export interface Setting {
  /** Completes "It is set to ...". */
  title: string;
  style: CodeStyle;
}

/** The alternatives for one option. */
type Decision = Setting[];

const ON_MOST_LINES: Decision[] = [
  [
    { title: '2 spaces', style: { useTabs: false, tabWidth: 2 } },
    { title: '4 spaces', style: { useTabs: false, tabWidth: 4 } },
    { title: 'tabs', style: { useTabs: true, tabWidth: 2 } },
  ],
  [
    { title: 'double quotes', style: { singleQuote: false } },
    { title: 'single quotes', style: { singleQuote: true } },
  ],
  [
    { title: 'semicolons', style: { semi: true } },
    { title: 'no semicolons', style: { semi: false } },
  ],
];

const LINE_WIDTH: Decision = [80, 100, 120].map((printWidth) => ({
  title: `${printWidth} columns`,
  style: { printWidth },
}));

const ON_FEW_LINES: Decision[] = [
  [
    { title: 'trailing commas', style: { trailingComma: 'all' } },
    { title: 'ES5 trailing commas', style: { trailingComma: 'es5' } },
    { title: 'no trailing commas', style: { trailingComma: 'none' } },
  ],
  [
    { title: 'brackets in (x) => x', style: { arrowParens: 'always' } },
    { title: 'no brackets in x => x', style: { arrowParens: 'avoid' } },
  ],
  [
    { title: 'spaces inside braces', style: { bracketSpacing: true } },
    { title: 'no spaces inside braces', style: { bracketSpacing: false } },
  ],
  [
    { title: 'double quotes in JSX', style: { jsxSingleQuote: false } },
    { title: 'single quotes in JSX', style: { jsxSingleQuote: true } },
  ],
];

/** In the order in which they are decided, as a wrong earlier one hides what a later one gains. */
export const STYLE_ROUNDS: Decision[][] = [ON_MOST_LINES, [LINE_WIDTH], ON_FEW_LINES];

export const PRETTIER_DEFAULTS: CodeStyle = {
  useTabs: false,
  tabWidth: 2,
  singleQuote: false,
  semi: true,
  printWidth: 80,
  trailingComma: 'all',
  arrowParens: 'always',
  bracketSpacing: true,
  jsxSingleQuote: false,
  endOfLine: 'lf',
};

/** The settings of `style` that `base` does not have. */
export const beyond = (base: CodeStyle, style: CodeStyle): CodeStyle =>
  Object.fromEntries(
    Object.entries(style).filter(([key, value]) => base[key as keyof CodeStyle] !== value),
  );

/** What a config holds besides the style of the code. */
export interface Surroundings {
  /** File types with another indent. */
  overrides: { types: string[]; style: CodeStyle }[];
  /** Globs that it must leave alone, for a formatter without an ignore file. */
  ignored: string[];
  hasEditorconfig: boolean;
  hasGitignore: boolean;
}

/** For a formatter that set-up can add. */
export interface Fitting {
  /** The name of the config that set-up writes. */
  file: string;
  defaults: CodeStyle;
  /** The arguments that rewrite the paths which follow them. */
  writing: string[];
  /** Empty where the formatter needs none. */
  config(style: CodeStyle, surroundings?: Surroundings): object;
}

const globOfTypes = (types: string[]): string => (types.length > 1 ? `*.{${types}}` : `*.${types}`);

/** oxfmt reads the same keys. */
export const prettierConfig: Fitting['config'] = (style, surroundings) => ({
  ...style,
  ...(surroundings?.overrides[0] && {
    overrides: surroundings.overrides.map(({ types, style: options }) => ({
      files: [globOfTypes(types)],
      options,
    })),
  }),
});
