import { availableParallelism } from 'node:os';
import { BLOCK_EVENTS } from '../../columns/program.js';
import type { Plan } from '../../engine/plan.js';
import { InputError } from '../../errors.js';
import type { EventRange, Executor, Work } from '../../run/executor.js';
import { InlineExecutor } from '../../run/inline.js';
import type { Shift } from '../../run/shift.js';
import type { Study } from '../../study.js';
import type { Summary } from '../../tally/summary.js';
import { RANGES_IN_HAND, WorkerThread } from './worker-thread.js';

/** Before this, the pace says more about the compiler's warm-up than about the study. */
const WARM_UP_SECONDS = 0.1;
/** The work that must be left for each worker, to repay its start. */
const WORTH_A_WORKER_SECONDS = 0.7;

/** The main thread begins at once, and worker threads join it. */
class ThreadExecutor extends InlineExecutor {
  readonly #study: Study;
  readonly #asked: number | undefined;
  readonly #cores = availableParallelism();
  readonly #workers: WorkerThread[] = [];
  #shift: Shift | undefined;

  constructor(plan: Plan, threads: number | undefined) {
    super(plan);
    this.#study = plan.study;
    this.#asked = threads;
  }

  override get threads(): number {
    return 1 + this.#workers.filter(({ used }) => used).length;
  }

  override async close(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.close()));
  }

  protected override shareOut(work: Work, shift: Shift): number {
    const employed = shift === this.#shift ? this.#workers.length : 0;
    this.#shift = shift;
    const wanted = work.signal.aborted ? 0 : this.#workersWanted(work);
    while (this.#workers.length < wanted) this.#workers.push(new WorkerThread(this.#study));
    for (const worker of this.#workers.slice(employed)) {
      this.#employ(worker, work, shift).catch((error: unknown) => shift.fail(error));
    }
    return this.#share(work);
  }

  #workersWanted({ waiting }: Work): number {
    const spareBlocks = Math.ceil(waiting / BLOCK_EVENTS) - 1;
    if (this.#asked !== undefined) return Math.min(this.#asked - 1, spareBlocks);
    if (this.seconds < WARM_UP_SECONDS) return 0;
    const secondsLeft = waiting / this.pace.eventsPerSecond;
    return Math.min(this.#cores - 1, spareBlocks, Math.floor(secondsLeft / WORTH_A_WORKER_SECONDS));
  }

  #share({ waiting }: Work): number {
    return this.#workers.length === 0 ? Infinity : waiting / (2 * (1 + RANGES_IN_HAND * this.#workers.length));
  }

  async #employ(worker: WorkerThread, work: Work, shift: Shift): Promise<void> {
    const simulate = (range: EventRange): Promise<Summary> => worker.simulate(range);
    // Threads that were asked for each get a block to begin with; others get nothing that the run would wait for.
    if (!worker.used) await (this.#asked === undefined ? worker.prepare() : shift.step(BLOCK_EVENTS, simulate));
    const keepBusy = async (): Promise<void> => {
      // The more workers, the rarer their summaries must be for the main thread to keep up.
      const seconds = (): number => 0.3 + 0.02 * this.#workers.length;
      while (await shift.step(worker.pace.nextEvents(seconds(), this.#share(work)), simulate));
    };
    await Promise.all(Array.from({ length: RANGES_IN_HAND }, keepBusy));
  }
}

/** An executor for this machine: on `threads` threads in all or, without that, on as many cores as the work repays. */
export function threadExecutor(plan: Plan, threads?: number): Executor {
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1)) {
    throw new InputError({ message: `The number of threads must be a whole number from 1, not ${threads}.` });
  }
  return new ThreadExecutor(plan, threads);
}
