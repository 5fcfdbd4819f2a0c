/* eslint-disable */
// biome-ignore-all lint: not part of the app
// biome-ignore-all assist/source/organizeImports: not part of the app
// Which Gradle module a file belongs to, and what that module is called.
import { posix } from "node:path";

const BUILD_FILE =
  /(^|\/)build\.gradle(\.kts)?$|(^|\/)([^/]+)\/\4\.gradle(\.kts)?$/;
const SETTINGS_FILE = /(^|\/)settings\.gradle(\.kts)?$/;

/** "module_core-data", "coreData" and ":core:data" all give "core_data". */
export const resourceName = (name) =>
  name
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, "_")
    .replace(/^_?(module_)?|_$/g, "");

/** Returns a function from a path to its nearest module, if it has one. */
export function moduleFinder(paths) {
  const folders = (pattern) =>
    new Set(paths.filter((path) => pattern.test(path)).map(posix.dirname));
  const modules = folders(BUILD_FILE);
  const roots = folders(SETTINGS_FILE).add(".");

  return (path) => {
    const folder = nearest(modules, posix.dirname(path));
    if (!folder) return undefined;
    const root = nearest(roots, folder);
    // A root project's folder is named differently in every clone.
    if (folder === root) return { folder, names: ["app"] };
    // feature/home answers to both "home" and "feature_home".
    const parts = folder
      .slice(root === "." ? 0 : root.length + 1)
      .split("/")
      .map(resourceName);
    const names = parts.map((_, i) => parts.slice(-i - 1).join("_"));
    return { folder, names };
  };
}

function nearest(folders, folder) {
  if (folders.has(folder)) return folder;
  return folder === "." ? undefined : nearest(folders, posix.dirname(folder));
}
