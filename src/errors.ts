/** An expected stop. Its message says what is wrong, where, and what to do next. */
export class Stop extends Error {
  readonly code: string;
  readonly exitCode: number;

  constructor(code: string, message: string, exitCode: number) {
    super(message);
    this.code = code;
    this.exitCode = exitCode;
  }
}

/** Wrong usage, or a repo that cannot be served. Nothing was changed. */
export const refusal = (code: string, message: string): Stop => new Stop(code, message, 2);

/** Something went wrong while applying a plan, which is then rolled back. */
export const failure = (code: string, message: string): Stop => new Stop(code, message, 1);

export const cancellation = (): Stop => new Stop('cancelled', 'Cancelled.', 130);

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
