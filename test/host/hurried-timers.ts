/** Milliseconds. The runtime holds results back for 50 ms, then pauses for 0.5 to 2 s between flushes. */
const LONGEST_THROTTLE = 2000;

/** Timers for a vm. They skip the throttle on function results, and can all be cancelled together. */
export class HurriedTimers {
  private readonly cancels = new Map<number, () => void>();
  private lastId = 0;
  private closed = false;

  readonly setTimeout = (work: (...args: unknown[]) => void, delay = 0, ...args: unknown[]): number => {
    const id = this.lastId + 1;
    const run = (): void => {
      this.cancels.delete(id);
      work(...args);
    };
    if (delay > LONGEST_THROTTLE) return this.keep(() => setTimeout(run, delay), clearTimeout);
    return this.keep(() => setImmediate(run), clearImmediate);
  };

  readonly setInterval = (work: () => void, delay = 0): number =>
    this.keep(() => setInterval(work, delay), clearInterval);

  readonly clear = (id: number): void => {
    this.cancels.get(id)?.();
    this.cancels.delete(id);
  };

  close(): void {
    this.closed = true;
    for (const id of this.cancels.keys()) this.clear(id);
  }

  private keep<Timer>(start: () => Timer, stop: (timer: Timer) => void): number {
    if (this.closed) return 0;
    const timer = start();
    this.cancels.set(++this.lastId, () => stop(timer));
    return this.lastId;
  }
}
