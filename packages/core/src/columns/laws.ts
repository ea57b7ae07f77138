/** Every law as its inverse distribution function, so that one uniform number gives one value. */
import type { Column, Table } from '../api/column.js';
import type { Distribution } from '../api/distribution.js';
import { normalCdf } from '../math/normal.js';
import { slopeWithin } from './table.js';

type Law<Name extends string> = Extract<Distribution, Record<Name, unknown>>[Name];

/** Keeps (0.3 - 0) / 0.1 from losing its last step. */
const GRID_TOLERANCE = 1e-9;
const RAYLEIGH_SCALE_PER_SD = 1 / Math.sqrt(2 - Math.PI / 2);

function between(u: Column, start: number, end: number): Column {
  return u.times(slopeWithin(start, end, 1)).plus(start);
}

function discrete(u: Column, { from, to, step, shift = 0 }: Law<'discrete'>): Column {
  const count = Math.max(1, Math.floor((to - from) / step + GRID_TOLERANCE) + (shift === 0 ? 1 : 0));
  const value = u
    .times(count)
    .floor()
    .times(step)
    .plus(from + shift);
  return Math.abs(value.bounds.max - to) <= GRID_TOLERANCE * step ? value.min(to) : value;
}

/** A standard normal value, confined to lie between `low` and `high`. */
function standardNormal(u: Column, low: number, high: number): Column {
  // Probabilities keep their digits only in the lower tail.
  if (low > 0) return standardNormal(u.negated().plus(1), -high, -low).negated();
  const [first, last] = [normalCdf(low), normalCdf(high)];
  if (last < 1e-290)
    throw new RangeError(`A normal law cannot be confined to ${-high} deviations or more from its mean.`);
  return between(u, first, last)
    .min(1 - Number.EPSILON / 2)
    .inverseNormal();
}

// The closing limits below only take up rounding.
function gaussian(u: Column, { mean, sd, min = -Infinity, max = Infinity }: Law<'gaussian'>): Column {
  if (sd === 0) return u.graph.of(mean);
  return standardNormal(u, (min - mean) / sd, (max - mean) / sd)
    .times(sd)
    .plus(mean)
    .clamp(min, max);
}

function logNormal(u: Column, { median, sigma, max = Infinity }: Law<'logNormal'>): Column {
  if (sigma === 0) return u.graph.of(median);
  return standardNormal(u, -Infinity, Math.log(max / median) / sigma)
    .times(sigma)
    .exp()
    .times(median)
    .min(max);
}

function rayleigh(u: Column, { min, sd, max = Infinity }: Law<'rayleigh'>): Column {
  if (sd === 0) return u.graph.of(min);
  const scale = sd * RAYLEIGH_SCALE_PER_SD;
  const kept = -Math.expm1(-0.5 * ((max - min) / scale) ** 2);
  return u.times(-kept).plus(1).ln().times(-2).sqrt().times(scale).plus(min).min(max);
}

function polarAngle(u: Column, maxDeg: number): Column {
  const sine = between(u, -1, 1).times(u.graph.of(maxDeg).sinDeg());
  return sine.atan2Deg(sine.squared().negated().plus(1).sqrt()).clamp(-maxDeg, maxDeg);
}

/** Each value holds from the probability before it up to its own. */
function steps(points: Law<'stair'>): Table {
  return {
    x: points.flatMap(([, cumulative], i) => [points[i - 1]?.[1] ?? 0, cumulative]),
    y: points.flatMap(([value]) => [value, value]),
  };
}

/** The value that `law` does not exceed with probability `u`. */
export function quantile(u: Column, law: Distribution): Column {
  if (typeof law === 'number') return u.graph.of(law);
  if ('uniform' in law) return between(u, ...law.uniform);
  if ('discrete' in law) return discrete(u, law.discrete);
  if ('choice' in law) return u.lookUp(steps(law.choice.map((value, i) => [value, (i + 1) / law.choice.length])));
  if ('gaussian' in law) return gaussian(u, law.gaussian);
  if ('rayleigh' in law) return rayleigh(u, law.rayleigh);
  if ('logNormal' in law) return logNormal(u, law.logNormal);
  if ('polarDistance' in law) return u.sqrt().times(law.polarDistance);
  if ('polarAngle' in law) return polarAngle(u, law.polarAngle);
  if ('cdf' in law)
    return u.lookUp({ x: law.cdf.map(([, cumulative]) => cumulative), y: law.cdf.map(([value]) => value) });
  return u.lookUp(steps(law.stair));
}
