import type { Estimate } from '../api/metric.js';
import type { Criterion } from '../api/radio.js';
import { BLOCK_EVENTS } from '../columns/program.js';
import type { Warning } from '../errors.js';
import type { CaseResult, VictimResult } from '../result/result.js';

/** Asks a run to go on until its intervals are tight enough. */
export interface Precision {
  /** The most that the half-width of an interval may be, as a share of its estimate. */
  readonly target: number;
  /** The run stops here even if the target is not met. */
  readonly maxEvents: number;
}

/** The cap on events when none is given. */
export const DEFAULT_MAX_EVENTS = 100_000_000;

const ROUND_GROWTH = 1.25;

/**
 * The event count at which the intervals are looked at next. The counts follow from the first alone, so a run stops
 * at the same one on any number of threads and however often it is resumed.
 */
export function nextRound(events: number, { maxEvents }: Precision): number {
  return Math.min(maxEvents, Math.ceil((events * ROUND_GROWTH) / BLOCK_EVENTS) * BLOCK_EVENTS);
}

/** The probability by the first criterion or, for a victim without criteria, its own estimates. */
function headlines({ probability, estimates = {} }: VictimResult): Estimate[] {
  const [criterion] = Object.keys(probability) as Criterion[];
  const first = criterion && probability[criterion]?.all;
  return first ? [first] : Object.values(estimates);
}

function relativeHalfWidth({ value, interval }: Estimate): number {
  if (value === null || interval === null) return Infinity;
  const halfWidth = (interval[1] - interval[0]) / 2;
  return halfWidth === 0 ? 0 : halfWidth / Math.abs(value);
}

/** One headline figure, and the half-width of its interval as a share of it. */
export interface Looseness {
  readonly share: number;
  readonly victim: string;
  readonly of: CaseResult;
}

/** The headline figures that miss the target, the loosest first. */
export function tooLoose(cases: readonly CaseResult[], { target }: Precision): Looseness[] {
  return cases
    .flatMap((of) =>
      Object.entries(of.victims).flatMap(([victim, result]) =>
        headlines(result).map((estimate) => ({ share: relativeHalfWidth(estimate), victim, of })),
      ),
    )
    .filter(({ share }) => share > target)
    .sort((a, b) => (a.share === b.share ? 0 : b.share - a.share));
}

/** How many events the loosest figure needs, since a half-width falls with the square root of their number. */
export function eventsNeeded(events: number, { share }: Looseness, { target }: Precision): number {
  return Math.ceil(events * (share / target) ** 2);
}

const percent = (share: number): string => `${Number((100 * share).toPrecision(3))} %`;

/** Says that the cap stopped the run, and what more events would do. */
export function capWarning(events: number, loose: readonly Looseness[], precision: Precision): Warning {
  const worst = loose[0]!;
  const point = Object.entries(worst.of.sweep).map(([path, value]) => `, ${path} = ${value}`);
  const where = `${worst.victim} (variant ${worst.of.variant}${point.join('')})`;
  const known = Number.isFinite(worst.share);
  const count = loose.length === 1 ? '1 figure is' : `${loose.length} figures are`;
  return {
    code: 'precision-not-reached',
    message:
      `After ${events} events, the cap, ${count} not yet within ${percent(precision.target)}. ` +
      `The loosest is for ${where}: ${known ? percent(worst.share) : 'no such event has occurred'}.`,
    hint: known
      ? `Raise --max-events; about ${Number(eventsNeeded(events, worst, precision).toPrecision(2))} would do.`
      : 'An estimate of zero has no relative precision. The upper end of its interval still holds.',
  };
}
