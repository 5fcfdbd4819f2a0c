/* eslint-disable */
// biome-ignore-all lint: not part of the app
// biome-ignore-all assist/source/organizeImports: not part of the app
// What Git is about to commit. Paths are relative to the project folder.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import process from "node:process";

// In a linked worktree Git exports GIT_DIR, which makes any subfolder look like
// the root. GIT_INDEX_FILE stays: it names the index of `git commit -a`.
const UNWANTED = /^GIT_(DIR|WORK_TREE|DIFF_OPTS|\w+_PATHSPECS)$/;
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !UNWANTED.test(name)),
);
const git = (args, input) =>
  execFileSync("git", args, { env, input, stdio: "pipe", maxBuffer: Infinity });

// Spelled out so that personal diff settings cannot change the output.
const DIFF = ["diff", "--cached", "--relative", "-M", "-l0", "--no-color"];
const RAW = [...DIFF, "--raw", "-z", "--no-abbrev"];
const PATCH = [
  ...DIFF,
  ...["--no-ext-diff", "--no-textconv", "--text", "--ignore-cr-at-eol"],
  ...["--full-index", "--diff-filter=MR", "-U0", "--inter-hunk-context=0"],
];
const TEXT = /\.(kt|java|xml)$/;

/** Each change has the old path in `from` and the new one in `path`, if any. */
export function stagedChanges(base = []) {
  const fields = git([...RAW, ...base, "--"])
    .toString()
    .split("\0");
  const changes = [];
  let i = 0;
  while (fields[i]) {
    const [, mode, oldBlob, blob, status] = fields[i++].split(" ");
    const from = fields[i++];
    const path = status.startsWith("R") ? fields[i++] : from;
    changes.push({
      from: "AT".includes(status) ? undefined : from,
      // Deleted files, symlinks and submodules have nothing to judge.
      path: mode.startsWith("100") ? path : undefined,
      blob,
      blobs: `${oldBlob}..${blob}`,
    });
  }
  return changes;
}

export const indexPaths = () => git(["ls-files", "-z"]).toString().split("\0");

/** Adds the staged `text`, and `judges(first, last)` for a range of lines. */
export function readStaged(changes, mode) {
  // A merge answers only for what is in neither parent.
  const mergeHead = git(["rev-parse", "--git-path", "MERGE_HEAD"]).toString();
  const parents = [compare(changes, [], mode)];
  if (existsSync(mergeHead.trim())) {
    parents.push(compare(stagedChanges(["MERGE_HEAD"]), ["MERGE_HEAD"], mode));
  }
  const own = changes.filter(({ path }) => parents.every((p) => p.has(path)));
  const texts = readBlobs(own.filter(({ path }) => TEXT.test(path)));
  return own.map((change) => ({
    ...change,
    text: texts.get(change.blob),
    judges: (first, last = first) =>
      parents.every((parent) =>
        parent.get(change.path).some(([a, b]) => a <= last && first <= b),
      ),
  }));
}

/** Maps each path to the ranges of lines to judge. */
function compare(changes, base, mode) {
  const whole = ({ from }) => mode === "full" || !from;
  const hunks = changes.every(whole) ? new Map() : readHunks(base);
  return new Map(
    changes.map((change) => [
      change.path,
      whole(change) ? [[1, Infinity]] : (hunks.get(change.blobs) ?? []),
    ]),
  );
}

// Keyed by blob ids, because a patch quotes and escapes its paths.
function readHunks(base) {
  const patch = git([...PATCH, ...base, "--", "*.kt", "*.java", "*.xml"]);
  const hunks = new Map();
  let ranges;
  for (const line of patch.toString("latin1").split("\n")) {
    if (line.startsWith("index ")) hunks.set(line.split(" ")[1], (ranges = []));
    const [, start, count = 1] = /^@@ \S+ \+(\d+)(?:,(\d+))?/.exec(line) ?? [];
    if (start && count > 0) ranges.push([+start, +start + +count - 1]);
  }
  return hunks;
}

function readBlobs(changes) {
  const texts = new Map();
  if (changes.length === 0) return texts;
  const ids = changes.map(({ blob }) => blob);
  const output = git(
    ["cat-file", "--batch", "--buffer"],
    `${ids.join("\n")}\n`,
  );
  let at = 0;
  for (const id of ids) {
    const start = output.indexOf("\n", at) + 1;
    const end =
      start + Number(output.toString("utf8", at, start).split(" ")[2]);
    const text = output.toString("utf8", start, end);
    texts.set(id, text.replace(/^\uFEFF/, "").replaceAll("\r\n", "\n"));
    at = end + 1;
  }
  return texts;
}
