// The layout of a repo's code, which a formatter that set-up adds is fitted to.
import type { FileSet } from '../formats/file-sets/index.ts';

/** In Prettier's words. A setting that is left out has the formatter's default. */
export interface CodeStyle {
  useTabs?: boolean;
  tabWidth?: number;
  printWidth?: number;
  singleQuote?: boolean;
  jsxSingleQuote?: boolean;
  semi?: boolean;
  trailingComma?: 'all' | 'es5' | 'none';
  arrowParens?: 'always' | 'avoid';
  bracketSpacing?: boolean;
  endOfLine?: string;
}

/** What only the installed formatter can answer: which settings change the fewest lines. */
export interface StyleQuestion {
  linter: string;
  /** The folder that it starts in, and the words that start it. */
  dir: string;
  program: string[];
  /** What the hook gives it, from the Git root. */
  files: FileSet;
  /** What `.editorconfig` has decided. */
  given: CodeStyle;
}

export interface FittedStyle {
  linter: string;
  /** Without what `.editorconfig` says. Undefined where the repo has no code to go by. */
  style: CodeStyle | undefined;
}
