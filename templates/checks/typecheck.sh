#!/bin/sh
# shellcheck disable=SC2034,SC2046
# Checks the types that the staged files can affect.
PATH="node_modules/.bin:$PWD/node_modules/.bin:$PATH"
# With what the compiler keeps here, the next commit checks only what has changed.
cache=$(git rev-parse --absolute-git-dir)/typecheck
status=0

staged() {
  git --literal-pathspecs diff --cached --name-only --no-renames -z -- "$@" |
    LC_ALL=C tr '\0' '\n' | LC_ALL=C grep -Eq '(\.([cm]?tsx?|vue|svelte)|tsconfig[^/]*\.json)$'
}
check() {
  # A checker may load the repo's own code, which must not get Git's variables.
  output=$(cd "./$1" && shift && unset $(git rev-parse --local-env-vars) && "$@" 2>&1 </dev/null) && return
  printf 'The type check failed:\n%s\n' "$output"
  status=1
}

__PROJECTS__
exit "$status"
