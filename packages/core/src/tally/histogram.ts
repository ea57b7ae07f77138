import type { Histogram, Statistics } from '../api/metric.js';
import { roundedSum } from './exact-sum.js';
import type { Bins } from './summary.js';

const PERCENTAGES = [0.1, 1, 5, 10, 25, 50, 75, 90, 95, 99, 99.9];

const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

/** Reads counted values. A quantile is right to a bin's width; the moments and extremes do not use the bins. */
export function readBins(bins: Bins, binWidth: number, unit: string): Histogram {
  const { first, counts, below, above } = bins;
  const [min, max] = [bins.min ?? NaN, bins.max ?? NaN];
  const finite = counts.reduce((sum, count) => sum + count, 0);
  const count = finite + below + above;

  function quantile(share: number): number {
    if (count === 0) return NaN;
    let rank = share * count - below;
    if (below > 0 && rank <= 0) return -Infinity;
    if (above > 0 && (rank > finite || finite === 0)) return Infinity;
    let bin = 0;
    while (bin < counts.length - 1 && rank > counts[bin]!) rank -= counts[bin++]!;
    const [low, high] = [Math.max(min, (first + bin) * binWidth), Math.min(max, (first + bin + 1) * binWidth)];
    return Math.min(max, Math.max(min, low + ((high - low) * rank) / counts[bin]!));
  }

  function statistics(): Statistics {
    const mean = min === max ? min : roundedSum(bins.sum) / finite;
    const variance = min === max ? 0 : (roundedSum(bins.sumOfSquares) - finite * mean ** 2) / (finite - 1);
    return {
      unit,
      mean: finiteOrNull(mean),
      sd: finiteOrNull(Math.sqrt(Math.max(0, variance))),
      min: bins.min,
      max: bins.max,
      percentiles: Object.fromEntries(PERCENTAGES.map((percent) => [percent, finiteOrNull(quantile(percent / 100))])),
      ...(count > finite ? { infinite: count - finite } : {}),
    };
  }

  return { count, quantile, statistics };
}
