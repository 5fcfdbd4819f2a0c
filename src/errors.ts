/** An expected stop. Its message says what is wrong, where, and what to do next. */
export class Stop extends Error {
  readonly code: string;
  readonly exitCode: number;

  /** Each bundle has its own copy of this class. */
  static override [Symbol.hasInstance](error: unknown): boolean {
    return error instanceof Error && error.name === 'Stop';
  }

  constructor(code: string, message: string, exitCode: number) {
    super(message);
    this.name = 'Stop';
    this.code = code;
    this.exitCode = exitCode;
  }
}

/** Wrong usage, or a repo that cannot be served. Nothing was changed. */
export const refusal = (code: string, message: string): Stop => new Stop(code, message, 2);

/** Something went wrong while applying a plan, which is then rolled back. */
export const failure = (code: string, message: string): Stop => new Stop(code, message, 1);

export const mergeConflict = (files: string[]): Stop =>
  refusal(
    'merge-conflict',
    `There is a merge conflict in ${files.join(', ')}. Resolve it, stage the result, and run this again.`,
  );

export const cancellation = (): Stop => new Stop('cancelled', 'Cancelled.', 130);

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
