import type { Plan } from '../engine/plan.js';
import type { Summary } from '../tally/summary.js';
import type { EventRange, Executor, Work } from './executor.js';
import { Pace } from './pace.js';
import { Shift } from './shift.js';

/** How long this thread computes before it looks up for signals, timers and other threads' summaries. */
const SLICE_SECONDS = 0.15;

/** Computes on the calling thread, in slices short enough to keep it responsive. */
export class InlineExecutor implements Executor {
  readonly #plan: Plan;
  protected readonly pace = new Pace();
  /** How long this thread has computed. */
  protected seconds = 0;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  get threads(): number {
    return 1;
  }

  async execute(work: Work): Promise<void> {
    const shift = new Shift(work);
    const compute = (range: EventRange): Summary => this.#compute(range);
    while (await shift.step(this.pace.nextEvents(SLICE_SECONDS, this.shareOut(work, shift)), compute)) {
      if (work.waiting > 0) await new Promise((resolve) => setTimeout(resolve));
    }
    await shift.finish();
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  /** Called before each slice, so that a subclass can put others to work. It gives the most that this thread takes. */
  protected shareOut(work: Work, shift: Shift): number;
  protected shareOut(): number {
    return Infinity;
  }

  #compute({ firstEvent, events }: EventRange): Summary {
    const start = performance.now();
    const summary = this.#plan.simulate(firstEvent, events);
    const seconds = (performance.now() - start) / 1000;
    this.pace.record(events, seconds);
    this.seconds += seconds;
    return summary;
  }
}
