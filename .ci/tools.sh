# Installs the programs that the slow tests need. It changes PATH, so it is sourced.
as_root=()
[ "$(id -u)" = 0 ] || as_root=(sudo)

# The slow tests use the real tools: a terminal (tmux), Git LFS, shellcheck, other shells, another awk,
# pre-commit, and Java for ktlint.
missing=()
for pair in tmux:tmux git-lfs:git-lfs shellcheck:shellcheck dash:dash busybox:busybox original-awk:original-awk pre-commit:pre-commit java:default-jre-headless; do
  command -v "${pair%:*}" >/dev/null || missing+=("${pair#*:}")
done
if [ "${#missing[@]}" -gt 0 ]; then
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}"
fi
# Debian has no actionlint.
if ! command -v actionlint >/dev/null; then
  programs=$(mktemp -d)/conda
  micromamba create --yes --quiet --prefix "$programs" --channel conda-forge actionlint
  PATH=$PATH:$programs/bin
fi
