import { inverseNormal } from '../math/normal.js';
import { numeral } from '../wording.js';

/** How often a right sample is rejected. A hundred tests together then stay below 1 %. */
const LEVEL = 1e-4;
/** With fewer, the limits below are too rough. */
const FEWEST = { samples: 50, expectedInBin: 5 };

/** Throws unless independent samples fit a continuous distribution function, by Kolmogorov and Smirnov's test at 1e-4. */
export function expectLaw(samples: ArrayLike<number>, cdf: (value: number) => number): void {
  const sorted = Float64Array.from(samples).sort();
  const n = sorted.length;
  if (n < FEWEST.samples) throw new RangeError(`The test needs ${FEWEST.samples} samples or more, but has ${n}.`);
  if (sorted.includes(NaN)) throw new RangeError('A sample is NaN.');
  const gap = sorted.reduce((most, value, i) => {
    const share = cdf(value);
    return Math.max(most, share - i / n, (i + 1) / n - share);
  }, 0);
  const limit = Math.sqrt(-Math.log(LEVEL / 2) / (2 * n));
  if (gap < limit) return;
  throw new Error(`The samples lie up to ${numeral(gap)} from the law; chance explains up to ${numeral(limit)}.`);
}

/** Throws unless counts fit these shares, which add up to 1, by Pearson's chi-square test at 1e-4. */
export function expectShares(counts: readonly number[], shares: readonly number[]): void {
  const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
  if (counts.length !== shares.length || shares.length < 2 || !(Math.abs(sum(shares) - 1) < 1e-6)) {
    throw new RangeError('The test needs two or more counts, and a share for each, which add up to 1.');
  }
  const total = sum(counts);
  const expected = shares.map((share) => share * total);
  if (!expected.every((count) => count >= FEWEST.expectedInBin)) {
    throw new RangeError(`Each count must be expected to reach ${FEWEST.expectedInBin}. Join the smallest shares.`);
  }
  const chiSquare = sum(expected.map((count, i) => (counts[i]! - count) ** 2 / count));
  // Wilson and Hilferty's quantile.
  const freedom = counts.length - 1;
  const variance = 2 / (9 * freedom);
  const limit = freedom * (1 - variance + inverseNormal(1 - LEVEL) * Math.sqrt(variance)) ** 3;
  if (chiSquare < limit) return;
  throw new Error(`The counts give a chi-square of ${numeral(chiSquare)}; chance explains up to ${numeral(limit)}.`);
}
