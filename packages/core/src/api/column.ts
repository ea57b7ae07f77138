import type { Distribution } from './distribution.js';

/** What arithmetic on a {@link Column} accepts. */
export type Operand = Column | number;

/** The fields of `T`, each as a column. */
export type Columns<T> = { readonly [Field in keyof T]: Column };

/** What is known of a column's values before any event is drawn. */
export interface Bounds {
  readonly min: number;
  readonly max: number;
  /** True when values really come arbitrarily close to both ends, false when the ends only enclose them. */
  readonly tight: boolean;
}

/** A function through points of rising `x`: straight between them, level beyond the ends. Equal `x` make a step. */
export interface Table {
  readonly x: readonly number[];
  readonly y: readonly number[];
}

/**
 * A quantity that has `width` values in every event, such as the distance of each of nine interferers.
 *
 * A column is a recipe, not data. Its methods describe further columns, and the engine later computes those that a
 * result needs, many events at a time, in SIMD kernels. Equal recipes are computed once, across all cases of a study,
 * and what is constant is worked out before the run. Operands have the same width, or width 1, which stands for every
 * slot. Conditions are columns of 0 and 1.
 */
export interface Column {
  /** Equal for equal recipes in one graph. */
  readonly id: number;
  readonly width: number;
  /** The value, when it is the same in every event and slot. Such a column has width 1. */
  readonly constant: number | undefined;
  readonly bounds: Bounds;
  readonly graph: Graph;

  plus(other: Operand): Column;
  minus(other: Operand): Column;
  times(other: Operand): Column;
  over(other: Operand): Column;
  min(other: Operand): Column;
  max(other: Operand): Column;
  clamp(low: Operand, high: Operand): Column;
  negated(): Column;
  abs(): Column;
  floor(): Column;
  squared(): Column;
  sqrt(): Column;
  /** For values that are not negative. */
  pow(exponent: Operand): Column;

  ln(): Column;
  log10(): Column;
  exp(): Column;
  /** `10 log10 x`. Zero gives minus infinity. */
  toDb(): Column;
  /** `10^(x/10)`. Minus infinity gives zero. */
  fromDb(): Column;

  sinDeg(): Column;
  cosDeg(): Column;
  /** The angle of the point (`x`, this), from -180 to 180 degrees. */
  atan2Deg(x: Operand): Column;
  /** The same angle, from -180 up to but not including 180 degrees. */
  wrapDeg(): Column;
  /** The standard normal value that is not exceeded with this probability. */
  inverseNormal(): Column;
  lookUp(table: Table): Column;

  lessThan(other: Operand): Column;
  atMost(other: Operand): Column;
  greaterThan(other: Operand): Column;
  atLeast(other: Operand): Column;
  equals(other: Operand): Column;
  and(other: Operand): Column;
  or(other: Operand): Column;
  not(): Column;
  /** Picks by this condition. The side that is not picked may hold anything, NaN included. */
  choose(whenTrue: Operand, whenFalse: Operand): Column;

  /** Slot `i` of the result is slot `slots[i]` of this column. A column of width 1 stays as it is. */
  gather(slots: readonly number[]): Column;
  /** As {@link Column.gather}, with slot numbers that differ from event to event. */
  take(slots: Column): Column;
  /** `a b` becomes `a a a b b b`. A column of width 1 stays as it is. */
  repeat(times: number): Column;
  /** `a b` becomes `a b a b a b`. A column of width 1 stays as it is. */
  tile(times: number): Column;
  /** Adds each run of `size` neighbouring slots. A column of width 1 counts as `size` equal values. */
  sum(size: number): Column;
  /** The largest of each run of `size` neighbouring slots. */
  largest(size: number): Column;
}

/** The events that a {@link Stage} is asked to compute. */
export interface Batch {
  /** Counted from 0. */
  readonly firstEvent: number;
  readonly events: number;
}

/** A step written as a loop of one's own, for what column arithmetic cannot say. */
export interface Stage {
  /** Stages with the same key (by `===`), inputs and widths are taken to be the same, and computed once. */
  readonly key: unknown;
  readonly inputs: readonly Column[];
  /** The width of each output. */
  readonly widths: readonly number[];
  /** What is known of each output, if anything. */
  readonly bounds?: readonly Bounds[];
  /**
   * Fills the outputs from the inputs alone. Slot `s` of event `e` is at `e * width + s`, in inputs and outputs alike,
   * each by its own width. The arrays may be longer than the batch needs, and are reused between calls.
   */
  compute(inputs: readonly Float64Array[], outputs: readonly Float64Array[], batch: Batch): void;
}

/** Where columns come from. */
export interface Graph {
  /** A number as a column; a column as it is. */
  of(value: Operand): Column;
  /** One value a slot, the same in every event. */
  list(values: readonly number[]): Column;
  /** The event's number, counted from 0. */
  eventNumber(): Column;
  /**
   * Random values that depend only on the seed, `place`, the event and the slot. Every distribution transforms the
   * same uniform numbers, so changing it leaves the draws paired.
   */
  draw(place: string, distribution: Distribution, width: number): Column;
  /** The outputs of a stage of one's own. */
  stage(stage: Stage): Column[];
}
