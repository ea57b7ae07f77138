import type { Summary } from '../tally/summary.js';
import { Conductor } from './conduct.js';
import type { EventRange, Executor } from './executor.js';
import { Ledger, summaryOf } from './ledger.js';

/** Has an executor compute one range, as a cluster's worker does. It gives nothing if the signal aborts first. */
export async function simulateRange(
  executor: Executor,
  range: EventRange,
  signal?: AbortSignal,
): Promise<Summary | undefined> {
  const ledger = new Ledger(range.firstEvent);
  const complete = await new Conductor({ executor, ledger, signal }).fill(range.events);
  return complete ? summaryOf(ledger.harvest) : undefined;
}
