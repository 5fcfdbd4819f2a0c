import { biome } from './biome.ts';
import { cspell } from './cspell.ts';
import { dprint } from './dprint.ts';
import { eslint } from './eslint/index.ts';
import { ktlint } from './ktlint.ts';
import type { Linter } from './shared/linter.ts';
import { markdownlint, markdownlintCli2 } from './markdownlint.ts';
import { oxfmt } from './oxfmt.ts';
import { oxlint } from './oxlint.ts';
import { prettierEslint } from './prettier-eslint.ts';
import { prettier } from './prettier.ts';
import { semistandard, standard, tsStandard } from './standard.ts';
import { stylelint } from './stylelint.ts';
import { swiftlint } from './swiftlint.ts';
import { vitePlus } from './vite-plus.ts';
import { xo } from './xo.ts';

/** In the order they run. Of two formatters that both have a config, the earlier owns a file type. */
export const LINTERS: Linter[] = [
  oxlint,
  eslint,
  standard,
  semistandard,
  tsStandard,
  xo,
  stylelint,
  markdownlint,
  markdownlintCli2,
  cspell,
  prettierEslint,
  biome,
  vitePlus,
  dprint,
  oxfmt,
  prettier,
  ktlint,
  swiftlint,
];

/** Those that a package script may call. */
export const SCRIPTED_LINTERS = LINTERS.filter(({ cli }) => cli);

export const LINTER_NAMES = LINTERS.map((linter) => linter.name);

export function linterNamed(name: string): Linter {
  const linter = LINTERS.find((entry) => entry.name === name);
  if (!linter) throw new Error(`No linter is named ${name}`);
  return linter;
}

/** The `format` script that set-up adds with a formatter. */
export const formatScriptOf = ({ bin, fitting }: Linter): string | undefined =>
  fitting && [bin, ...fitting.writing, '.'].join(' ');
