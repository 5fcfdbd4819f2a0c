#!/bin/sh
# Runs Gradle's lint task when the pushed commits touch Android files.
cd __GRADLE_DIR__ || exit
# With Git's variables, a build script that uses Git elsewhere would change this repo.
# shellcheck disable=SC2046
unset $(git rev-parse --local-env-vars)

touched=
while read -r _ commit _ remote_commit; do
  case $commit in *[!0]*) ;; *) continue ;; esac
  touched=$touched$(git log -1 --format=%h --ignore-missing "$commit" --not "$remote_commit" --remotes="$1" -- \
    '*.kt' '*.kts' '*.java' '*.gradle' '*.xml' '*.pro' '*.versions.toml' '*gradle.properties' '*/res/*')
done
[ -n "$touched" ] || exit 0

if [ -z "${JAVA_HOME-}" ] && ! java -version >/dev/null 2>&1; then
  echo 'Android Lint needs Java: install a JDK, or set JAVA_HOME to the one in Android Studio' >&2
  exit 1
fi
[ -x gradlew ] && exec ./gradlew lint
exec sh gradlew lint
