#!/bin/sh
# Checks the names that branches get on the remote. Tags and deletions pass.
pattern='^((feature|feat|fix|bugfix|hotfix|release|chore|docs|refactor|perf|test|ci|build|style|revert|dependabot|renovate)/.+|[A-Z][A-Z0-9]+-[0-9]+([-_/].+)?)$'
always='main master develop'

default=$(git symbolic-ref --quiet --short "refs/remotes/$1/HEAD" 2>/dev/null)
status=0
while read -r _ commit ref _; do
  case $commit in *[!0]*) ;; *) continue ;; esac
  case $ref in refs/heads/*) branch=${ref#refs/heads/} ;; *) continue ;; esac
  case " $always ${default#"$1"/} " in *" $branch "*) continue ;; esac
  printf '%s\n' "$branch" | LC_ALL=C grep -Eq "$pattern" && continue

  # The remote is asked for its default branch only when the push is about to be stopped.
  git ls-remote --symref "$1" HEAD </dev/null 2>/dev/null | LC_ALL=C cut -f 1 | grep -Fqx "ref: $ref" && continue
  echo "The branch name \"$branch\" does not match the pattern in $0." >&2
  echo 'Rename it, for example: git branch -m feature/short-description' >&2
  status=1
done
exit "$status"
