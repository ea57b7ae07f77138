/** The whole numbers from 0 up to but not including `length`. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, i) => i);
}

/** Each value once, in the order of first appearance. */
export function distinct<T>(values: readonly T[]): T[] {
  return [...new Set(values)];
}

/** The lowest and highest of the finite values; infinity and minus infinity when there are none. */
export function extent(values: readonly (number | null | undefined)[]): [low: number, high: number] {
  const finite = values.filter((value): value is number => Number.isFinite(value));
  return [finite.reduce((a, b) => Math.min(a, b), Infinity), finite.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** The first item that has the highest score. */
export function highest<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  return items.length === 0 ? undefined : items.reduce((best, item) => (score(item) > score(best) ? item : best));
}

/** At most `most` of the items, evenly spaced from the first to the last. */
export function spreadOut<T>(items: readonly T[], most: number): T[] {
  if (items.length <= most) return [...items];
  return range(most).map((i) => items[Math.round((i * (items.length - 1)) / Math.max(1, most - 1))]!);
}

/** The items by key, in the order of first appearance. */
export function groupBy<T, K>(items: readonly T[], keyOf: (item: T, index: number) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  items.forEach((item, index) => {
    const key = keyOf(item, index);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  });
  return groups;
}

/** The value of an object's own key. A victim may be called `constructor`. */
export function own<T>(object: { readonly [key: string]: T } | undefined, key: string): T | undefined {
  return object && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Rounded to so many decimals, and never minus zero, which JSON does not keep. */
export function round(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0;
}
