// Signs that a file is not written by hand, or not in the language that its name suggests.

/** A repo that has one of these is likely to gain the other. */
export const MINIFIED_NAMES = ['*.min.js', '*.min.css'];

/** Lockfiles that a linter takes for JSON or YAML. */
export const LOCKFILES_AS_CODE = [
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'composer.lock',
];

/** Folders with copies and samples of other projects, whose configs are not the repo's own. */
export const FOREIGN_FOLDER =
  /(?:^|[/_.-])(vendor(?:ed)?|third[_-]party|external|template|fixture|boilerplate|starter|scaffold|skeleton|blueprint|example|sample|demo)s?(?:[_.-][^/]*)?\//;

export const UNWRITTEN_NAMES = ['.pnp.cjs', '.pnp.loader.mjs', 'next-env.d.ts'];

/** Prettier reads every Handlebars template as Ember's. */
export const UNWRITTEN_ENDING =
  /([.-]min|\.(bundle|gen|generated|snap|pb))(\.d)?\.\w+$|\.(hbs|handlebars)$/;

/** The names of folders that no person writes in, each as a regular expression. */
const FOLDER_NAMES = {
  generated: ['dist', 'coverage', '_*generated_*', '__(?:file_)?snapshots__', '\\.next'],
  vendored: ['vendors?', 'vendored', 'third[_-]party', 'bower_components', '\\.yarn'],
  /** Many repos keep source in these, so the name alone is not enough. */
  oftenGenerated: ['build', 'out', 'gen'],
};

/** Matches a path in such a folder. Its group is the folder's name. */
const inFolder = (...names: string[]): RegExp => new RegExp(`(?:^|/)(${names.join('|')})/`);

export const UNWRITTEN_FOLDER = inFolder(...FOLDER_NAMES.generated, ...FOLDER_NAMES.vendored);

/** Where a script that formats nothing else is tidying a build's output. */
export const OUTPUT_FOLDER = inFolder(...FOLDER_NAMES.generated, ...FOLDER_NAMES.oftenGenerated);

/** Translation services and migration tools write these. The groups are the folder, its name and the type. */
export const TOOL_DATA =
  /^((?:.*?\/)?(_?locales?|translations?|i18n|l10n|langs?|messages|migrations|drizzle))\/.*\.(json|ya?ml)$/;

export const UNWRITTEN_ATTRIBUTE =
  /^([^#\s]\S*)\s(?:.*\s)?linguist-(?:generated|vendored)(?:=true)?(?:\s|$)/;

/** A file, and the folder beside it that holds templates. */
export const TEMPLATE_FOLDERS = new Map([['Chart.yaml', 'templates']]);

export const TEMPLATE_TYPE = /^(ya?ml|html?)$/;

/** In a comment among the first five lines. */
const GENERATED_HEADER =
  /^(?:.*\n){0,4}\s*(?:\/[/*]|\*|#|<!--).*(?:@generated\b|DO NOT (?:EDIT|MODIFY)|\b(?:[Aa]uto-?generated|AUTO-?GENERATED|[Aa]utomatically generated) (?:by|from|file|FILE)|[Ff]ile (?:is|was) (?:auto(?:matically |-)?)?generated)/;
const MINIFIED = /^(?=(?:[^\n;{]*[;{]){30})[^\n]{1000}/m;
/** GitHub Actions' `${{ }}` and a quoted "{{ }}" are plain YAML. */
const YAML_TEMPLATE = /^[ \t]*(?:- +)?(?:[\w./"'-]+: +)?(?:\{\{|\{%|<%)/m;
/** The `{{ value }}` of Vue and Angular is no sign, as formatters know it. */
const HTML_TEMPLATE =
  /\{%|<%|<\?php|\{\{[-~]? *(?:[#>/.]|(?:define|range|if|end|partial|template|block|with)\b[ }])/;

/** With `isSite`, templates and plain files of the kind lie side by side in large numbers. */
export const CONTENT_SIGNS: { files: RegExp; signs: RegExp[]; isSite?: boolean }[] = [
  { files: /\.([cm]?[jt]sx?|s?css)$/, signs: [GENERATED_HEADER, MINIFIED] },
  { files: /\.ya?ml$/, signs: [GENERATED_HEADER, YAML_TEMPLATE] },
  { files: /\.html?$/, signs: [GENERATED_HEADER, HTML_TEMPLATE], isSite: true },
  { files: /\.(md|graphql)$/, signs: [GENERATED_HEADER] },
];
