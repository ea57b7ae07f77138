/**
 * The sinks that fill a summary. Each adds its values in event order within a block and adds the blocks exactly, so
 * the sums do not depend on who computed which block.
 */
import type { Batch, Column } from '../api/column.js';
import { BLOCK_EVENTS, type Sink } from '../columns/program.js';
import { addExactly } from './exact-sum.js';
import type { Peak } from './summary.js';

/** A sink that hands over what it has gathered, and starts anew. */
export interface Counter<Gathered> extends Sink {
  take(): Gathered;
}

/** Stops the run for a value that cannot be counted. `what` completes "The model …". */
export type Blame = (what: string, event: number) => never;

export function endsBlock({ firstEvent, events }: Batch): boolean {
  return (firstEvent + events) % BLOCK_EVENTS === 0;
}

/** The sum of a column, or of the product of two of width 1. */
export class TotalCounter implements Counter<number[][]> {
  #block = 0;
  #parts: number[] = [];

  constructor(
    readonly inputs: readonly [Column] | readonly [Column, Column],
    private readonly blame: Blame,
  ) {}

  consume([values, factors]: readonly Float64Array[], batch: Batch): void {
    const count = batch.events * this.inputs[0].width;
    let sum = this.#block;
    if (factors) for (let i = 0; i < count; i++) sum += values![i]! * factors[i]!;
    else for (let i = 0; i < count; i++) sum += values![i]!;
    if (!Number.isFinite(sum)) {
      const i = values!.findIndex((value, at) => !Number.isFinite(value * (factors?.[at] ?? 1)));
      this.blame(`gave ${sum}`, batch.firstEvent + Math.floor(Math.max(0, i) / this.inputs[0].width));
    }
    this.#block = sum;
    if (endsBlock(batch)) this.#close();
  }

  take(): number[][] {
    this.#close();
    const parts = this.#parts;
    this.#parts = [];
    return [parts];
  }

  #close(): void {
    addExactly(this.#parts, this.#block);
    this.#block = 0;
  }
}

/** A sum for each of `groups` groups, to which the slots of a column belong in turn. */
export class GroupCounter implements Counter<number[][]> {
  readonly inputs: readonly [Column];
  readonly #block: Float64Array;
  #parts: number[][];

  constructor(column: Column, groups: number) {
    this.inputs = [column];
    this.#block = new Float64Array(groups);
    this.#parts = Array.from(this.#block, () => []);
  }

  consume([values]: readonly Float64Array[], batch: Batch): void {
    const [block, count] = [this.#block, batch.events * this.inputs[0].width];
    for (let i = 0; i < count;) for (let group = 0; group < block.length; group++) block[group]! += values![i++]!;
    if (endsBlock(batch)) this.#close();
  }

  take(): number[][] {
    this.#close();
    const parts = this.#parts;
    this.#parts = parts.map(() => []);
    return parts;
  }

  #close(): void {
    this.#parts.forEach((parts, group) => addExactly(parts, this.#block[group]!));
    this.#block.fill(0);
  }
}

/** The first event with the largest value of a column of width 1. Minus infinity is never a peak. */
export class PeakCounter implements Counter<Peak> {
  readonly inputs: readonly [Column];
  #value = -Infinity;
  #event = 0;

  constructor(column: Column) {
    this.inputs = [column];
  }

  consume([values]: readonly Float64Array[], { firstEvent, events }: Batch): void {
    let highest = this.#value;
    for (let i = 0; i < events; i++) {
      if (!(values![i]! > highest)) continue;
      highest = values![i]!;
      this.#event = firstEvent + i;
    }
    this.#value = highest;
  }

  take(): Peak {
    const value = Math.min(this.#value, Number.MAX_VALUE);
    this.#value = -Infinity;
    return value === -Infinity ? null : { value, event: this.#event };
  }
}
