#!/bin/sh
# Says when a merge or a change of branch brought another lockfile. It installs nothing.
case $# in
  3) [ "$3" = 1 ] || exit 0; set -- "$1" "$2" ;; # post-checkout
  *) if [ "$1" = 1 ]; then set -- --cached HEAD; else set -- ORIG_HEAD HEAD; fi ;; # post-merge, squashed or not
esac

if [ -n "$(git diff --name-only "$@" -- __LOCKFILE__ 2>/dev/null)" ]; then
  echo "$(git rev-parse --show-prefix)__LOCKFILE__ changed. Run: __MANAGER__ install"
fi
