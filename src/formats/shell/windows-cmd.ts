// Respells a package script that was written for cmd.exe, so that sh reads it as cmd.exe does.

/** `src\app`, `.\src\` or `"src\**\*.js"`. In sh the backslashes would vanish, and name nothing. */
const PATH = /(?<=^|[\s=&|(])("?)([\w.*@-][\w.*{},@/-]*(?<!\/)\\[\w.*{},@/\\-]*)\1(?=$|[\s&|)])/g;
/** `set A=1&& …` and `set "A=1" && …` */
const SETTING = /(?<=^|[&(] ?)set +("?)(\w+)=([\w./:=-]*)\1 *(?=&)/gi;

export const CMD_VARIABLE = /%[A-Za-z_]\w*%/;

/** `exists` tells whether a name with an escaped space, as sh has them, is meant. */
export function fromCmd(script: string, exists: (path: string) => boolean): string {
  const withSettings = script
    .replace(SETTING, 'export $2=$3 ')
    .replace(/\bcd \/d /gi, 'cd ')
    .replace(/ [12]?> ?nul\b/gi, '');
  if (!script.includes('\\')) return withSettings;
  return withSettings.replace(PATH, (whole, mark: string, path: string, at: number) => {
    const spaced = /^(\S*\\ )+[^\s/]*/.exec(withSettings.slice(at))?.[0];
    const isForSh = path.includes('/\\') || (spaced && exists(spaced.replaceAll('\\', '')));
    // cmd.exe expands no glob, so the linter gets it as if it were in quotes.
    const quote = mark || (path.includes('*') ? '"' : '');
    return isForSh ? whole : quote + path.replace(/\\+/g, '/') + quote;
  });
}
