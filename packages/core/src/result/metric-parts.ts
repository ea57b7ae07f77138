import type { Json, Statistics } from '../api/metric.js';

/** A single value, or a list of numbers such as an interval. */
export type MetricValue = number | string | boolean | null | readonly number[];

type Named<Part> = [path: string, part: Part][];

function isStatistics(value: unknown): value is Statistics {
  const { unit, percentiles, mean } = (value ?? {}) as Partial<Statistics>;
  return typeof unit === 'string' && Boolean(percentiles) && (typeof mean === 'number' || mean === null);
}

function isValue(value: unknown): value is MetricValue {
  if (Array.isArray(value)) return value.every((item) => typeof item === 'number');
  return value === null || typeof value !== 'object';
}

/** A metric may give any JSON. For a table, this takes it apart into distributions and values, by dotted path. */
export function splitMetrics(metrics: { readonly [id: string]: Json } = {}): {
  distributions: Named<Statistics>;
  values: Named<MetricValue>;
} {
  const distributions: Named<Statistics> = [];
  const values: Named<MetricValue> = [];
  const sort = (path: string, part: unknown): void => {
    if (isStatistics(part)) distributions.push([path, part]);
    else if (isValue(part)) values.push([path, part ?? null]);
    else for (const [key, inner] of Object.entries(part as object)) sort(`${path}.${key}`, inner);
  };
  for (const [id, metric] of Object.entries(metrics)) sort(id, metric);
  return { distributions, values };
}
