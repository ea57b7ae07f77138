import { hostname } from 'node:os';
import type { Plan } from '../../engine/plan.js';
import { InputError, ModelError } from '../../errors.js';
import { Conductor, type Goal, type Progress } from '../../run/conduct.js';
import type { Executor } from '../../run/executor.js';
import { eventsIn, type Ledger } from '../../run/ledger.js';
import type { Checkpoint } from './checkpoint.js';
import type { Effort } from './saved-run.js';
import { threadExecutor } from './threads.js';

/** Where events are computed, and how the caller follows and stops them. */
export interface ComputeOptions {
  /** Computing threads in all. Without it, as many cores are used as the run's length repays. */
  readonly threads?: number;
  /** Computes in place of this machine's threads. The caller closes it. */
  readonly executor?: Executor;
  /** Called several times a second. */
  readonly onProgress?: (progress: Progress) => void;
  /** Called before a resumed run goes on, with the number of events that it has already. */
  readonly onResume?: (events: number) => void;
  /** Stops the run, which then gives what it has as a partial result. */
  readonly signal?: AbortSignal;
}

/** One process's part in a run. */
export interface Sitting {
  readonly plan: Plan;
  readonly goal: Goal;
  readonly ledger: Ledger;
  readonly checkpoint?: Checkpoint;
}

/** Does some work with threads at hand, and saves the ledger on the way and at the end. */
export async function sit<T>(
  { plan, goal, ledger, checkpoint }: Sitting,
  { threads, executor: given, onProgress, signal }: ComputeOptions,
  work: (conductor: Conductor) => Promise<T>,
): Promise<{ ending: T; effort: Effort }> {
  const { started, seconds } = checkpoint?.earlier?.effort ?? { started: new Date().toISOString(), seconds: 0 };
  const startMs = performance.now();
  const executor = given ?? threadExecutor(plan, threads);
  const effort = (): Effort => ({
    started,
    seconds: Math.round(1000 * seconds + performance.now() - startMs) / 1000,
    host: hostname(),
    threads: executor.threads,
  });
  const save = (): void => checkpoint?.save({ goal, effort: effort(), harvest: ledger.harvest });
  const report = (progress: Progress): void => {
    if (checkpoint?.due) save();
    onProgress?.(progress);
  };
  try {
    const ending = await work(new Conductor({ executor, ledger, signal, onProgress: report }));
    if (!signal?.aborted || eventsIn(ledger.harvest) > 0) save();
    return { ending, effort: effort() };
  } catch (error) {
    // A fault in the study would only come again; after any other, the run can go on from here.
    if (!(error instanceof InputError || error instanceof ModelError) && eventsIn(ledger.harvest) > 0) attempt(save);
    throw error;
  } finally {
    if (!given) await executor.close();
  }
}

function attempt(save: () => void): void {
  try {
    save();
  } catch {
    // The failure that stopped the run is the one to report, and the last checkpoint is still good.
  }
}
