/** Stops at the first failure, but only once the running jobs have ended: a rollback may follow. */
export async function inParallel(jobs: (() => Promise<unknown>)[], workers: number): Promise<void> {
  const worker = async (): Promise<void> => {
    try {
      for (let job = jobs.shift(); job; job = jobs.shift()) await job();
    } finally {
      jobs.length = 0;
    }
  };
  const results = await Promise.allSettled(Array.from({ length: workers }, worker));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}
