import type { Summary } from '../tally/summary.js';

/** Some events of every case. `firstEvent` is a multiple of the block size. */
export interface EventRange {
  readonly firstEvent: number;
  readonly events: number;
}

/** Work for an {@link Executor} to do. */
export interface Work {
  /** The events that have not been handed out yet. */
  readonly waiting: number;
  /**
   * Hands out the next range, of about this many events and at least a block, or nothing when all are handed out.
   * The executor answers for it from then on: if a worker is lost, it has the same range computed again.
   */
  take(events: number): EventRange | undefined;
  /** Hands back the summary of a range that was taken, in any order. A range that comes twice counts once. */
  deliver(range: EventRange, summary: Summary): void;
  /** Aborts when the run is interrupted or has failed. Whatever is delivered after that may be dropped. */
  readonly signal: AbortSignal;
}

/** Computes the events of one study somewhere: on this thread, on several, or on other machines. */
export interface Executor {
  /** How many threads have computed events so far. */
  readonly threads: number;
  /**
   * Takes ranges until none is left, and resolves once each is delivered, or soon after the work's signal aborts.
   * It rejects if a range cannot be computed. A run may call it several times, one after another.
   * @internal
   */
  execute(work: Work): Promise<void>;
  /** Lets go of threads and connections. Whoever made the executor calls it. */
  close(): Promise<void>;
}
