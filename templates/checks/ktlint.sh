# shellcheck shell=sh
# Runs ktlint, or says what is missing.
if ! java -version >/dev/null 2>&1; then
  echo 'ktlint needs Java 17 or later: install a JDK, for example from https://adoptium.net' >&2
  exit 1
fi
if ! command -v ktlint >/dev/null; then
  echo "ktlint is not installed: run your package manager's install command, such as npm install" >&2
  exit 1
fi
exec ktlint --relative "$@"
