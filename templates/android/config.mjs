/* eslint-disable */
// biome-ignore-all lint: not part of the app
// biome-ignore-all assist/source/organizeImports: not part of the app
// Reads and validates config.json.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";

const file = fileURLToPath(new URL("config.json", import.meta.url));
export const configPath = relative(".", file);

const MODES = ["changed-lines", "full"];
const DEFAULTS = {
  mode: "changed-lines",
  exemptModules: ["app"],
  excludePaths: [],
  rules: {
    "string-name": true,
    "image-name": true,
    "layout-name": true,
    "class-name": true,
    "method-name": true,
    "variable-name": true,
    "class-doc": true,
    "method-doc": true,
    "method-try-catch": false,
  },
};

export function readConfig() {
  try {
    const json = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
    return validate(JSON.parse(json));
  } catch (error) {
    const reason = error.message.replace(/\s+/g, " ");
    throw new Error(`fix ${configPath}: ${reason}`);
  }
}

function validate(given) {
  const config = withDefaults(given, DEFAULTS, "the config");
  config.rules = withDefaults(config.rules, DEFAULTS.rules, '"rules"');
  if (!MODES.includes(config.mode)) {
    throw new Error(`"mode" must be "${MODES.join('" or "')}".`);
  }
  for (const key of ["exemptModules", "excludePaths"]) {
    const list = config[key];
    if (!Array.isArray(list) || list.some((item) => typeof item !== "string")) {
      throw new Error(`"${key}" must be a list of strings.`);
    }
  }
  for (const [rule, value] of Object.entries(config.rules)) {
    if (typeof value !== "boolean") {
      throw new Error(`"${rule}" must be true or false.`);
    }
  }
  // One trailing slash each, so that "lib" does not exclude "library".
  config.excludePaths = config.excludePaths.map((path) =>
    `${path}/`.replace(/[\\/]+/g, "/").replace(/^\.?\/(?=.)/, ""),
  );
  return config;
}

function withDefaults(given, defaults, label) {
  if (given?.constructor !== Object) {
    throw new Error(`${label} must be an object.`);
  }
  const known = Object.keys(defaults);
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new Error(
      `unknown key "${unknown}" in ${label}. Known: ${known.join(", ")}.`,
    );
  }
  return { ...defaults, ...given };
}
