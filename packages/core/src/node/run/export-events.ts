import { setImmediate } from 'node:timers/promises';
import type { Plan } from '../../engine/plan.js';
import { eventCsv } from '../../run/event-csv.js';
import type { EventRange } from '../../run/executor.js';
import { removeLeftovers, WholeFile, type WriteOptions } from './whole-file.js';

/** How events are exported. */
export interface ExportOptions extends WriteOptions {
  /** Stops the export, which then leaves no file. */
  readonly signal?: AbortSignal;
}

/** Streams the values of some events into a CSV file. They are computed again, and are those that a run uses. */
export async function exportEvents(
  plan: Plan,
  range: EventRange,
  file: string,
  options: ExportOptions = {},
): Promise<void> {
  const whole = new WholeFile(file, options);
  try {
    for (const text of eventCsv(plan, range)) {
      whole.append(text);
      await setImmediate();
      options.signal?.throwIfAborted();
    }
    whole.commit();
    removeLeftovers(file);
  } finally {
    whole.discard();
  }
}
