import type { Table } from '../api/column.js';

/** The index of the last entry of the rising `values` that is at most `x`, or -1. */
export function lastAtMost(values: ArrayLike<number>, x: number): number {
  let low = -1;
  let high = values.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (values[middle]! <= x) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A table's value at `at`. On a step it is the value to the right. */
export function lookUp({ x, y }: Table, at: number): number {
  if (Number.isNaN(at)) return NaN;
  const i = lastAtMost(x, at);
  if (i < 0) return y[0]!;
  if (i === x.length - 1) return y[i]!;
  return y[i]! + ((y[i + 1]! - y[i]!) * (at - x[i]!)) / (x[i + 1]! - x[i]!);
}
