import type { Estimate, Json } from '@guardband/core';

/** Stands for a figure that no event bears on. */
export const NO_VALUE = 'n/a';

const MOST_DECIMALS = 8;

/** With a fixed number of decimals, and no sign on a zero. */
export function fixed(value: number | null | undefined, decimals: number): string {
  if (value === null || value === undefined) return NO_VALUE;
  return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
}

/** The decimals of a percentage at which the narrowest of these intervals still shows. */
export function percentDecimals(estimates: readonly Estimate[]): number {
  const widths = estimates.flatMap(({ interval }) => (interval ? [100 * (interval[1] - interval[0])] : []));
  const narrowest = widths.reduce((least, width) => (width > 0 ? Math.min(least, width) : least), Infinity);
  return Math.min(MOST_DECIMALS, Math.max(1, Math.ceil(-Math.log10(narrowest / 1.5))));
}

/** An estimate in per cent, as its value and its interval, which a table lines up separately. */
export function percentParts({ value, interval }: Estimate, decimals: number, signed = false): [string, string] {
  const show = (share: number): string => {
    const text = fixed(100 * share, decimals);
    return signed && Number(text) > 0 ? `+${text}` : text;
  };
  if (value === null) return [NO_VALUE, ''];
  const between = signed || (interval && interval[0] < 0) ? ' to ' : '–';
  return [`${show(value)}${signed ? '' : '%'}`, interval ? `(${interval.map(show).join(between)})` : ''];
}

/** A number of unknown scale, to four figures unless it is whole. */
export function rounded(value: Json | undefined): string {
  if (value === null || value === undefined) return NO_VALUE;
  if (typeof value === 'object') return JSON.stringify(value);
  if (typeof value !== 'number' || Number.isInteger(value)) return String(value);
  return String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}
