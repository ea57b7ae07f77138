import type { Reading } from '../api/metric.js';

/** Maps the values of an object, and leaves out those that are or become undefined. */
export function mapValues<From, To>(
  object: { readonly [key: string]: From | undefined },
  map: (value: From, key: string) => To | undefined,
): Record<string, To> {
  return Object.fromEntries(
    Object.entries(object).flatMap(([key, value]) => {
      const mapped = value === undefined ? undefined : map(value, key);
      return mapped === undefined ? [] : [[key, mapped]];
    }),
  );
}

/** One reading of several. */
export function readEach<T>(readings: { readonly [key: string]: Reading<T> }): Reading<Record<string, T>> {
  return () => mapValues(readings, (read) => read());
}
