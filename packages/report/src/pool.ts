/** A list in which equal values are kept once. */
export class Pool<T> {
  readonly values: T[] = [];
  readonly #places = new Map<string, number>();

  /** The value's place in the list. */
  add(value: T): number {
    const key = JSON.stringify(value);
    if (!this.#places.has(key)) this.#places.set(key, this.values.push(value) - 1);
    return this.#places.get(key)!;
  }
}
