/** Current hook managers that we leave in charge: a repo has room for one. */
export interface RivalManager {
  title: string;
  file: RegExp;
  packages: string[];
  installCommands: string[];
  /** With this word, such a command installs no hook. */
  unless?: RegExp;
}

export const RIVAL_MANAGERS: RivalManager[] = [
  {
    title: 'lefthook',
    file: /^(\.config\/|\.)?lefthook\.(ya?ml|toml|jsonc?)$/,
    packages: ['lefthook', '@evilmartians/lefthook', '@arkweid/lefthook'],
    installCommands: ['lefthook install'],
  },
  {
    // https://viteplus.dev/guide/commit-hooks
    title: 'Vite+',
    file: /^\.vite-hooks$/,
    packages: [],
    installCommands: ['vp config', 'vp hooks'],
    unless: /^(--no-hooks|disable|status)$/,
  },
  {
    // https://hk.jdx.dev/configuration.html
    title: 'hk',
    file: /^(\.config\/)?hk\.pkl$/,
    packages: [],
    installCommands: ['hk install'],
  },
];

export const BY_HAND =
  'To add the message check to the manager that you have, see "Keeping your hook manager" in docs/migrating.md of create-hook-setup.';
