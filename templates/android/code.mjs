/* eslint-disable */
// biome-ignore-all lint: not part of the app
// biome-ignore-all assist/source/organizeImports: not part of the app
// Turns what the .yml rules match in staged Kotlin and Java into problems.
import { scan } from "./ast-grep.mjs";
import { hasLostDoc, parsableKotlin } from "./kotlin.mjs";

const TEST_SOURCES = /(^|\/)src\/(test|[a-z]\w*Test)([A-Z]\w*)?\//;

export const isCode = (path) => /\.(kt|java)$/.test(path);

export function checkCode(files, config) {
  const code = files.filter(
    (file) => isCode(file.path) && file.judges(1, Infinity),
  );
  if (code.length === 0) return [];
  const off = Object.keys(config.rules)
    .filter((rule) => !config.rules[rule])
    .flatMap((rule) => [`kotlin-${rule}`, `java-${rule}`]);
  const sources = code.map(({ path, text }) => ({
    path,
    text: path.endsWith(".kt") ? parsableKotlin(text) : text,
  }));
  // kotlin-class-name and java-class-name are both the rule class-name.
  const named = (match) => {
    const rule = match.ruleId.replace(/^(kotlin|java)-/, "");
    const builtIn = rule === "syntax" || rule in config.rules;
    return { ...match, rule: builtIn ? rule : match.ruleId };
  };
  return scan(sources, off).flatMap((matches, i) =>
    judge(code[i], matches.map(named)),
  );
}

function judge({ path, text, judges }, matches) {
  const source = text.split("\n");
  const inTests = TEST_SOURCES.test(path);
  const errors = matches.filter(({ rule }) => rule === "syntax");
  const doubts = errors.map(doubtedLines);
  const problems = [];

  const error = errors.find((_, i) => judges(...doubts[i]));
  if (error)
    problems.push({ ...error, path, line: linesOf(error)[0], warning: true });

  for (const match of matches) {
    const { rule, message, severity } = match;
    const name = match.metaVariables?.single.NAME;
    const [line, last] = linesOf(name ?? match);
    if (rule === "syntax" || !judges(line, last)) continue;
    if (inTests && excusedInTests(rule, name)) continue;
    if (hasLostDoc(match, source)) continue;
    const doubted = doubts.some(([from, to]) => from <= line && line <= to);
    problems.push({
      path,
      line,
      rule,
      message,
      warning: doubted || severity !== "error",
    });
  }
  return problems;
}

const linesOf = ({ range }) => [range.start.line + 1, range.end.line + 1];

// A syntax error casts doubt on the method around it, or else the whole file.
function doubtedLines(error) {
  const method = error.metaVariables?.single.METHOD;
  return method ? linesOf(method) : [1, Infinity];
}

const excusedInTests = (rule, name) =>
  rule === "method-doc" ||
  rule === "method-try-catch" ||
  (rule === "method-name" && name?.text.startsWith("`"));
