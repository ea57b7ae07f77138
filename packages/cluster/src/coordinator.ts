import { randomBytes } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import type { EventRange, Executor, Study } from '@guardband/core';
import { Pace, packStudy, unpackError, type PackedStudy, type Work } from '@guardband/core/internal';
import { Board, type Reply } from './board.js';
import { Connection, type ClusterOptions } from './connection.js';
import { Patience } from './patience.js';

/** How to run on a cluster. */
export interface CoordinatorOptions extends ClusterOptions {
  /** The run fails after this long without Redis or without a worker; 60 if absent. */
  readonly waitSeconds?: number;
}

/** How often the run is posted again, so that whatever Redis or a worker has lost is made good. */
const REVIEW_SECONDS = 0.5;
/** Each worker has its next job waiting in the queue. */
const JOBS_PER_WORKER = 2;
/** Workers take a moment to find a run and plan it. */
const JOINING_SECONDS = 3;
const LONG_SILENCE_SECONDS = 60;

class ClusterExecutor implements Executor {
  readonly #connection: Connection;
  readonly #board: Board;
  readonly #study: PackedStudy;
  readonly #notice: (text: string) => void;
  readonly #patience: Patience;
  readonly #pace = new Pace();
  /** The ranges that are taken and not delivered, by their first event. */
  readonly #out = new Map<number, EventRange>();
  /** Of each worker that has delivered. */
  readonly #threads = new Map<string, number>();
  readonly #refusals = new Map<string, string>();
  #workers = 0;
  #reviewMs = 0;
  #heardMs = performance.now();

  constructor(connection: Connection, study: Study, { waitSeconds = 60, onNotice }: CoordinatorOptions) {
    this.#connection = connection;
    this.#board = new Board(connection.redis, `run-${randomBytes(6).toString('hex')}`);
    this.#study = packStudy(study);
    this.#notice = (text) => onNotice?.(text);
    this.#patience = new Patience(waitSeconds, this.#notice);
  }

  get threads(): number {
    return [...this.#threads.values()].reduce((sum, threads) => sum + threads, 0);
  }

  async execute(work: Work): Promise<void> {
    this.#out.clear();
    while (!work.signal.aborted && (work.waiting > 0 || this.#out.size > 0)) {
      let reply: Reply | undefined;
      try {
        reply = await this.#exchange(work);
      } catch (error) {
        this.#patience.endure({ message: this.#connection.trouble(error) });
        await setTimeout(1000 * REVIEW_SECONDS);
        continue;
      }
      if (reply) this.#receive(reply, work);
      this.#watchWorkers();
    }
  }

  async close(): Promise<void> {
    // If Redis is away, the run's lease ends and a worker clears it.
    await this.#board.clear().catch(() => undefined);
    this.#connection.close();
  }

  /** Keeps the queue stocked, and waits a moment for a reply. */
  async #exchange(work: Work): Promise<Reply | undefined> {
    const board = this.#board;
    if (performance.now() >= this.#reviewMs) {
      await board.post(this.#study);
      // A range whose reply is still unread has left the queue, and would be computed twice.
      if (!(await board.repliesWaiting())) await board.offer([...this.#out.values()]);
      this.#reviewMs = performance.now() + 1000 * REVIEW_SECONDS;
    }
    this.#workers = await board.workers();
    await board.offer(this.#takeMore(work));
    return board.nextReply(REVIEW_SECONDS);
  }

  #takeMore(work: Work): EventRange[] {
    const wanted = JOBS_PER_WORKER * Math.max(1, this.#workers);
    // The more workers, the rarer their summaries must be for the coordinator to keep up.
    const jobSeconds = 1 + 0.05 * this.#workers;
    const ranges: EventRange[] = [];
    while (this.#out.size < wanted) {
      const range = work.take(this.#pace.nextEvents(jobSeconds, work.waiting / wanted));
      if (!range) break;
      this.#out.set(range.firstEvent, range);
      ranges.push(range);
    }
    return ranges;
  }

  #receive(reply: Reply, work: Work): void {
    if ('error' in reply) throw unpackError(reply.error);
    if ('refusal' in reply) {
      if (!this.#refusals.has(reply.worker)) this.#notice(`Worker ${reply.worker} refuses the job. ${reply.refusal}`);
      this.#refusals.set(reply.worker, reply.refusal);
      return;
    }
    const { range, summary, seconds, threads, worker } = reply;
    this.#heardMs = performance.now();
    if (this.#out.get(range.firstEvent)?.events !== range.events) return;
    this.#out.delete(range.firstEvent);
    this.#pace.record(range.events, seconds);
    this.#threads.set(worker, threads);
    work.deliver(range, summary);
  }

  #watchWorkers(): void {
    const { name } = this.#connection;
    if (this.#workers === 0) {
      this.#heardMs = performance.now();
      const message =
        this.#refusals.size > 0
          ? `No worker at ${name} accepts the job; refused by ${[...this.#refusals.keys()].join(', ')}.`
          : `No worker is serving ${name}. Start "guardband worker --cluster" with this address on each machine.`;
      return this.#patience.endure({ message, quietSeconds: JOINING_SECONDS });
    }
    this.#patience.relieve('The run goes on.');
    if (performance.now() - this.#heardMs < 1000 * LONG_SILENCE_SECONDS) return;
    this.#heardMs = performance.now();
    this.#notice(`No worker has answered for ${LONG_SILENCE_SECONDS} s, though ${this.#workers} connected. Waiting.`);
  }
}

/** An executor, for `runStudy`, whose events are computed by a cluster's workers. It rejects if Redis cannot be reached. */
export async function clusterExecutor(study: Study, options: CoordinatorOptions): Promise<Executor> {
  return new ClusterExecutor(await Connection.open(options), study, options);
}
