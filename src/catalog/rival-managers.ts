/** Current hook managers that we leave in charge: a repo has room for one. */
export interface RivalManager {
  title: string;
  file: RegExp;
  packages: string[];
  installCommands: string[];
}

export const RIVAL_MANAGERS: RivalManager[] = [
  {
    title: 'lefthook',
    file: /^(\.config\/|\.)?lefthook\.(ya?ml|toml|jsonc?)$/,
    packages: ['lefthook', '@evilmartians/lefthook', '@arkweid/lefthook'],
    installCommands: ['lefthook install'],
  },
  {
    title: 'Vite+',
    file: /^\.vite-hooks$/,
    packages: [],
    installCommands: ['vp config', 'vp hooks'],
  },
];
