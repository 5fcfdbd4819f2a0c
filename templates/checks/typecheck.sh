#!/bin/sh
# shellcheck disable=SC2046,SC2317
# Checks each TypeScript project that the staged files can affect. Emits nothing.
PATH="node_modules/.bin:$PWD/node_modules/.bin:$PATH"
scratch=$(mktemp -d) || exit
trap 'rm -rf "$scratch"' EXIT
status=0

staged() {
  git --literal-pathspecs diff --cached --name-only --no-renames -z -- "$@" |
    LC_ALL=C tr '\0' '\n' | LC_ALL=C grep -Eq '(\.([cm]?tsx?|vue|svelte)|tsconfig[^/]*\.json)$'
}
within() {
  # A checker may load the repo's own code, which must not get Git's variables.
  (cd "./$1" && shift && unset $(git rev-parse --local-env-vars) && "$@") || status=1
}
compile() {
  within "$@" --noEmit --incremental --tsBuildInfoFile "$scratch/info"
}

__PROJECTS__
exit "$status"
