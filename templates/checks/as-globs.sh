# shellcheck shell=sh
# Usage: as-globs.sh <linter and options> -- <files>
# The linter reads each file name as a glob, and its ignores match only relative ones.
here=$(git rev-parse --show-toplevel)/$(git rev-parse --show-prefix)
is_file=
for word do
  shift
  if [ -n "$is_file" ]; then
    set -- "$@" "$(printf '%s\n' "${word#"$here"}" | LC_ALL=C sed 's/[][(){}*?!+|]/\\&/g')"
  elif [ "$word" = -- ]; then
    is_file=yes
  else
    set -- "$@" "$word"
  fi
done
exec "$@"
