# shellcheck shell=sh
# Usage: max-warnings.sh <limit> eslint <options and files>
# Stands in for --max-warnings, which here would also count each "File ignored" notice.
limit=$1
shift
output=$("$@" --no-color)
status=$?
printf '%s\n' "$output"
[ "$status" = 0 ] || exit "$status"

count=$(printf '%s\n' "$output" | LC_ALL=C grep -E '^ +[0-9]+:[0-9]+ +warning' | LC_ALL=C grep -vc 'File ignored')
[ "$count" -le "$limit" ] && exit 0
echo "ESLint found too many warnings (maximum: $limit)."
exit 1
