/* eslint-disable */
// biome-ignore-all lint: not part of the app
// biome-ignore-all assist/source/organizeImports: not part of the app
// Makes up for faults in ast-grep's Kotlin grammar.

/** Rewrites two common forms that the grammar misreads. No line moves. */
export function parsableKotlin(text) {
  return (
    text
      // The type `@Composable () -> Unit` is taken for a call.
      .replace(/@Composable(\(\))?(?=\s+\()/g, "")
      // A class body on one line needs a semicolon after its last member.
      .replace(/\b(class|object|interface) [^{$\n]*\{.*\}$/gm, (line) =>
        line.replace(/(?<![{; ]|->|\*\/)(?= *\}[ }]*$)/g, ";"),
      )
  );
}

/** The grammar loses some comments, so a missing one is sought in the text. */
export function hasLostDoc(match, lines) {
  if (!/^kotlin-(class|method)-doc$/.test(match.ruleId)) return false;
  let at = match.range.start.line - 1;
  while (at >= 0 && /^\s*(\/\/|$)/.test(lines[at])) at--;
  if (at < 0 || !lines[at].trimEnd().endsWith("*/")) return false;
  while (at > 0 && !lines[at].includes("/*")) at--;
  return lines[at].trimStart().startsWith("/**");
}
