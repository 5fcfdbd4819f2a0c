#!/bin/sh
# Adds the ticket in the branch name to the commit message, as "Refs: PROJ-123".
pattern='CVE-[0-9]+-[0-9]+|[A-Z][A-Z0-9]+-[0-9]+'

export LC_ALL=C # The message may be in any encoding.

# Merges keep their message. A rebase has no branch checked out.
git rev-parse --quiet --verify MERGE_HEAD >/dev/null && exit 0
ticket=$(git symbolic-ref --quiet --short HEAD | grep -Eo "$pattern" | grep -Ev '^(UTF|ISO|SHA)-' | head -n 1)
[ -n "$ticket" ] || exit 0

text=$(sed '/^. -* >8 -*$/,$d' "$1" | git stripspace --strip-comments | grep -v '^Signed-off-by: ')
template=$(git config --path commit.template) && template=$(git stripspace --strip-comments <"$template")
case $text in
  # Git aborts on an empty message and on an untouched template.
  '' | "$template" | fixup!* | squash!* | amend!*) exit 0 ;;
esac
printf '%s\n' "$text" | grep -Eq "(^|[^A-Z0-9])$ticket([^0-9]|\$)" && exit 0

[ -z "$(tail -c 1 "$1")" ] || echo >>"$1"
git interpret-trailers --in-place --no-divider --if-exists add --trailer "Refs: $ticket" "$1"
