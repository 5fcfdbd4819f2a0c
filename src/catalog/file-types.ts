// File types that few repos have. A glob names one only if the repo has it or is likely to gain it.

/** With what shows, in a dependency's name or the linter's config, that such files may come. */
export const RARE_TYPES: Record<string, RegExp | undefined> = {
  vue: /\b(vue|nuxt|vitepress|vuepress)\b/,
  svelte: /\bsvelte/,
  astro: /\bastro/,
  scss: /\bs[ac]ss\b/,
  less: /\bless\b/,
  graphql: /\bgraphql/,
  mdx: /\bmdx/,
  toml: /\btoml/,
  markdown: undefined,
  json5: undefined,
  htm: undefined,
  hbs: undefined,
  handlebars: undefined,
};

/** The types that a linter is asked about although the repo has none yet, in the order that a glob names them. */
export const USUAL_TYPES =
  'js jsx mjs cjs ts tsx mts cts vue svelte astro html css json jsonc md mdx yaml yml toml graphql'.split(
    ' ',
  );
