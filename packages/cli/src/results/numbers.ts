import type { Estimate } from '@guardband/core';
import type { MetricValue } from '@guardband/core/internal';
import type { Cell } from './grid.js';

/** Stands for a figure that no event bears on. */
const NO_VALUE = 'n/a';

const MOST_DECIMALS = 8;

/** With a fixed number of decimals, and no sign on a zero. */
export function fixed(value: number | null | undefined, decimals: number): string {
  if (value === null || value === undefined) return NO_VALUE;
  return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
}

/** The decimals of a percentage at which the narrowest of these intervals still shows. */
function percentDecimals(estimates: readonly (Estimate | undefined)[]): number {
  const widths = estimates.map((estimate) => (estimate?.interval ? estimate.interval[1] - estimate.interval[0] : 0));
  const narrowest = widths.reduce((least, width) => (width > 0 ? Math.min(least, 100 * width) : least), Infinity);
  return Math.min(MOST_DECIMALS, Math.max(1, Math.ceil(-Math.log10(narrowest / 1.5))));
}

/** Shows any of these estimates in per cent with its interval, all to the same decimals. `signed` suits differences. */
export function percentCells(
  estimates: readonly (Estimate | undefined)[],
  { signed = false } = {},
): (estimate: Estimate | undefined) => Cell | undefined {
  const decimals = percentDecimals(estimates);
  const show = (share: number): string => {
    const text = fixed(100 * share, decimals);
    return signed && Number(text) > 0 ? `+${text}` : text;
  };
  return (estimate) => {
    if (!estimate) return undefined;
    const { value, interval } = estimate;
    if (value === null) return [NO_VALUE];
    const between = signed || (interval && interval[0] < 0) ? ' to ' : '–';
    return [`${show(value)}${signed ? '' : '%'}`, interval ? `(${interval.map(show).join(between)})` : ''];
  };
}

/** A number of unknown scale, to four figures unless it is whole. */
export function rounded(value: MetricValue | undefined): string {
  if (value === null || value === undefined) return NO_VALUE;
  if (typeof value === 'object') return value.map(rounded).join(', ');
  if (typeof value !== 'number' || Number.isInteger(value)) return String(value);
  return String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}
