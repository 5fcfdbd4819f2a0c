#!/bin/sh
# Runs the hook that Git would run in this clone without husky, if there is one.
hook=$1
shift
folder=$(git config --path hooks.previousPath || git config --global --includes --path core.hooksPath ||
  git config --system --path core.hooksPath) || folder=$(git rev-parse --git-common-dir)/hooks

[ -x "$folder/$hook" ] || exit 0
# Leave out what a replaced hook manager installed, and do not loop if the hook calls husky's.
grep -Eq '__STUB__' "$folder/$hook" && exit 0
[ "${PREVIOUS_HOOK-}" != "$folder/$hook" ] || exit 0
PREVIOUS_HOOK=$folder/$hook exec "$folder/$hook" "$@"
