#!/bin/sh
# Blocks staged conflict markers, and new files or changed images over this size.
limit_kb=500

export LC_ALL=C # The awk of macOS stops at text that is not in the locale's encoding.
status=0
staged() {
  git -c core.quotePath=false diff --cached --relative --no-color --no-ext-diff --no-textconv "$@"
}

staged --unified=0 --no-prefix | awk '
  /^\+\+\+ / { file = substr($0, 5); sub(/\t$/, "", file) }
  /^@@ / { line = $3 + 0 }
  /^\+(<<<<<<<|>>>>>>>)( |\r?$)/ { print file ":" line ": conflict marker"; found = 1 }
  /^\+/ { line++ }
  END { exit found }' >&2 || status=1

# What a merge brings in is in the history already.
git rev-parse --quiet --verify MERGE_HEAD >/dev/null && exit "$status"

# A file in Git LFS is staged as a small pointer, so it passes.
staged --raw --no-abbrev --find-renames --diff-filter=AM | awk -F '\t' '
  { split($1, change, " ") }
  change[5] == "A" || tolower($2) ~ /\.(png|jpe?g|gif|webp|avif|heic|bmp|ico|tiff?|psd|svg)"?$/ {
    print change[4], $2
  }' | git cat-file --batch-check='%(objectsize) %(rest)' | awk -v limit="$limit_kb" '
  $1 ~ /^[0-9]+$/ && $2 != "missing" && $1 > limit * 1000 {
    print substr($0, length($1) + 2) ": " int($1 / 1000) " kB is over the limit of " limit " kB. Shrink it or track it with Git LFS."
    found = 1
  }
  END { exit found }' >&2 || status=1

exit "$status"
