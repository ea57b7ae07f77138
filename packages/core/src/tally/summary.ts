import { addExactly } from './exact-sum.js';

/** The values of one column, counted in bins of a fixed width. */
export interface Bins {
  /** The number of the first bin; bin `k` starts at `k` bin widths. */
  first: number;
  counts: number[];
  /** Of the finite values; `null` while there is none. */
  min: number | null;
  max: number | null;
  /** How many values were minus and plus infinity. */
  below: number;
  above: number;
  sum: number[];
  sumOfSquares: number[];
}

/** The largest value of a column, and the first event that has it. */
export type Peak = { readonly value: number; readonly event: number } | null;

/** All that is kept of some events. It survives JSON unchanged, and does not grow with their number. */
export interface Summary {
  events: number;
  /** Each as the parts of an exact sum. */
  totals: number[][];
  bins: Bins[];
  peaks: Peak[];
}

/** The higher peak; of two equal ones, the earlier. */
function higherPeak(a: Peak, b: Peak): Peak {
  if (!a || !b) return a ?? b;
  return b.value > a.value || (b.value === a.value && b.event < a.event) ? b : a;
}

function addParts(into: number[], parts: readonly number[]): void {
  for (const part of parts) addExactly(into, part);
}

function addBins(into: Bins, from: Bins): void {
  into.below += from.below;
  into.above += from.above;
  if (from.min === null || from.max === null) return;
  if (into.min === null) into.first = from.first;
  into.min = Math.min(into.min ?? Infinity, from.min);
  into.max = Math.max(into.max ?? -Infinity, from.max);
  addParts(into.sum, from.sum);
  addParts(into.sumOfSquares, from.sumOfSquares);
  if (from.first < into.first) {
    into.counts = new Array<number>(into.first - from.first).fill(0).concat(into.counts);
    into.first = from.first;
  }
  const shift = from.first - into.first;
  while (into.counts.length < shift + from.counts.length) into.counts.push(0);
  from.counts.forEach((count, i) => (into.counts[shift + i]! += count));
}

/**
 * Adds `from` to `into`, which must come from the same study, and returns `into`; without one, a copy of `from`.
 * The result that is read from a merged summary does not depend on the order or grouping of the merges.
 */
export function mergeSummary(into: Summary | undefined, from: Summary): Summary {
  if (!into) return structuredClone(from);
  into.events += from.events;
  from.totals.forEach((parts, i) => addParts(into.totals[i]!, parts));
  from.bins.forEach((bins, i) => addBins(into.bins[i]!, bins));
  into.peaks = into.peaks.map((peak, i) => higherPeak(peak, from.peaks[i]!));
  return into;
}
