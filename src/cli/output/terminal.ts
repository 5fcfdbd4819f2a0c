import { cyan, green, options as colors, red } from 'kolorist';
import { wrap } from '../../formats/wrap.ts';

/** Prose, which is wrapped, or a command to copy, which never is. */
export type Line = string | { command: string };

/** The marks of the prompts, which the old Windows console can show too. */
export const MARKS =
  process.platform === 'win32'
    ? { done: '√', refused: '×', answer: '»' }
    : { done: '✔', refused: '✖', answer: '›' };

export const done = (text: string): string => `${green(MARKS.done)} ${text}`;
export const refused = (text: string): string => `${red(MARKS.refused)} ${text}`;

export const indented = (lines: Line[]): Line[] =>
  lines.map((line) => (typeof line === 'string' ? `  ${line}` : { command: `  ${line.command}` }));

export const counted = (total: number, noun: string): string =>
  `${total} ${noun}${total === 1 ? '' : 's'}`;

/** Text for a pipe or a file is never wrapped. */
export const widthOf = (stream: NodeJS.WriteStream): number =>
  (stream.isTTY && stream.columns) || Infinity;

/** Where text for people goes. With `--json`, stdout is kept for the one object. */
export class Terminal {
  readonly stream: NodeJS.WriteStream;
  /** How many questions it has put so far. */
  asked = 0;
  /** The run may put questions, so it reads the keyboard. */
  isAsking = false;
  /** What the last line belongs to, so that a blank line can part questions from the text around them. */
  private last: 'nothing' | 'steps' | 'paragraph' = 'nothing';

  constructor(json: boolean) {
    this.stream = json ? process.stderr : process.stdout;
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const isForced = FORCE_COLOR !== undefined && FORCE_COLOR !== '0';
    colors.enabled = !NO_COLOR && (isForced || (Boolean(this.stream.isTTY) && TERM !== 'dumb'));
    if (!colors.enabled) process.env.FORCE_COLOR = '0'; // For the colours of the prompts.
  }

  get isInteractive(): boolean {
    return Boolean(process.stdin.isTTY && this.stream.isTTY);
  }

  /** Parts what follows from a paragraph above. A spinner needs this, and may leave nothing behind. */
  gap(): void {
    if (this.last !== 'paragraph') return;
    this.print(['']);
    this.last = 'nothing';
  }

  /** Questions, steps and their results, which follow each other without a gap. */
  steps(...lines: Line[]): void {
    this.gap();
    this.last = 'steps';
    this.say(lines);
  }

  /** Lines that a blank one sets apart. */
  paragraph(lines: Line[]): void {
    if (lines.length === 0) return;
    if (this.last !== 'nothing') this.print(['']);
    this.last = 'paragraph';
    this.say(lines);
  }

  /** For diffs and lists of files, which stay as they are. */
  print(lines: string[]): void {
    this.stream.write(lines.map((line) => `${line}\n`).join(''));
  }

  private say(lines: Line[]): void {
    const width = widthOf(this.stream);
    this.print(
      lines.map((line) => (typeof line === 'string' ? wrap(line, width) : cyan(line.command))),
    );
  }
}
