// Ends a rehearsal during set-up in time, but not before it has a sample to report.
import os from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';

/** Leaves room, within ten seconds, for ending the linters and for the report. */
const LIMIT = 8500;

/** On an overloaded machine, a linter's start alone can use up the time. */
const overtime = (): number =>
  LIMIT * Math.min(Math.max((os.loadavg()[0] ?? 0) / os.availableParallelism() - 1, 0), 3);

export class TimeLimit {
  /** Aborts when the time is up, or the run is cancelled. */
  readonly signal: AbortSignal;
  private readonly controller = new AbortController();
  private endsAt = Infinity;
  private hasSample = false;

  /** The time counts from when `countsFrom` settles. Without that there is no limit. */
  constructor(cancelled: AbortSignal, countsFrom: Promise<unknown> | undefined) {
    this.signal = this.controller.signal;
    if (cancelled.aborted) this.end();
    cancelled.addEventListener('abort', () => this.end(), { signal: this.signal });
    // An early end rejects the wait, and leaves nothing to do.
    countsFrom?.then(() => this.countDown()).catch(() => {});
  }

  /** In milliseconds. */
  get left(): number {
    return this.endsAt - Date.now();
  }

  /** The first few files have their verdicts, so overtime is no longer needed. */
  sampleIsDone(): void {
    this.hasSample = true;
    if (this.left < 0) this.end();
  }

  end(): void {
    this.controller.abort();
  }

  private async countDown(): Promise<void> {
    const { signal } = this;
    this.endsAt = Date.now() + LIMIT;
    await sleep(LIMIT, undefined, { signal });
    if (!this.hasSample) await sleep(overtime(), undefined, { signal });
    this.end();
  }
}
