import { biome } from './biome.ts';
import { eslint } from './eslint.ts';
import { ktlint } from './ktlint.ts';
import type { Linter } from './linter.ts';
import { oxfmt } from './oxfmt.ts';
import { oxlint } from './oxlint.ts';
import { prettierEslint } from './prettier-eslint.ts';
import { prettier } from './prettier.ts';
import { stylelint } from './stylelint.ts';
import { swiftlint } from './swiftlint.ts';

/** In the order they run. Of two formatters that both have a config, the earlier owns a file type. */
export const LINTERS: Linter[] = [
  oxlint,
  eslint,
  stylelint,
  prettierEslint,
  biome,
  oxfmt,
  prettier,
  ktlint,
  swiftlint,
];

export const LINTER_NAMES = LINTERS.map((linter) => linter.name);

export function linterNamed(name: string): Linter {
  const linter = LINTERS.find((entry) => entry.name === name);
  if (!linter) throw new Error(`No linter is named ${name}`);
  return linter;
}
