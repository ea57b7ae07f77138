import { createRequire } from 'node:module';
import type { Piscina } from 'piscina';
import { GuardbandError, messageOf } from '../../errors.js';
import type { EventRange } from '../../run/executor.js';
import { Pace } from '../../run/pace.js';
import { unpackError } from '../../run/packed-error.js';
import type { Study } from '../../study.js';
import type { Summary } from '../../tally/summary.js';
import type { Reply } from './worker.js';

/** A worker has its next range at hand, so that it never waits for the main thread, which computes too. */
export const RANGES_IN_HAND = 2;

function death(cause: unknown): GuardbandError {
  const outOfMemory = (cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY';
  const message = outOfMemory
    ? 'A worker thread ran out of memory.\n  Try fewer --threads, or allow more with NODE_OPTIONS=--max-old-space-size=MEGABYTES.'
    : `A worker thread died (${messageOf(cause)}).\n  A plugin may have ended it or thrown outside a model's call; --threads 1 runs without workers.`;
  return new GuardbandError(message, { cause });
}

/** One worker thread with its own plan of a study. */
export class WorkerThread {
  readonly pace = new Pace();
  /** Whether it has computed any events. */
  used = false;
  readonly #pool: Piscina<EventRange | null, Reply>;
  #death: GuardbandError | undefined;

  constructor(study: Study) {
    // Loaded here, since a short run needs no workers.
    const { Piscina } = createRequire(import.meta.url)('piscina') as typeof import('piscina');
    this.#pool = new Piscina({
      filename: new URL('./worker-entry.cjs', import.meta.url).href,
      workerData: study,
      minThreads: 1,
      maxThreads: 1,
      concurrentTasksPerWorker: RANGES_IN_HAND,
      atomics: 'disabled',
      recordTiming: false,
    });
    this.#pool.on('error', (error) => (this.#death ??= death(error)));
  }

  /** Resolves once the worker has its plan. */
  async prepare(): Promise<void> {
    await this.#ask(null);
  }

  async simulate(range: EventRange): Promise<Summary> {
    const { summary, seconds } = await this.#ask(range);
    this.pace.record(range.events, seconds);
    this.used = true;
    return summary!;
  }

  close(): Promise<void> {
    return this.#pool.destroy();
  }

  async #ask(range: EventRange | null): Promise<Exclude<Reply, { error: unknown }>> {
    if (this.#death) throw this.#death;
    const reply = await this.#pool.run(range).catch((error: unknown) => {
      throw (this.#death ??= death(error));
    });
    if ('error' in reply) throw unpackError(reply.error);
    return reply;
  }
}
