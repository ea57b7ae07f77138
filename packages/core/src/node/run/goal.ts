import { InputError } from '../../errors.js';
import type { Goal } from '../../run/conduct.js';
import { DEFAULT_MAX_EVENTS } from '../../run/precision.js';
import type { Study } from '../../study.js';

/** Asks for events until the intervals are tight enough. */
export interface PrecisionOptions {
  /** The most that the half-width of each headline figure's interval may be, as a share of it, such as 0.05. */
  readonly precision?: number;
  /** The most events for each case that `precision` may take. */
  readonly maxEvents?: number;
}

function refuse(message: string, hint?: string): never {
  throw new InputError({ message, hint });
}

/** What a run is to achieve. A resumed run keeps its `earlier` goal, in so far as it is not given another. */
export function goalOf(study: Study, options: PrecisionOptions, earlier?: Goal): Goal {
  const asked = study.source.overrides.events;
  const events = asked ?? earlier?.events ?? study.events;
  const kept = asked === undefined || asked === earlier?.events ? earlier?.precision : undefined;
  const target = options.precision ?? kept?.target;
  if (target === undefined) {
    if (options.maxEvents === undefined) return { events };
    refuse('--max-events caps a run with --precision.', 'Add --precision, or use --events for a fixed number.');
  }
  if (!(target > 0 && target < 1)) refuse(`The precision must be between 0 and 100 %, not ${100 * target} %.`);
  const maxEvents = options.maxEvents ?? kept?.maxEvents ?? Math.max(DEFAULT_MAX_EVENTS, events);
  if (!Number.isSafeInteger(maxEvents) || maxEvents < 1)
    refuse(`The cap on events must be a whole number, not ${maxEvents}.`);
  if (asked !== undefined && asked > maxEvents) refuse(`--events ${asked} is more than --max-events ${maxEvents}.`);
  return { events: Math.min(events, maxEvents), precision: { target, maxEvents } };
}
