// Ultracite is no linter: it starts those whose config it finds. https://www.ultracite.ai/usage
// The order and the options are those in its dist/index.js.
import { linterNamed } from './index.ts';
import { sortArguments } from './shared/arguments.ts';

/** The first has the config that decides, and gets the options that Ultracite is given. */
const BACK_ENDS: { check: string; fix: string }[][] = [
  [{ check: 'biome check', fix: 'biome check --write' }],
  [
    { check: 'eslint', fix: 'eslint --fix' },
    { check: 'prettier --check', fix: 'prettier --write' },
    { check: 'stylelint', fix: 'stylelint --fix' },
  ],
  [
    { check: 'oxlint', fix: 'oxlint --fix' },
    { check: 'oxfmt --check', fix: 'oxfmt' },
  ],
];

/** `lint` and `format` are the names of its older releases. */
const MODES: Record<string, 'check' | 'fix'> = {
  check: 'check',
  lint: 'check',
  fix: 'fix',
  format: 'fix',
};
const STYLESHEETS = '**/*.{css,scss,less}';

const stylesheetsIn = (path: string): string[] => {
  if (/\.(css|scss|less)$/.test(path)) return [path];
  return /\.\w+$/.test(path) ? [] : [`${path}/${STYLESHEETS}`];
};

/** The commands behind `ultracite <args>`. `names` are the files in its folder and above. */
export function ultraciteCommands(
  [subcommand = '', ...args]: string[],
  names: string[],
): string[][] {
  const mode = MODES[subcommand];
  if (!mode) return [];
  const backEnds = BACK_ENDS.map((tools) => tools.map((tool) => tool[mode].split(' ')));
  const linterOf = ([[name = ''] = []]: string[][]): ReturnType<typeof linterNamed> =>
    linterNamed(name);
  const chosen = names.flatMap((name) =>
    backEnds.filter((tools) => linterOf(tools).configFile.test(name)),
  );
  const [[main = [], ...others] = []] = [...chosen, ...backEnds];
  const named = sortArguments(linterOf([main]).cli ?? {}, args, []).paths.map(({ word }) => word);
  const paths = named.length > 0 ? named : ['.'];
  return [
    [...main, ...args, ...(named.length > 0 ? [] : paths)],
    ...others.map((words) => [
      ...words,
      ...(words[0] === 'stylelint' ? paths.flatMap(stylesheetsIn) : paths),
    ]),
  ];
}
