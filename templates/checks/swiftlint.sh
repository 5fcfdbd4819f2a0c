# shellcheck shell=sh
# Usage: swiftlint.sh fix|check <folder of .swiftlint.yml> <Pods folder> <files>
mode=$1 folder=$2 swiftlint=$PWD/$3/SwiftLint/swiftlint
shift 3

[ -x "$swiftlint" ] || swiftlint=$(command -v swiftlint) || {
  echo 'SwiftLint is not installed: run "pod install" if the Podfile has it, or "brew install swiftlint"' >&2
  exit 1
}

# It reads its config, and the excluded paths in it, from the current folder.
for file do
  shift
  case $file in /*) ;; *) file=$PWD/$file ;; esac
  set -- "$@" "$file"
done
cd "./$folder" || exit

lint() {
  output=$("$swiftlint" lint --quiet --force-exclude "$@" 2>&1)
  status=$?
  # It fails when every file is excluded.
  case $output in *'No lintable files found'*) return 0 ;; esac
  [ -z "$output" ] || printf '%s\n' "$output"
  return "$status"
}

[ "$mode" = check ] || lint --fix "$@" || exit
lint "$@"
