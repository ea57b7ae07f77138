import type { Table } from '../api/column.js';
import { fromDb } from '../math/decibels.js';
import { lastAtMost, lookUp } from '../math/table.js';

const NEPERS_PER_DB = Math.LN10 / 10;

/** A power per MHz against offset that is straight in dB between points, and its exact integral. */
export class Density {
  readonly offsetsMHz: Float64Array;
  readonly fromMHz: number;
  readonly toMHz: number;
  /** At the start of each piece. */
  readonly #levels: Float64Array;
  /** Of each piece, in nepers per MHz. */
  readonly #slopes: Float64Array;
  /**
   * The pieces' powers as the leaves of a tree of sums. A difference of running sums would lose a level that lies
   * 150 dB below the carrier.
   */
  readonly #tree: Float64Array;

  /** `y` is in dB. A piece of minus infinity at both ends holds no power. */
  constructor({ x, y }: Table) {
    const pieces = x.length - 1;
    this.offsetsMHz = Float64Array.from(x);
    this.fromMHz = x[0]!;
    this.toMHz = x[pieces]!;
    this.#levels = Float64Array.from(y, fromDb);
    this.#slopes = Float64Array.from({ length: pieces }, (_, i) =>
      y[i] === y[i + 1] || x[i] === x[i + 1] ? 0 : (NEPERS_PER_DB * (y[i + 1]! - y[i]!)) / (x[i + 1]! - x[i]!),
    );
    this.#tree = new Float64Array(2 * pieces);
    for (let i = 0; i < pieces; i++) this.#tree[pieces + i] = this.#within(i, x[i]!, x[i + 1]!);
    for (let i = pieces - 1; i > 0; i--) this.#tree[i] = this.#tree[2 * i]! + this.#tree[2 * i + 1]!;
  }

  /** The level of a piece, if it is level. */
  flatLevel(piece: number): number | undefined {
    return this.#slopes[piece] === 0 ? this.#levels[piece] : undefined;
  }

  /** The power between two offsets. Beyond its ends the density keeps its end levels. */
  integral(fromMHz: number, toMHz: number): number {
    const offsets = this.offsetsMHz;
    const first = lastAtMost(offsets, fromMHz);
    const last = lastAtMost(offsets, toMHz);
    if (first === last) return this.#within(first, fromMHz, toMHz);
    const ends = this.#within(first, fromMHz, offsets[first + 1]!) + this.#within(last, offsets[last]!, toMHz);
    return ends + this.#ofPieces(first + 1, last);
  }

  #within(piece: number, fromMHz: number, toMHz: number): number {
    if (piece < 0) return this.#levels[0]! * (toMHz - fromMHz);
    const slope = piece < this.#slopes.length ? this.#slopes[piece]! : 0;
    if (slope === 0) return this.#levels[piece]! * (toMHz - fromMHz);
    const intoMHz = fromMHz - this.offsetsMHz[piece]!;
    const level = this.#levels[piece]! * (intoMHz === 0 ? 1 : Math.exp(slope * intoMHz));
    return (level * Math.expm1(slope * (toMHz - fromMHz))) / slope;
  }

  #ofPieces(from: number, before: number): number {
    let sum = 0;
    for (let low = from + this.#slopes.length, high = before + this.#slopes.length; low < high; low >>= 1, high >>= 1) {
      if (low & 1) sum += this.#tree[low++]!;
      if (high & 1) sum += this.#tree[--high]!;
    }
    return sum;
  }
}

/** Levels in dB with no power between two offsets. On a step at either, the level outside is the one that counts. */
export function notched(levels: Table, lowMHz: number, highMHz: number): Table {
  const { x, y } = levels;
  const points = x.map((offsetMHz, i) => [offsetMHz, y[i]!] as const);
  const kept = [
    ...points.filter(([offsetMHz]) => offsetMHz < lowMHz),
    [lowMHz, y[x.indexOf(lowMHz)] ?? lookUp(levels, lowMHz)],
    [lowMHz, -Infinity],
    [highMHz, -Infinity],
    [highMHz, lookUp(levels, highMHz)],
    ...points.filter(([offsetMHz]) => offsetMHz > highMHz),
  ];
  return { x: kept.map(([offsetMHz]) => offsetMHz), y: kept.map(([, levelDb]) => levelDb) };
}
