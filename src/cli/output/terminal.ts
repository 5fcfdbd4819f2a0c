import { options as colors } from 'kolorist';
import { wrap } from '../../formats/wrap.ts';

/** Text for a pipe or a file is never wrapped. */
export const widthOf = (stream: NodeJS.WriteStream): number =>
  (stream.isTTY && stream.columns) || Infinity;

/** Where text for people goes. With `--json`, stdout is kept for the one object. */
export class Terminal {
  readonly stream: NodeJS.WriteStream;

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

  /** For prose. */
  say(...lines: string[]): void {
    this.print(lines.map((line) => wrap(line, widthOf(this.stream))));
  }

  /** For diffs, commands and lists of files, which stay as they are. */
  print(lines: string[]): void {
    this.stream.write(lines.map((line) => `${line}\n`).join(''));
  }
}
