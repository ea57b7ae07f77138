import { availableParallelism, hostname } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { createPlan, GuardbandError, type Study } from '@guardband/core';
import { messageOf, packStudy, threadExecutor, unpackStudy, type PackedStudy } from '@guardband/core/internal';
import type { PluginOptions } from '@guardband/core/node';
import { Assignment } from './assignment.js';
import { Board, postedRuns } from './board.js';
import { Connection, type ClusterOptions } from './connection.js';
import { Patience } from './patience.js';

/** How to serve a cluster. A run whose plugins are not at hand here, in the same versions, is refused. */
export interface WorkerOptions extends ClusterOptions, PluginOptions {
  /** Computing threads for each run; every core if absent. */
  readonly threads?: number;
  /** Ends the service. Jobs in hand go to other workers. */
  readonly signal: AbortSignal;
}

const LOOK_MS = 200;

/** Joins the runs that are posted, and leaves those that are over. */
class Service {
  readonly name = `${hostname()}:${process.pid}`;
  readonly #connection: Connection;
  readonly #options: WorkerOptions;
  /** A run that was refused has no assignment. */
  readonly #runs = new Map<string, Assignment | undefined>();
  /** Each plugin as it was when its code was first loaded. */
  readonly #loaded = new Map<string, unknown>();

  constructor(connection: Connection, options: WorkerOptions) {
    this.#connection = connection;
    this.#options = options;
  }

  async look(): Promise<void> {
    const { redis } = this.#connection;
    for (const run of new Set([...this.#runs.keys(), ...(await postedRuns(redis))])) {
      const board = new Board(redis, run);
      if (!(await board.isPosted())) await this.#leave(board);
      else if (!this.#runs.has(run)) await this.#join(board);
    }
  }

  async close(): Promise<void> {
    for (const assignment of this.#runs.values()) await assignment?.close();
  }

  async #join(board: Board): Promise<void> {
    const packed = await board.study();
    if (!packed) return;
    try {
      this.#runs.set(board.run, await this.#assign(board, packed));
    } catch (error) {
      await board.reply({ worker: this.name, refusal: messageOf(error) });
      this.#runs.set(board.run, undefined);
      this.#options.onNotice?.(`Refused ${board.run}. ${messageOf(error)}`);
    }
  }

  async #assign(board: Board, packed: PackedStudy): Promise<Assignment> {
    const { threads = availableParallelism(), onNotice } = this.#options;
    const study = unpackStudy(packed, this.#options);
    this.#refuseStaleCode(study);
    const executor = threadExecutor(await createPlan(study), threads);
    onNotice?.(`Joined ${board.run}: ${study.name}.`);
    return new Assignment({ connection: this.#connection, board, executor, worker: this.name });
  }

  /** Node keeps a module once it is loaded, so a plugin that was upgraded since would run its old code. */
  #refuseStaleCode(study: Study): void {
    for (const [name, plugin] of Object.entries(packStudy(study).identity.plugins)) {
      if (!this.#loaded.has(name)) this.#loaded.set(name, plugin);
      if (isDeepStrictEqual(this.#loaded.get(name), plugin)) continue;
      throw new GuardbandError(`The plugin ${name} has changed since this worker loaded it. Restart the worker.`);
    }
  }

  async #leave(board: Board): Promise<void> {
    const assignment = this.#runs.get(board.run);
    this.#runs.delete(board.run);
    await assignment?.close();
    await board.clear();
    if (assignment) this.#options.onNotice?.(`Left ${board.run}.`);
  }
}

/**
 * Computes for every run on a cluster until the signal aborts. It rejects if Redis cannot be reached at first;
 * after that, it waits for Redis as long as it takes.
 */
export async function serveCluster(options: WorkerOptions): Promise<void> {
  const notice = (text: string): void => options.onNotice?.(text);
  const connection = await Connection.open(options);
  const service = new Service(connection, options);
  const patience = new Patience(Infinity, notice);
  notice(`Worker ${service.name} is waiting for runs at ${connection.name}.`);
  try {
    while (!options.signal.aborted) {
      await service.look().then(
        () => patience.relieve('Redis is back.'),
        (error: unknown) => patience.endure({ message: connection.trouble(error) }),
      );
      await setTimeout(LOOK_MS);
    }
  } finally {
    await service.close();
    connection.close();
  }
}
