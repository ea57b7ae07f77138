import type { EventRange, Executor } from '@guardband/core';
import { packError, simulateRange } from '@guardband/core/internal';
import { Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { PREFIX, type Board } from './board.js';
import type { Connection } from './connection.js';

/**
 * A job whose worker has shown no life for this long goes to another. Being wrong costs only time: if the first
 * worker answers after all, the range counts once.
 */
const LOCK_MS = 4000;
const STALL_CHECK_MS = 1000;

/** What an {@link Assignment} works with. */
export interface AssignmentOptions {
  readonly connection: Connection;
  readonly board: Board;
  /** The assignment closes it. */
  readonly executor: Executor;
  /** How the worker is known to the coordinator. */
  readonly worker: string;
}

/** One worker's part in one run: it takes jobs from the run's queue until it is closed. */
export class Assignment {
  readonly #options: AssignmentOptions;
  readonly #stop = new AbortController();
  readonly #presence: Redis;
  readonly #client: Redis;
  readonly #jobs: Worker<EventRange>;

  constructor(options: AssignmentOptions) {
    const { connection, board } = options;
    this.#options = options;
    this.#presence = connection.another();
    this.#presence.subscribe(board.presence).catch(() => undefined);
    this.#client = connection.another();
    this.#jobs = new Worker<EventRange>(board.run, ({ data }) => this.#compute(data), {
      connection: this.#client,
      prefix: PREFIX,
      lockDuration: LOCK_MS,
      stalledInterval: STALL_CHECK_MS,
      runRetryDelay: STALL_CHECK_MS,
      drainDelay: 1,
      skipVersionCheck: true,
    });
    // A job that is lost to a fault of Redis is queued again by the coordinator.
    this.#jobs.on('error', () => undefined);
  }

  async close(): Promise<void> {
    this.#stop.abort();
    this.#presence.disconnect();
    await this.#jobs.close(true);
    this.#client.disconnect();
    await this.#options.executor.close();
  }

  async #compute(range: EventRange): Promise<void> {
    const { board, executor, worker } = this.#options;
    const { signal } = this.#stop;
    const startMs = performance.now();
    const answer = await simulateRange(executor, range, signal).then(
      (summary) =>
        summary && { range, summary, seconds: (performance.now() - startMs) / 1000, threads: executor.threads },
      (error: unknown) => ({ error: packError(error) }),
    );
    if (answer && !signal.aborted) await board.reply({ worker, ...answer });
  }
}
