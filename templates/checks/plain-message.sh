#!/bin/sh
# Passes a one-line message that commitlint is sure to accept, which spares its slow start.
# Every other message goes to commitlint, and so do all once the config is edited or overruled.
export LC_ALL=C
[ "$(tr -d ' \t\r\n' 2>/dev/null <.commitlintrc.json | cksum 2>/dev/null)" = '__CHECKSUM__' ] || exit 1
[ ! -e .commitlintrc ] && [ ! -e package.yaml ] && ! grep -q '"commitlint"' package.json || exit 1

[ "$(grep -c '' "$1")" = 1 ] && ! grep -Eq '.{101}' "$1" &&
  grep -Eqx '__PREFIX__ [!-~]([ -~]*[!-~])?' "$1"
