import type { Outcome, Plan } from '../../engine/plan.js';
import { InputError } from '../../errors.js';
import type { Result } from '../../result/result.js';
import { eventsIn, Ledger } from '../../run/ledger.js';
import type { Study } from '../../study.js';
import { Checkpoint, type CheckpointOptions } from './checkpoint.js';
import { goalOf, type PrecisionOptions } from './goal.js';
import { packStudy } from './packed-study.js';
import { sit, type ComputeOptions } from './sitting.js';

/** How to run a study. */
export interface RunOptions extends ComputeOptions, PrecisionOptions {
  /** Saves the run every few seconds and at its end, so that it can be resumed. */
  readonly checkpoint?: CheckpointOptions;
}

/** A result with what it was read from, which is what a report's figures need. */
export interface Run {
  readonly result: Result;
  readonly plan: Plan;
  readonly outcome: Outcome;
}

/** As {@link runStudy}, for a caller that needs the plan before the run or the outcome after it. */
export async function runPlan(plan: Plan, options: RunOptions = {}): Promise<Run> {
  const { study } = plan;
  const checkpoint = options.checkpoint && new Checkpoint(packStudy(study), options.checkpoint);
  const earlier = checkpoint?.earlier;
  const goal = goalOf(study, options, earlier?.goal);
  const ledger = new Ledger(0, earlier?.harvest);
  const done = eventsIn(ledger.harvest);
  const most = goal.precision?.maxEvents ?? goal.events;
  if (done > most) {
    const message = `The checkpoint holds ${done} events already, more than the ${most} asked for.`;
    throw new InputError({
      file: checkpoint?.file,
      message,
      hint: `Ask for at least ${done}, or run in another folder.`,
    });
  }
  if (options.checkpoint?.resume) options.onResume?.(done);

  const { result, outcome } = await sit({ plan, goal, ledger, checkpoint }, options, (conductor) =>
    conductor.pursue(plan, goal),
  );
  if (!result || !outcome) throw options.signal?.reason;
  return { result, plan, outcome };
}

/**
 * Runs a study, on every core unless told otherwise. Its `cases` do not depend on the number of threads.
 * If the signal aborts, the result is marked `run.partial`; with no event in yet, the signal's reason is thrown.
 */
export async function runStudy(study: Study, options: RunOptions = {}): Promise<Result> {
  const { createPlan } = await import('../../engine/create-plan.js');
  return (await runPlan(await createPlan(study), options)).result;
}
