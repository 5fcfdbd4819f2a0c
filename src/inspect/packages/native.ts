// Finds Android and iOS code. Paths here are relative to the project.
import { isWithin, join, nameOf, parentOf } from '../../formats/paths.ts';
import type { NativeFacts } from '../../model/project.ts';
import type { FileIndex } from '../repo/git.ts';
import type { Tree } from '../repo/tree.ts';

const GRADLE = /^(gradlew|(settings|build)\.gradle(\.kts)?)$/;
const APPLE = /^(Podfile|Package\.swift|.*\.xc(odeproj|workspace))$/;
const BUILD_FILE =
  /^(build\.gradle(\.kts)?|libs\.versions\.toml|Podfile|Package\.swift|Mintfile|\.editorconfig)$/;

/** The project's folder, and where React Native, Capacitor and Flutter keep native code. */
const PLACES = ['', 'android', 'ios'];
const BUILD_PLACES = [...PLACES, 'app', 'gradle', 'android/app', 'android/gradle'];

export const isNativeRoot = (tree: Tree, dir: string): boolean =>
  [...tree.list(dir)].some((name) => GRADLE.test(name) || APPLE.test(name));

export function inspectNative(tree: Tree, index: FileIndex, dir: string): NativeFacts {
  const filesIn = (places: string[]): string[] =>
    places.flatMap((place) => [...tree.list(join(dir, place))].map((name) => join(place, name)));
  const nearbyFiles = filesIn(PLACES);
  const find = (pattern: RegExp): string | undefined =>
    nearbyFiles.find((path) => pattern.test(nameOf(path)));
  const tracks = (part: string): boolean =>
    index.containing(part).some((path) => isWithin(dir, path));

  const hasGradle = find(GRADLE) !== undefined;
  const hasApple = find(APPLE) !== undefined;
  const buildFiles = (hasGradle || hasApple ? filesIn(BUILD_PLACES) : [])
    .filter((path) => BUILD_FILE.test(nameOf(path)))
    .map((path) => tree.text(join(dir, path)))
    .join('\n');
  const podfile = find(/^Podfile$/);
  return {
    gradleWrapper: find(/^gradlew$/),
    android: /com\.android\.|android\s*\{/.test(buildFiles) || tracks('AndroidManifest.xml\0'),
    kotlin: hasGradle || tracks('.kt\0'),
    swift: hasApple || tracks('.swift\0'),
    podsDir: podfile && parentOf(podfile),
    buildFiles,
    nearbyFiles,
  };
}
