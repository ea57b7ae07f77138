/** Estimates with 95 % intervals. Events are the independent samples, whatever number of receivers each holds. */
import type { Column } from '../api/column.js';
import type { Estimate, Reading } from '../api/metric.js';

/** The sums from which estimates are made. Columns have width 1. */
export interface Sums {
  /** Known only while results are being read. */
  readonly events: number;
  total(column: Column): Reading<number>;
  totalOfProduct(a: Column, b: Column): Reading<number>;
}

/** How many of an event's receivers are harmed, and how many count. Only one that counts can be harmed. */
export interface Count {
  readonly harmed: Column;
  readonly eligible: Column;
  /** True when there is one receiver, so that both are 0 or 1. */
  readonly single: boolean;
}

const Z_95 = 1.959963984540054;

export const NO_ESTIMATE: Estimate = { value: null, interval: null };

/** Wilson's score interval, which stays sound at 0 and 1. */
function wilson(share: number, samples: number): [number, number] {
  const weight = Z_95 ** 2 / samples;
  const centre = (share + weight / 2) / (1 + weight);
  const half = Math.sqrt(weight * share * (1 - share) + weight ** 2 / 4) / (1 + weight);
  return [share === 0 ? 0 : centre - half, share === 1 ? 1 : centre + half];
}

/** Σ (x − r y)(u − s v) over the events, for any r and s. */
function crossResidual(products: readonly Reading<number>[]): (r: number, s: number) => number {
  const [xu, xv, yu, yv] = products;
  return (r, s) => xu!() - s * xv!() - r * yu!() + r * s * yv!();
}

function productsOf(sums: Sums, first: readonly Column[], second: readonly Column[]): Reading<number>[] {
  return first.flatMap((a) => second.map((b) => sums.totalOfProduct(a, b)));
}

/** For 0 and 1 with `harmed` ≤ `eligible`, most products are one of the factors and need no sum of their own. */
function countProducts(sums: Sums, a: Count, b: Count): Reading<number>[] {
  if (!a.single || !b.single || a.eligible.id !== b.eligible.id) {
    return productsOf(sums, [a.harmed, a.eligible], [b.harmed, b.eligible]);
  }
  const both = a.harmed.id === b.harmed.id ? sums.total(a.harmed) : sums.totalOfProduct(a.harmed, b.harmed);
  return [both, sums.total(a.harmed), sums.total(b.harmed), sums.total(a.eligible)];
}

/** One total over another, with the delta method's interval. */
export function ratio(sums: Sums, numerator: Column, denominator: Column): Reading<Estimate> {
  const [above, below] = [sums.total(numerator), sums.total(denominator)];
  const residual = crossResidual(productsOf(sums, [numerator, denominator], [numerator, denominator]));
  return () => {
    if (below() === 0) return NO_ESTIMATE;
    const [value, { events }] = [above() / below(), sums];
    if (events < 2) return { value, interval: null };
    const half = (Z_95 * Math.sqrt((Math.max(0, residual(value, value)) * events) / (events - 1))) / Math.abs(below());
    return { value, interval: [value - half, value + half] };
  };
}

/**
 * The share of eligible receivers that are harmed. Receivers of one event are not independent, so their number is
 * replaced by the one that gives the variance seen between events (Korn and Graubard's effective sample size).
 */
export function probability(sums: Sums, count: Count): Reading<Estimate> {
  const [harmed, eligible] = [sums.total(count.harmed), sums.total(count.eligible)];
  const products = countProducts(sums, count, count);
  const residual = crossResidual(products);
  return () => {
    const all = eligible();
    if (all === 0) return NO_ESTIMATE;
    const value = harmed() / all;
    if (count.single) return { value, interval: wilson(value, all) };
    const squares = residual(value, value);
    // With no spread to go by, take it that the receivers of an event all fare alike.
    const samples = squares > 0 ? (value * (1 - value) * all ** 2) / squares : all ** 2 / products[3]!();
    return { value, interval: wilson(value, Math.min(all, samples)) };
  };
}

/** One probability less another over the same events, whose shared draws cancel in the interval. */
export function difference(sums: Sums, a: Count, b: Count): Reading<Estimate> {
  const totals = [a.harmed, a.eligible, b.harmed, b.eligible].map((column) => sums.total(column));
  const residualOf = (x: Count, y: Count): ReturnType<typeof crossResidual> => crossResidual(countProducts(sums, x, y));
  const [aa, ab, bb] = [residualOf(a, a), residualOf(a, b), residualOf(b, b)];
  const same = a.harmed.id === b.harmed.id && a.eligible.id === b.eligible.id;
  return () => {
    const [harmedA, allA, harmedB, allB] = totals.map((total) => total()) as [number, number, number, number];
    if (allA === 0 || allB === 0) return NO_ESTIMATE;
    if (same) return { value: 0, interval: [0, 0] };
    const [p, q] = [harmedA / allA, harmedB / allB];
    const variance = aa(p, p) / allA ** 2 - (2 * ab(p, q)) / (allA * allB) + bb(q, q) / allB ** 2;
    // Two more events that differ keep the interval sound when few or none were seen to (Bonett and Price, 2012).
    const half = Z_95 * Math.sqrt(Math.max(0, variance) + 2 / (allA * allB));
    return { value: p - q, interval: [Math.max(-1, p - q - half), Math.min(1, p - q + half)] };
  };
}
