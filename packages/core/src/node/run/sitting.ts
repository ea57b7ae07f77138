import { hostname } from 'node:os';
import type { Outcome, Plan } from '../../engine/plan.js';
import { InputError, ModelError } from '../../errors.js';
import type { Result } from '../../result/result.js';
import { Conductor, outcomeOf, type Ending, type Goal, type Progress } from '../../run/conduct.js';
import type { Executor } from '../../run/executor.js';
import { eventsIn, type Ledger } from '../../run/ledger.js';
import { buildResult } from '../../run/record.js';
import type { Checkpoint, RunState } from './checkpoint.js';
import { threadExecutor } from './threads.js';
import { VERSION } from './version.js';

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

/**
 * Does some work with threads at hand, and saves the ledger on the way and at the end. Work that gives no ending is
 * only a part of a run. With no event in, there is no result.
 */
export async function sit(
  { plan, goal, ledger, checkpoint }: Sitting,
  { threads, executor: given, onProgress, signal }: ComputeOptions,
  work: (conductor: Conductor) => Promise<Ending | undefined>,
): Promise<{ result?: Result; outcome?: Outcome }> {
  const { started, seconds } = checkpoint?.earlier?.effort ?? { started: new Date().toISOString(), seconds: 0 };
  const startMs = performance.now();
  const executor = given ?? threadExecutor(plan, threads);
  const stateAt = ({ outcome, partial, precisionReached: reached }: Ending): RunState => {
    const { harvest } = ledger;
    const effort = {
      started,
      seconds: Math.round(1000 * seconds + performance.now() - startMs) / 1000,
      host: hostname(),
      // A run that was complete when it was resumed has used none of a cluster's.
      threads: executor.threads || (checkpoint?.earlier?.effort.threads ?? 0),
    };
    const precision = goal.precision && { precision: { target: goal.precision.target, reached } };
    const run = { version: VERSION, ...effort, events: eventsIn(harvest), partial, ...precision };
    return { goal, effort, harvest, result: outcome && buildResult(plan.study, outcome, run) };
  };
  const soFar = (): Ending => ({ outcome: outcomeOf(plan, ledger), partial: true, precisionReached: false });
  const save = (): void => checkpoint?.save(() => stateAt(soFar()));
  const report = (progress: Progress): void => {
    if (checkpoint?.due) save();
    onProgress?.(progress);
  };
  try {
    const ending = (await work(new Conductor({ executor, ledger, signal, onProgress: report }))) ?? soFar();
    const state = stateAt(ending);
    if (!signal?.aborted || state.result) checkpoint?.save(() => state);
    return { result: state.result, outcome: ending.outcome };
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
