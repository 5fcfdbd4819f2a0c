// The JSON files that we write must pass the formatter that will check them.
import { LINT_STAGED } from '../../catalog/config-names.ts';
import { linterNamed } from '../../catalog/linters/index.ts';
import { formatterFor, type Candidate } from '../../catalog/linters/shared/formatters.ts';
import { patternsOf, covers, overlaps, placedIn } from '../../formats/file-sets/index.ts';
import { parseLoosely, type JsonStyle } from '../../formats/config/json.ts';
import type { Project } from '../../model/project.ts';
import { namedBy } from '../../model/script-facts.ts';
import { editorConfig } from './editorconfig.ts';

/** Picks the layout settings out of a config in YAML, TOML or JavaScript. */
function scanSettings(text: string): Record<string, unknown> {
  const settings = text.matchAll(
    /\b(useTabs|tabWidth|printWidth|endOfLine)["']?\s*[:=]\s*["']?(\w+)/g,
  );
  return Object.fromEntries(
    [...settings]
      .reverse()
      .map(([, key, value = '']) => [
        key,
        /^(\d+|true|false)$/.test(value) ? JSON.parse(value) : value,
      ]),
  );
}

/** Each linter as each script runs it, since `biome lint` formats nothing. */
function candidatesIn({ main, lintScripts, fittedStyle }: Project): Candidate[] {
  const ours = placedIn(main.dir, patternsOf(LINT_STAGED.generated));
  const candidate = (facts: Candidate['facts'], runs: Candidate['runs']): Candidate => ({
    facts,
    runs,
    abilities: linterNamed(facts.name).abilities(facts),
  });
  return main.linters
    .filter(({ used, name }) => used || name === fittedStyle?.linter)
    .flatMap((facts) => {
      const runs = lintScripts.runs.filter(
        ({ linter, from }) => linter === facts.name && from === main.dir,
      );
      if (runs.length === 0) return candidate(facts, []);
      return runs.map((run) =>
        overlaps(namedBy(run), ours) && !covers(run.exclude, ours)
          ? candidate({ ...facts, run, config: run.config }, [run])
          : candidate({ ...facts, run }, []),
      );
    });
}

/** How the repo's formatter prints JSON. `isCertain` is false where its config says more than we read. */
export function jsonStyle(project: Project): JsonStyle & { isCertain: boolean; config?: string } {
  const facts = formatterFor('json', candidatesIn(project))?.facts;
  const text = facts?.config?.rules.trim() ?? '{}';
  const config = text.startsWith('{') ? parseLoosely(text) : {};
  const editor = editorConfig(project, ['json']);
  const settings = { ...scanSettings(text.split('overrides')[0] ?? ''), ...config };
  const options = (facts && linterNamed(facts.name).formatOptions?.(settings, editor)) ?? editor;
  const indentWidth = options.tabWidth ?? 2;
  return {
    indent: options.useTabs ? '\t' : ' '.repeat(indentWidth),
    indentWidth,
    lineWidth: options.printWidth ?? 80,
    eol: options.endOfLine === 'crlf' ? '\r\n' : '\n',
    config: facts?.config?.path,
    isCertain: !/overrides|extends|require|import|plugins|expand|^["']/.test(text),
  };
}
