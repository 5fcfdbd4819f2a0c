import type { LinterFacts } from '../../model/linter-facts.ts';
import type { NativeFacts } from '../../model/project.ts';

export interface Abilities {
  /** File extensions. */
  lints?: string[];
  formats?: string[];
  /** What it cannot check here, and why. */
  caveats?: string[];
}

export interface Call {
  /** `check` changes no file. */
  mode: 'fix' | 'check';
  /** It owns the formatting of these files. */
  formats: boolean;
  native: NativeFacts;
  /** A path in the project as seen from the folder that the command runs in. */
  pathTo(path: string): string;
}

/** A run that loads the linter's config and touches no file. */
export interface Probe {
  args: string[];
  input?: string;
  /** Exit codes that mean "started", where more than 0 does. */
  started?: number[];
}

export interface FormatOptions {
  useTabs?: boolean;
  tabWidth?: number;
  printWidth?: number;
  endOfLine?: string;
}

export interface Linter {
  name: string;
  title: string;
  /** The npm package, if there is one. */
  package?: string;
  bin: string;
  /** Other commands that run it. */
  aliases?: string[];
  configFile: RegExp;
  manifestKey?: string;
  ignoreFile?: string;
  /** Started at the root, it still applies a package's own config as the package's scripts do. */
  findsConfigPerFile?(facts: Pick<LinterFacts, 'config' | 'version'>, scripts: string[]): boolean;
  /** Linters whose job it takes over for the files that it formats. */
  replaces?: string[];
  /** Linters that it runs as a plug-in. */
  alsoRuns?(facts: LinterFacts): string[];
  /** For a native linter: whether the repo has such code, and whether it uses the tool. */
  native?: { fits(repo: NativeFacts): boolean; used(repo: NativeFacts): boolean };
  /** Helper scripts that its command calls, by name in the checks folder. */
  scripts?: Record<string, string>;
  abilities(facts: LinterFacts): Abilities;
  /** The command, to which the file names are added. */
  command(facts: LinterFacts, call: Call): string[];
  probe?(facts: LinterFacts): Probe;
  /** A formatter's settings, from its parsed config and the repo's `.editorconfig`. */
  formatOptions?(config: Record<string, unknown>, editor: FormatOptions): FormatOptions;
}

export const JS = ['js', 'jsx', 'mjs', 'cjs'];
export const TS = ['ts', 'tsx', 'mts', 'cts'];

export const flagIf = (condition: unknown, ...flags: string[]): string[] =>
  condition ? flags : [];

export const rootIgnoreFlags = (facts: LinterFacts): string[] =>
  facts.rootIgnoreFile ? ['--ignore-path', facts.rootIgnoreFile] : [];

export interface Language {
  extensions: string[];
  /** Matches a parser or preset for it, in a config or a package name. */
  support: RegExp;
  /** A package that shows that the repo has such files. */
  sign: RegExp;
  needs: string;
}

/** Sorts languages that need a plug-in into those that have one and those that lack it. */
export function pluggable(
  languages: Language[],
  facts: LinterFacts,
  isSupported: (language: Language) => boolean,
): { extensions: string[]; caveats: string[] } {
  const supported = languages.filter(isSupported);
  const missing = languages.filter(
    (language) =>
      !supported.includes(language) && facts.dependencies.some((name) => language.sign.test(name)),
  );
  return {
    extensions: supported.flatMap((language) => language.extensions),
    caveats: missing.map(
      ({ extensions, needs }) => `leaves out .${extensions[0]} files: its config has no ${needs}`,
    ),
  };
}

/** The config names it, or builds on another config and a declared package provides it. */
export function isConfigured(
  { support, sign }: Language,
  facts: LinterFacts,
  shared: RegExp,
): boolean {
  const text = facts.config?.text.replace(/^\s*(\/\/|#).*/gm, '') ?? '';
  return (
    support.test(text) ||
    (shared.test(text) &&
      facts.dependencies.some(
        (name) => support.test(name) && !sign.test(name) && /lint|postcss/.test(name),
      ))
  );
}
