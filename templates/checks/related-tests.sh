#!/bin/sh
# shellcheck disable=SC2046,SC2317
# Runs the tests that import a staged file, in each package that has a test runner.
PATH="node_modules/.bin:$PWD/node_modules/.bin:$PATH"
files=$(mktemp) || exit
trap 'rm -f "$files"' EXIT
status=0

staged() (
  cd "./$1" && shift || exit
  unset GIT_DIR
  git diff --cached --name-only --diff-filter=d --relative -z -- \
    '*.js' '*.jsx' '*.[cm]js' '*.ts' '*.tsx' '*.[cm]ts' '*.vue' '*.svelte' "$@" >"$files"
  [ -s "$files" ]
)
run() {
  # With Git's variables, a test that uses Git would change this repo.
  (cd "./$1" && shift && unset $(git rev-parse --local-env-vars) && xargs -0 "$@" <"$files") || status=1
}

__RUNS__
exit "$status"
