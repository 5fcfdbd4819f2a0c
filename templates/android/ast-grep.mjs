/* eslint-disable */
// biome-ignore-all lint: not part of the app
// biome-ignore-all assist/source/organizeImports: not part of the app
// Runs ast-grep with the .yml rules in this folder.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, extname, join, normalize } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const RULES = dirname(fileURLToPath(import.meta.url));
const IGNORES = ["hidden", "dot", "parent", "vcs", "global", "exclude"];

/** Returns a list of matches for each `{ path, text }`. */
export function scan(sources, rulesOff) {
  // ast-grep reads from disk, so it gets a copy of the staged content. Deep
  // package folders are slow to make, so they are left out unless a rule asks.
  const keepPaths = rulesUsePaths();
  const copies = sources.map(({ path }, i) =>
    keepPaths ? normalize(path) : i + extname(path),
  );
  const folder = fs.mkdtempSync(join(tmpdir(), "android-conventions-"));
  const write = (path, text) => {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), text);
  };
  try {
    sources.forEach(({ text }, i) => write(copies[i], text));
    write("sgconfig.yml", JSON.stringify({ ruleDirs: [RULES] }));
    const { status, stdout, stderr } = astGrep(folder, [
      "scan",
      "--json=compact",
      ...["unused-suppression", ...rulesOff].map((id) => `--off=${id}`),
      ...IGNORES.map((kind) => `--no-ignore=${kind}`),
    ]);
    // Status 1 only says that a rule matched.
    if (![0, 1].includes(status) || !stdout) {
      throw new Error(`ast-grep failed.\n${stderr.trim()}`);
    }
    const matches = new Map(copies.map((copy) => [copy, []]));
    for (const match of JSON.parse(stdout)) {
      matches.get(normalize(match.file))?.push(match);
    }
    return [...matches.values()];
  } finally {
    for (const { path, isFolder } of walk(folder)) {
      (isFolder ? fs.rmdirSync : fs.unlinkSync)(path);
    }
  }
}

// Children first. Node's own recursive calls fail under Yarn 3's Plug'n'Play.
const walk = (folder) => [
  ...fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? walk(path) : { path, isFolder: false };
  }),
  { path: folder, isFolder: true },
];

const rulesUsePaths = () =>
  walk(RULES)
    .filter(({ path }) => /\.ya?ml$/.test(path))
    .some(({ path }) => /\b(files|ignores)["']?\s*:/.test(fs.readFileSync(path)));

function astGrep(cwd, args) {
  for (const binary of binaries()) {
    const result = spawnSync(binary, args, {
      cwd,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    // Some package managers install both the glibc and the musl build.
    if (!result.error) return result;
  }
  throw new Error(
    "@ast-grep/cli is missing. Install the project's dev dependencies, including optional ones (npm install, or your package manager's equivalent).",
  );
}

// Taken from the platform package, as the install script may not have run.
function binaries() {
  const resolve = (name, from) => {
    try {
      return [createRequire(from).resolve(`${name}/package.json`)];
    } catch {
      return [];
    }
  };
  const name = `@ast-grep/cli-${process.platform}-${process.arch}`;
  const file = process.platform === "win32" ? "ast-grep.exe" : "ast-grep";
  return resolve("@ast-grep/cli", import.meta.url)
    .flatMap((cli) =>
      ["", "-gnu", "-musl", "-msvc"].flatMap((abi) => resolve(name + abi, cli)),
    )
    .map((manifest) => join(dirname(manifest), file));
}
