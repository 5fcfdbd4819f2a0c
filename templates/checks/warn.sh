# shellcheck shell=sh
# Runs a linter and lets the commit go on, whatever it finds.
"$@" || true
