// Folders to put first on PATH, so that hooks meet another system's sh and tools.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { Repo, scratch, script } from './repo.js';

const which = (program) => execFileSync('which', [program], { encoding: 'utf8' }).trim();

/** A value is a program to link to, or a `script`. */
function folderOf(programs) {
  const bin = new Repo(scratch());
  for (const [name, program] of Object.entries(programs)) {
    if (typeof program === 'string') fs.symlinkSync(which(program), bin.path(name));
    else bin.write({ [name]: program });
  }
  return bin.dir;
}

/**
 * Stands in for a text tool of macOS, which cannot run here. Those stop at input that is not in the
 * locale's encoding. Only standard input and a file named last are looked at.
 */
const strictAboutText = (program) =>
  script(`#!${which('dash')}
[ "\${LC_ALL-}" = C ] && exec ${which(program)} "$@"
for input do :; done
if [ ! -f "$input" ]; then input=$(mktemp "$HOME/input.XXXXXX"); cat >"$input"; fi
iconv -f UTF-8 -t UTF-8 "$input" >/dev/null 2>&1 || { echo "\${0##*/}: illegal byte sequence" >&2; exit 2; }
exec ${which(program)} "$@" <"$input"
`);

const APPLETS = 'sh awk sed grep tr cut cat head tail xargs mktemp rm dirname basename';

export const SYSTEMS = {
  dash: () => folderOf({ sh: 'dash' }),
  // Called as sh, bash is in POSIX mode. Apple's awk descends from original-awk.
  'bash --posix, with tools as strict as those of macOS': () =>
    folderOf({
      sh: 'bash',
      awk: strictAboutText('original-awk'),
      ...Object.fromEntries(['sed', 'tr', 'cut'].map((name) => [name, strictAboutText(name)])),
    }),
  busybox: () => folderOf(Object.fromEntries(APPLETS.split(' ').map((name) => [name, 'busybox']))),
};

/** Drops the -e that husky passes. That of bash 3.2, the sh of macOS, ignores a failed `( ... )`. */
export const withoutErrexit = () =>
  folderOf({
    sh: script(`#!${which('dash')}\n[ "$1" != -e ] || shift\nexec ${which('bash')} --posix "$@"\n`),
  });

export function putOnPath(repo, dir) {
  repo.env.PATH = `${dir}:${repo.env.PATH}`;
  return repo;
}
