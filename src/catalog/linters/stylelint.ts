import { atLeast, below } from '../../formats/versions.ts';
import {
  flagIf,
  isConfigured,
  pluggable,
  rootIgnoreFlags,
  type Language,
  type Linter,
} from './linter.ts';

const inHtml = (name: string, presets = ''): Language => ({
  extensions: [name],
  support: new RegExp(`postcss-html|stylelint-config-html(?!/(?!${name}))${presets}`),
  sign: new RegExp(`^${name}$`),
  needs: 'postcss-html syntax',
});

const LANGUAGES: Language[] = [
  {
    extensions: ['scss'],
    support: /postcss-scss|stylelint-config-[\w/-]*(scss|sass-guidelines|twbs-bootstrap)/,
    sign: /^(sass|sass-embedded|node-sass)$/,
    needs: 'SCSS syntax',
  },
  {
    extensions: ['less'],
    support: /postcss-less|stylelint-config-[\w-]*less/,
    sign: /^less$/,
    needs: 'Less syntax',
  },
  inHtml('vue', '|stylelint-config-[\\w-]*vue'),
  inHtml('svelte'),
  inHtml('astro'),
];

/** It extends something other than the plain-CSS presets. */
const SHARED = /["'](\.\.?\/|@[\w-]+\/stylelint-config)/;

export const stylelint: Linter = {
  name: 'stylelint',
  title: 'Stylelint',
  package: 'stylelint',
  bin: 'stylelint',
  configFile: /^(\.stylelintrc(\.(json|ya?ml|[cm]?[jt]s))?|stylelint\.config\.[cm]?[jt]s)$/,
  manifestKey: 'stylelint',
  ignoreFile: '.stylelintignore',
  findsConfigPerFile: () => true,
  abilities(facts) {
    if (!facts.config) return { caveats: ['is left out: it has no config'] };
    // Before 14 the syntaxes were built in.
    if (below(facts.version, '14')) return { lints: ['css', 'scss', 'less', 'vue'] };
    const { extensions, caveats } = pluggable(LANGUAGES, facts, (language) =>
      isConfigured(language, facts, SHARED),
    );
    return { lints: ['css', ...extensions], caveats };
  },
  command: (facts, { mode }) => [
    'stylelint',
    ...flagIf(mode === 'fix', '--fix'),
    ...flagIf(atLeast(facts.version, '10.1'), '--allow-empty-input'),
    ...rootIgnoreFlags(facts),
  ],
  // 2 means that it found a problem in the input.
  probe: () => ({ args: ['--stdin-filename', 'probe.css'], input: 'a {}\n', started: [0, 2] }),
};
