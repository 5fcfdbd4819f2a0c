// A program's options as a table, and the reading of a command line by it.

/**
 * The options of each role, apart by spaces and without their dashes:
 *
 *     quiet|q      a switch, with another name
 *     config=      takes a value
 *     disable=*    takes all words up to the next option
 *     since=?      takes the next word unless that is an option
 *     fix=?a,b     takes the next word if it is one of these
 *     css-*=       a family
 */
export type OptionTable<Role extends string> = Partial<Record<Role, string>>;

export interface Syntax<Role extends string> {
  options?: OptionTable<Role>;
  /** As with minimist and yargs: `--a-b` is also `--aB`, `--no-a-b` and `--a-b false`. */
  isLoose?: boolean;
}

interface Entry<Role> {
  name: string;
  role: Role;
  /** What follows `=` in the table. Undefined for a switch. */
  takes: string | undefined;
}

export interface Option<Role> {
  /** Its first name in the table, or as typed if it is not there. */
  name: string;
  role: Role | undefined;
  values: string[];
  /** The option and its values, in a spelling that the program takes. */
  words: string[];
  /** Its place among the words. */
  at: number;
}

export interface ParsedLine<Role> {
  options: Option<Role>[];
  /** The places of the words that are no option or value. */
  operands: number[];
  /** The place at which the reading stopped. */
  end: number;
}

const dashed = (name: string): string =>
  name.startsWith('-') ? name : `${name.length > 1 ? '--' : '-'}${name}`;

const isOption = (word: string): boolean => /^-./.test(word);

const compiled = new WeakMap<object, Map<string, Entry<string>>>();

function entriesOf<Role extends string>(table: OptionTable<Role>): Map<string, Entry<Role>> {
  const entries = compiled.get(table) ?? new Map<string, Entry<string>>();
  if (!compiled.has(table)) {
    for (const [role, list] of Object.entries<string | undefined>(table)) {
      for (const spec of list?.match(/\S+/g) ?? []) {
        const [spelled = '', takes] = spec.split('=');
        const names = spelled.split('|').map(dashed);
        for (const name of names) entries.set(name, { name: names[0] ?? name, role, takes });
      }
    }
    compiled.set(table, entries);
  }
  return entries as Map<string, Entry<Role>>;
}

export function lookUp<Role extends string>(
  { options, isLoose }: Syntax<Role>,
  typed: string,
): Entry<Role> | undefined {
  if (!options) return undefined;
  const entries = entriesOf(options);
  const exact = entries.get(typed);
  if (exact) return exact;
  const name = isLoose ? typed.replace(/(?<=[a-z])[A-Z]/g, (up) => `-${up.toLowerCase()}`) : typed;
  const spelled = entries.get(name);
  if (spelled) return spelled;
  const opposite = name.startsWith('--no-') ? `--${name.slice(5)}` : `--no-${name.slice(2)}`;
  const switched = isLoose ? entries.get(opposite) : undefined;
  if (switched) return { ...switched, name, takes: undefined };
  const family = entries.get(`${/^--\w+-/.exec(name)?.[0]}*`);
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
function unbundled<Role extends string>(syntax: Syntax<Role>, word: string): string[] | undefined {
  if (!/^-[a-zA-Z][^=]/.test(word) || lookUp(syntax, word.split('=')[0] ?? '')) return undefined;
  const parts: string[] = [];
  for (const [at, letter] of [...word.slice(1)].entries()) {
    const entry = lookUp(syntax, `-${letter}`);
    if (!entry) return undefined;
    const value = word.slice(at + 2);
    if (entry.takes !== undefined && value !== '') return [...parts, `-${letter}=${value}`];
    parts.push(`-${letter}`);
  }
  return parts;
}

function readOption<Role extends string>(
  syntax: Syntax<Role>,
  word: string,
  following: string[],
): Omit<Option<Role>, 'at'> & { used: number } {
  const [typed = '', inline] = word.split(/=(.*)/s);
  const entry = lookUp(syntax, typed);
  const given = inline === undefined ? [] : [inline];
  if (!entry) return { name: typed, role: undefined, values: given, words: [word], used: 0 };

  const { name, role, takes = syntax.isLoose ? '?true,false' : undefined } = entry;
  const isSettled = takes === undefined || (inline !== undefined && takes !== '*');
  const taken = isSettled ? [] : valuesAfter(takes, following);
  const values = [...given, ...taken].filter(
    (value) => entry.takes !== undefined || value !== 'true',
  );
  const isApart = takes === '' || takes === '*';
  const words = isApart ? [name, ...values] : [[name, ...values].join('=')];
  // The program would refuse an option that lacks its value.
  const isWhole = !isApart || values.length > 0;
  return { name, role: isWhole ? role : undefined, values, words, used: taken.length };
}

/** Reads up to `--`, or up to the first operand for which `endsAt` holds. */
export function parseLine<Role extends string>(
  syntax: Syntax<Role>,
  words: string[],
  endsAt: (word: string, earlier: number[]) => boolean = () => false,
): ParsedLine<Role> {
  const line: ParsedLine<Role> = { options: [], operands: [], end: 0 };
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
