/* eslint-disable */
// biome-ignore-all lint: not part of the app
// biome-ignore-all assist/source/organizeImports: not part of the app
// The rules for string, image and layout names.
import { moduleFinder, resourceName } from "./modules.mjs";
import { indexPaths } from "./staged.mjs";

const IMAGE_KINDS = "(bg|ic|btn|divider)_";
// Android Studio names the launcher icons, and Wear OS looks up its array.
const FIXED_NAMES = {
  "image-name": /^ic_launcher/,
  "string-name": /^android_wear_capabilities$/,
};
// Android Lint's own ways to say that a name is meant.
const EXCUSED = /\stools:(override=["']true|ignore=["'][^"']*\bResourceName\b)/;
// Only plain values/: a translation has to repeat the name it translates.
const RESOURCE =
  /(?:^|\/)res(?:[-_][^/]+)?\/(?<type>values(?=\/)|layout|drawable|mipmap)(?:-[^/]+)?\/(?<name>[^/.][^/]*?)(?:\.9)?\.(?:xml|png|jpe?g|webp|gif|avif|bmp)$/i;
const TAG =
  /<(string|string-array|plurals|item)\s(?:[^>"']|"[^"]*"|'[^']*')*>/g;

export const isResource = (path) => RESOURCE.test(path);

export function checkResources(files, changes, config) {
  const resources = files.filter(({ path }) => isResource(path));
  if (resources.length === 0) return [];
  const paths = indexPaths();
  const moduleOf = moduleFinder(paths);
  const exempt = config.exemptModules.map(resourceName);
  const isOld = config.mode === "full" ? () => false : oldNames(paths, changes);

  return resources.flatMap((file) => {
    const module = moduleOf(file.path);
    if (!module || module.names.some((name) => exempt.includes(name)))
      return [];
    const { type, name } = RESOURCE.exec(file.path).groups;

    const judge = (rule, name, line, kind = "") => {
      const pattern = new RegExp(`^(${module.names.join("|")})_${kind}`);
      // A layout may be just "home", and aapt reads a dot as an underscore.
      const spelled = `${name.replaceAll(".", "_")}_`;
      if (!config.rules[rule] || pattern.test(spelled)) return [];
      if (FIXED_NAMES[rule]?.test(name)) return [];
      const expected = module.names.map((prefix) => `${prefix}_${kind}*`);
      const message = `"${name}": expected ${expected.join(" or ")}`;
      return [{ path: file.path, line, rule, message }];
    };

    if (type === "values") {
      return stringsIn(file.text ?? "")
        .filter(({ line }) => file.judges(line))
        .flatMap(({ name, line }) => judge("string-name", name, line));
    }
    const root = /<[\w.-]+[^>]*/.exec(markupOf(file.text ?? ""))?.[0] ?? "";
    if (isOld(file) || EXCUSED.test(root)) return [];
    if (type === "layout") return judge("layout-name", name, 1);
    // Shapes, selectors and other XML drawables are not images.
    const isImage =
      file.text === undefined || /^<(animated-)?vector\b/.test(root);
    return isImage ? judge("image-name", name, 1, IMAGE_KINDS) : [];
  });
}

// A name is old if its module had it before this commit, in any variant:
// layout-land/ and drawable-night/ have to repeat it.
function oldNames(paths, changes) {
  const staged = new Set(changes.map(({ path }) => path));
  const before = [
    ...paths.filter((path) => !staged.has(path)),
    ...changes.flatMap(({ from }) => from ?? []),
  ];
  const moduleBefore = moduleFinder(before);
  const moduleNow = moduleFinder(paths);
  const id = (path, folder) => {
    const { type, name } = RESOURCE.exec(path)?.groups ?? {};
    return `${folder}:${type}:${name}`;
  };
  const known = new Set(
    before
      .filter(isResource)
      .map((path) => id(path, moduleBefore(path)?.folder)),
  );
  return ({ from, path }) => {
    if (known.has(id(path, moduleNow(path).folder))) return true;
    // Renaming a whole module does not make its names new.
    const moduleGone =
      from && moduleBefore(from)?.folder !== moduleNow(from)?.folder;
    return moduleGone && id(from) === id(path);
  };
}

function stringsIn(xml) {
  const markup = markupOf(xml);
  const strings = [];
  let line = 1;
  let counted = 0;
  for (const { 0: tag, 1: element, index } of markup.matchAll(TAG)) {
    const attribute = (key) =>
      new RegExp(`\\s${key}\\s*=\\s*["']([^"']*)`, "d").exec(tag);
    const name = attribute("name");
    if (!name || (element === "item" && attribute("type")?.[1] !== "string"))
      continue;
    if (EXCUSED.test(tag)) continue;
    const at = index + name.indices[1][0];
    line += markup.slice(counted, at).split("\n").length - 1;
    counted = at;
    strings.push({ name: name[1], line });
  }
  return strings;
}

/** Drops comments and CDATA, but keeps their line breaks. */
const markupOf = (xml) =>
  xml.replace(/<!--.*?-->|<!\[CDATA\[.*?\]\]>/gs, (text) =>
    text.replace(/[^\n]+/g, ""),
  );
