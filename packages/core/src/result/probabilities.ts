import type { Column } from '../api/column.js';
import type { Estimate, Reading } from '../api/metric.js';
import type { Criterion, Mechanism } from '../api/radio.js';
import type { Verdict } from '../engine/verdict.js';
import { difference, probability, type Count, type Sums } from '../tally/estimates.js';
import { mapValues, readEach } from './readings.js';
import type { Probabilities } from './result.js';

/** A verdict's condition, counted over the receivers of each event. */
export function countOf({ columns: { receivers, eligible } }: Verdict, harmed: Column): Count {
  return { harmed: harmed.sum(receivers), eligible: eligible.sum(receivers), single: receivers === 1 };
}

function tallyEach(
  { harmed }: Verdict,
  tally: (harmed: Column, criterion: Criterion, mechanism: Mechanism) => Reading<Estimate> | undefined,
): Reading<Probabilities> {
  return readEach(
    mapValues(harmed, (mechanisms, criterion) =>
      readEach(
        mapValues(mechanisms, (column, mechanism) => tally(column, criterion as Criterion, mechanism as Mechanism)),
      ),
    ),
  );
}

export function tallyProbabilities(sums: Sums, verdict: Verdict): Reading<Probabilities> {
  return tallyEach(verdict, (harmed) => probability(sums, countOf(verdict, harmed)));
}

/** For each criterion and mechanism that both verdicts have. */
export function tallyDifferences(sums: Sums, verdict: Verdict, baseline: Verdict): Reading<Probabilities> {
  return tallyEach(verdict, (harmed, criterion, mechanism) => {
    const other = baseline.harmed[criterion]?.[mechanism];
    return other && difference(sums, countOf(verdict, harmed), countOf(baseline, other));
  });
}
