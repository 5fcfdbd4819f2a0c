// A program's options as a table, and the reading of a command line by it.

/**
 * The options of each kind, apart by spaces and without their dashes:
 *
 *     quiet|q      a switch, with another name
 *     config=      takes a value
 *     disable=*    takes all words up to the next option
 *     since=?      takes the next word unless that is an option
 *     fix=?a,b     takes the next word if it is one of these
 *     css-*=       a family
 */
export type OptionTable<Kind extends string> = Partial<Record<Kind, string>>;

export interface Syntax<Kind extends string> {
  options?: OptionTable<Kind>;
  /** As with minimist and yargs: `--a-b` is also `--aB`, `--no-a-b` and `--a-b false`. */
  isLoose?: boolean;
}

interface Row<Kind> {
  name: string;
  kind: Kind;
  /** What follows `=` in the table. Undefined for a switch. */
  takes: string | undefined;
}

export interface ParsedOption<Kind> {
  /** Its first name in the table, or as typed if it is not there. */
  name: string;
  kind: Kind | undefined;
  values: string[];
  /** The option and its values, in a spelling that the program takes. */
  words: string[];
  /** Its place among the words. */
  at: number;
}

export interface ParsedLine<Kind> {
  options: ParsedOption<Kind>[];
  /** The places of the words that are no option or value. */
  operands: number[];
  /** The place at which the reading stopped. */
  end: number;
}

const dashed = (name: string): string =>
  name.startsWith('-') ? name : `${name.length > 1 ? '--' : '-'}${name}`;

const isOption = (word: string): boolean => /^-./.test(word);

const compiled = new WeakMap<object, Map<string, Row<string>>>();

function rowsOf<Kind extends string>(table: OptionTable<Kind>): Map<string, Row<Kind>> {
  const rows = compiled.get(table) ?? new Map<string, Row<string>>();
  if (!compiled.has(table)) {
    for (const [kind, list] of Object.entries<string | undefined>(table)) {
      for (const spec of list?.match(/\S+/g) ?? []) {
        const [spelled = '', takes] = spec.split('=');
        const names = spelled.split('|').map(dashed);
        for (const name of names) rows.set(name, { name: names[0] ?? name, kind, takes });
      }
    }
    compiled.set(table, rows);
  }
  return rows as Map<string, Row<Kind>>;
}

export function lookUp<Kind extends string>(
  { options, isLoose }: Syntax<Kind>,
  typed: string,
): Row<Kind> | undefined {
  if (!options) return undefined;
  const rows = rowsOf(options);
  const exact = rows.get(typed);
  if (exact) return exact;
  const name = isLoose ? typed.replace(/(?<=[a-z])[A-Z]/g, (up) => `-${up.toLowerCase()}`) : typed;
  const spelled = rows.get(name);
  if (spelled) return spelled;
  const opposite = name.startsWith('--no-') ? `--${name.slice(5)}` : `--no-${name.slice(2)}`;
  const switched = isLoose ? rows.get(opposite) : undefined;
  if (switched) return { ...switched, name, takes: undefined };
  const family = rows.get(`${/^--\w+-/.exec(name)?.[0]}*`);
  return family && { ...family, name };
}

/** The words after an option that are its values. */
function valuesAfter(takes: string, following: string[]): string[] {
  const [next] = following;
  if (next === undefined) return [];
  if (takes === '') return [next];
  if (takes === '*') {
    const end = following.findIndex(isOption);
    return end < 0 ? following : following.slice(0, end);
  }
  const fits = takes === '?' ? !isOption(next) : takes.slice(1).split(',').includes(next);
  return fits ? [next] : [];
}

/** `-lw` and `-Dstyle` as options of their own, if the table has each letter. */
function unbundled<Kind extends string>(syntax: Syntax<Kind>, word: string): string[] | undefined {
  if (!/^-[a-zA-Z][^=]/.test(word) || lookUp(syntax, word.split('=')[0] ?? '')) return undefined;
  const parts: string[] = [];
  for (const [at, letter] of [...word.slice(1)].entries()) {
    const row = lookUp(syntax, `-${letter}`);
    if (!row) return undefined;
    const value = word.slice(at + 2);
    if (row.takes !== undefined && value !== '') return [...parts, `-${letter}=${value}`];
    parts.push(`-${letter}`);
  }
  return parts;
}

function readOption<Kind extends string>(
  syntax: Syntax<Kind>,
  word: string,
  following: string[],
): Omit<ParsedOption<Kind>, 'at'> & { used: number } {
  const [typed = '', inline] = word.split(/=(.*)/s);
  const row = lookUp(syntax, typed);
  const given = inline === undefined ? [] : [inline];
  if (!row) return { name: typed, kind: undefined, values: given, words: [word], used: 0 };

  const { name, kind, takes = syntax.isLoose ? '?true,false' : undefined } = row;
  const isSettled = takes === undefined || (inline !== undefined && takes !== '*');
  const taken = isSettled ? [] : valuesAfter(takes, following);
  const values = [...given, ...taken].filter(
    (value) => row.takes !== undefined || value !== 'true',
  );
  const isApart = takes === '' || takes === '*';
  const words = isApart ? [name, ...values] : [[name, ...values].join('=')];
  // The program would refuse an option that lacks its value.
  const isWhole = !isApart || values.length > 0;
  return { name, kind: isWhole ? kind : undefined, values, words, used: taken.length };
}

/** Reads up to `--`, or up to the first operand for which `endsAt` holds. */
export function parseLine<Kind extends string>(
  syntax: Syntax<Kind>,
  words: string[],
  endsAt: (word: string, earlier: number[]) => boolean = () => false,
): ParsedLine<Kind> {
  const line: ParsedLine<Kind> = { options: [], operands: [], end: 0 };
  for (; line.end < words.length; line.end++) {
    const at = line.end;
    const word = words[at] ?? '';
    if (word === '--' || (!isOption(word) && endsAt(word, line.operands))) break;
    if (!isOption(word)) line.operands.push(at);
    const parts = isOption(word) ? (unbundled(syntax, word) ?? [word]) : [];
    for (const [index, part] of parts.entries()) {
      const following = index === parts.length - 1 ? words.slice(at + 1) : [];
      const { used, ...option } = readOption(syntax, part, following);
      line.options.push({ ...option, at });
      line.end += used;
    }
  }
  return line;
}
