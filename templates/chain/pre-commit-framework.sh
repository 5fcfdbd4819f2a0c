#!/bin/sh
# Runs the hooks of pre-commit or prek, whose own install command does not work beside husky.
hook=$1
shift
hooks=$(git rev-parse --git-common-dir)/hooks
if [ -x "$hooks/$hook" ] && grep -Eq '__STUB__' "$hooks/$hook"; then
  exit 0 # It is installed in this clone, and previous-hook.sh has run it.
fi
if ! tool=$(command -v prek || command -v pre-commit); then
  echo 'Skipped the pre-commit framework: install it from https://pre-commit.com, or prek, to run it.' >&2
  exit 0
fi
# Nobody switched it on in this clone, so a tool that is too old for the config must not block.
if ! "$tool" install-hooks </dev/null >&2; then
  echo "Skipped the pre-commit framework: ${tool##*/} cannot prepare its hooks here." >&2
  exit 0
fi
exec "$tool" hook-impl --hook-type="$hook" --hook-dir "$hooks" --skip-on-missing-config -- "$@"
