import type { Summary } from '../tally/summary.js';
import type { EventRange, Work } from './executor.js';

/** Some work that several threads share until it is done, is interrupted or fails. */
export class Shift {
  readonly #work: Work;
  readonly #busy = new Set<Promise<void>>();
  #failure: { readonly firstEvent: number; readonly error: unknown } | undefined;
  #closed = false;

  constructor(work: Work) {
    this.#work = work;
  }

  /** Has the next range computed and delivered. It resolves to false, at once, when there is nothing more to do. */
  async step(events: number, compute: (range: EventRange) => Summary | Promise<Summary>): Promise<boolean> {
    const range = this.#closed || this.#failure || this.#work.signal.aborted ? undefined : this.#work.take(events);
    if (!range) return false;
    const job = this.#attempt(range, compute);
    this.#busy.add(job);
    await job;
    this.#busy.delete(job);
    return true;
  }

  /** Stops the work. Of several failures the earliest event's is kept, which is the one that a single thread meets. */
  fail(error: unknown, firstEvent = Infinity): void {
    if (!this.#failure || firstEvent < this.#failure.firstEvent) this.#failure = { firstEvent, error };
  }

  /** Waits for the ranges that are out, unless the work is interrupted. */
  async finish(): Promise<void> {
    this.#closed = true;
    const { signal } = this.#work;
    await new Promise<void>((resolve) => {
      const done = (): void => {
        signal.removeEventListener('abort', done);
        resolve();
      };
      signal.addEventListener('abort', done);
      if (signal.aborted) done();
      void Promise.all(this.#busy).then(done);
    });
    if (this.#failure) throw this.#failure.error;
  }

  async #attempt(range: EventRange, compute: (range: EventRange) => Summary | Promise<Summary>): Promise<void> {
    try {
      this.#work.deliver(range, await compute(range));
    } catch (error) {
      this.fail(error, range.firstEvent);
    }
  }
}
