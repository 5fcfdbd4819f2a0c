// How to run a linter without changing a file, and how to read what it prints.
import { objectOr, parseLoosely, valueAt, type JsonObject } from '../../../formats/config/json.ts';
import type { RehearsalTask } from '../../../model/rehearsal.ts';

export interface Problem {
  /** As the linter prints it: absolute, or relative to its folder. */
  path: string;
  rule: string;
  isWarning?: boolean;
  /** `maybe` is settled by giving the file to the fixer on its input. */
  isFixable: boolean | 'maybe';
  /** What its fix puts in place of a part of the file, where the report says so. */
  fix?: { from: number; to: number; text: string };
}

export interface CheckMode {
  /** From the task's own arguments, less those about fixing and output. `scratch` is a spare folder. */
  args(args: string[], task: RehearsalTask, scratch: string): string[];
  env?(task: RehearsalTask): Record<string, string>;
  read(output: string, task: RehearsalTask): Problem[];
  /** The arguments with which it fixes its input and prints the result. */
  fixInput?(args: string[], path: string, scratch: string): string[];
  /** The task's arguments, made to ask for CRLF. It spares a start of `fixInput` for each file. */
  withCrlf?(args: string[]): string[];
  /** Options under which a warning fails it, besides `--max-warnings 0`. */
  strict?: string[];
}

export const LAYOUT = 'formatting';
/** Stands in for the rule where a file cannot be parsed. */
export const SYNTAX_ERROR = 'syntax error';

/** Reads each match of a pattern that has the groups `path` and, if it can, `rule` and `warning`. */
export function matching(
  pattern: RegExp,
  isFixable: Problem['isFixable'] | ((rule: string) => boolean),
  usualRule = LAYOUT,
): (output: string) => Problem[] {
  return (output) =>
    [...output.matchAll(pattern)].map(
      ({ groups: { path = '', rule = usualRule, warning } = {} }) => ({
        path,
        rule,
        isWarning: warning !== undefined,
        isFixable: typeof isFixable === 'function' ? isFixable(rule) : isFixable,
      }),
    );
}

export const inTurn =
  (...readers: ((output: string) => Problem[])[]) =>
  (output: string): Problem[] =>
    readers.flatMap((read) => read(output));

/** The list that a JSON reporter printed, among whatever else a plug-in had to say. */
export function jsonList(output: string): JsonObject[] {
  const line = /^\[\{".*\}\]/m.exec(output)?.[0];
  return [valueAt(parseLoosely(`{"list":${line ?? '[]'}}`), 'list')].flat().map(objectOr);
}

function eslintFix({ range, text }: JsonObject): Problem['fix'] {
  const [from, to] = [range].flat().map(Number);
  return to === undefined ? undefined : { from: from ?? 0, to, text: String(text) };
}

/** ESLint's JSON. After a dry run of the fixes, `output` holds them and the messages are what is left. */
export const readEslintJson = (output: string, wasFixed: boolean): Problem[] =>
  jsonList(output).flatMap((result) => {
    const path = String(result.filePath);
    const problems = [result.messages]
      .flat()
      .map(objectOr)
      .filter(({ ruleId, message }) => ruleId || !String(message).startsWith('File ignored'))
      .map(({ ruleId, fatal, severity, fix }) => ({
        path,
        rule: String(ruleId ?? (fatal ? SYNTAX_ERROR : 'unused directive')),
        isWarning: severity === 1,
        isFixable: !wasFixed && fix !== undefined,
        fix: eslintFix(objectOr(fix)),
      }));
    if (result.output === undefined) return problems;
    const fix = { from: 0, to: Infinity, text: String(result.output) };
    return [...problems, { path, rule: LAYOUT, isFixable: true, fix }];
  });
