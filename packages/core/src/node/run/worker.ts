import { setImmediate } from 'node:timers/promises';
import { workerData } from 'node:worker_threads';
import { createPlan } from '../../engine/create-plan.js';
import type { Plan } from '../../engine/plan.js';
import type { EventRange } from '../../run/executor.js';
import { packError, type PackedError } from '../../run/packed-error.js';
import type { Study } from '../../study.js';
import type { Summary } from '../../tally/summary.js';

/** What a worker thread answers. */
export type Reply = { readonly summary?: Summary; readonly seconds: number } | { readonly error: PackedError };

let planning: Promise<Plan> | undefined;

/** Simulates a range of the study in `workerData`. Without a range, it only gets ready. */
export default async function simulate(range: EventRange | null): Promise<Reply> {
  try {
    const plan = await (planning ??= createPlan(workerData as Study));
    // Lets the answer to the range before go out first.
    await setImmediate();
    const start = performance.now();
    const summary = range ? plan.simulate(range.firstEvent, range.events) : undefined;
    return { summary, seconds: (performance.now() - start) / 1000 };
  } catch (error) {
    return { error: packError(error) };
  }
}
