/* eslint-disable */
// biome-ignore-all lint: not part of the app
// biome-ignore-all assist/source/organizeImports: not part of the app
// Checks staged Android files against the team's conventions.
// Settings are in config.json. Any .yml file in this folder is an ast-grep rule.
import console from "node:console";
import process from "node:process";
import { checkCode, isCode } from "./code.mjs";
import { configPath, readConfig } from "./config.mjs";
import { checkResources, isResource } from "./resources.mjs";
import { readStaged, stagedChanges } from "./staged.mjs";

function findProblems() {
  const changes = stagedChanges();
  const android = changes.filter(
    ({ path }) => path && (isCode(path) || isResource(path)),
  );
  if (android.length === 0) return [];

  const config = readConfig();
  const included = android.filter(
    ({ path }) => !config.excludePaths.some((p) => `${path}/`.startsWith(p)),
  );
  const files = readStaged(included, config.mode);
  return [
    ...checkResources(files, changes, config),
    ...checkCode(files, config),
  ];
}

function report(problems) {
  const lines = problems
    .sort((a, b) =>
      a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1,
    )
    .map(
      ({ path, line, rule, message, warning }) =>
        `${path}:${line}  ${warning ? "warning  " : ""}${rule}  ${message}`,
    );
  const count = problems.filter(({ warning }) => !warning).length;
  if (count > 0) {
    const total = count === 1 ? "1 problem" : `${count} problems`;
    lines.push(`\nAndroid conventions: ${total}. Settings: ${configPath}`);
    process.exitCode = 1;
  }
  if (lines.length > 0) console.error(lines.join("\n"));
}

try {
  report(findProblems());
} catch (error) {
  console.error(`Android conventions: ${error.message}`);
  process.exitCode = 1;
}
