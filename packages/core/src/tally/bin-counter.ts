import type { Batch, Column } from '../api/column.js';
import { endsBlock, type Counter } from './counters.js';
import { addExactly } from './exact-sum.js';
import type { Bins } from './summary.js';

/** Bins are numbered up to this either side of zero, which bounds a summary's size. */
export const MAX_BIN = 200_000;

/** Room made on each side when the bins grow, so that they seldom have to. */
const SPARE_BINS = 512;

/** Stops the run for a value that no bin holds: NaN, or one too far from zero. */
export type Unbinnable = (value: number, event: number) => never;

/** Counts a column's values in bins, where a second column holds. */
export class BinCounter implements Counter<Bins> {
  readonly inputs: readonly Column[];
  readonly #binsPerUnit: number;
  readonly #unbinnable: Unbinnable;
  #first = 0;
  #counts = new Float64Array(0);
  /** Min, max, and the block's sum and sum of squares. */
  readonly #running = Float64Array.of(Infinity, -Infinity, 0, 0);
  #rest = BinCounter.#empty();
  #picked = new Float64Array(0);

  constructor(column: Column, where: Column | undefined, binWidth: number, unbinnable: Unbinnable) {
    this.inputs = where ? [column, where] : [column];
    this.#binsPerUnit = 1 / binWidth;
    this.#unbinnable = unbinnable;
  }

  static #empty(): Pick<Bins, 'below' | 'above' | 'sum' | 'sumOfSquares'> {
    return { below: 0, above: 0, sum: [], sumOfSquares: [] };
  }

  consume([values, where]: readonly Float64Array[], batch: Batch): void {
    const { width } = this.inputs[0]!;
    if (where) this.#countWhere(values!, where, batch);
    else this.#count(values!, batch.events * width, (i) => batch.firstEvent + Math.floor(i / width));
    if (endsBlock(batch)) this.#close();
  }

  take(): Bins {
    this.#close();
    const [min, max] = [this.#running[0]!, this.#running[1]!];
    const rest = this.#rest;
    this.#rest = BinCounter.#empty();
    if (min > max) return { first: 0, counts: [], min: null, max: null, ...rest };
    const [first, last] = [Math.floor(min * this.#binsPerUnit), Math.floor(max * this.#binsPerUnit)];
    const counts = Array.from(this.#counts.subarray(first - this.#first, last + 1 - this.#first));
    this.#counts.fill(0);
    this.#running.set([Infinity, -Infinity]);
    // Adding 0 turns -0, which JSON would not keep, into 0.
    return { first: first + 0, counts, min: min + 0, max: max + 0, ...rest };
  }

  #countWhere(values: Float64Array, where: Float64Array, { firstEvent, events }: Batch): void {
    const [valueWidth, whereWidth] = [this.inputs[0]!.width, this.inputs[1]!.width];
    const width = Math.max(valueWidth, whereWidth);
    if (this.#picked.length < events * width) this.#picked = new Float64Array(events * width);
    const picked = this.#picked;
    const pick = (upTo: number): number => {
      let count = 0;
      for (let event = 0, i = 0; event < upTo; event++) {
        for (const end = i + width; i < end; i++) {
          if (where[whereWidth === 1 ? event : i] !== 0) picked[count++] = values[valueWidth === 1 ? event : i]!;
        }
      }
      return count;
    };
    const eventOf = (index: number): number => {
      let event = 0;
      while (pick(event + 1) <= index) event++;
      return firstEvent + event;
    };
    this.#count(picked, pick(events), eventOf);
  }

  #count(values: Float64Array, count: number, eventOf: (index: number) => number): void {
    for (let i = this.#countInBins(values, 0, count); i < count; i = this.#countInBins(values, i, count)) {
      const value = values[i]!;
      const bin = Math.floor(value * this.#binsPerUnit);
      if (Math.abs(bin) <= MAX_BIN) this.#makeRoom(bin);
      else if (Math.abs(value) !== Infinity) this.#unbinnable(value, eventOf(i));
      else this.#rest[values[i++]! < 0 ? 'below' : 'above']++;
    }
  }

  /** The hot loop. It stops at the first value that has no bin yet, and gives its index. */
  #countInBins(values: Float64Array, from: number, count: number): number {
    const counts = this.#counts;
    const first = this.#first;
    const binsPerUnit = this.#binsPerUnit;
    const running = this.#running;
    let min = running[0]!;
    let max = running[1]!;
    let sum = running[2]!;
    let sumOfSquares = running[3]!;
    let i = from;
    for (; i < count; i++) {
      const value = values[i]!;
      const bin = Math.floor(value * binsPerUnit) - first;
      if (!(bin >= 0 && bin < counts.length)) break;
      counts[bin | 0]!++;
      if (value < min) min = value;
      if (value > max) max = value;
      sum += value;
      sumOfSquares += value * value;
    }
    running[0] = min;
    running[1] = max;
    running[2] = sum;
    running[3] = sumOfSquares;
    return i;
  }

  #makeRoom(bin: number): void {
    const old = this.#counts;
    if (old.length === 0) this.#first = bin;
    const first = Math.max(-MAX_BIN, Math.min(this.#first, bin - SPARE_BINS));
    const end = Math.min(MAX_BIN + 1, Math.max(this.#first + old.length, bin + SPARE_BINS));
    this.#counts = new Float64Array(end - first);
    this.#counts.set(old, this.#first - first);
    this.#first = first;
  }

  #close(): void {
    addExactly(this.#rest.sum, this.#running[2]!);
    addExactly(this.#rest.sumOfSquares, this.#running[3]!);
    this.#running.fill(0, 2);
  }
}
