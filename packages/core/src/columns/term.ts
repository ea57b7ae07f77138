import type { Bounds, Stage } from '../api/column.js';

/** What is known of some values. `min` and `max` enclose those that are not NaN. */
export interface Facts extends Bounds {
  readonly maybeNaN: boolean;
  /** True when the values are tight and leave no gap between the ends. */
  readonly dense: boolean;
  /** For tight values, one bit for each thing that they vary with. Values without a common bit are independent. */
  readonly sources: bigint;
}

/** The kernels that work value by value. */
export type Elementwise =
  | 'copy'
  | 'magnitude'
  | 'roundDown'
  | 'square'
  | 'root'
  | 'clamp'
  | 'ln'
  | 'exp2'
  | 'sinDeg'
  | 'cosDeg'
  | 'wrapDeg'
  | 'inverseNormal'
  | 'plus'
  | 'times'
  | 'over'
  | 'lesser'
  | 'greater'
  | 'atan2Deg'
  | 'lessThan'
  | 'atMost'
  | 'equals'
  | 'choose';

export type Kernel =
  Elementwise | 'lookUp' | 'gather' | 'take' | 'repeat' | 'sum' | 'largest' | 'uniform' | 'eventNumber' | 'guard';

/** What a kernel is told besides its operands. */
export interface Settings {
  readonly low?: number;
  readonly high?: number;
  readonly size?: number;
  readonly data?: ArrayBufferView;
}

/** One call of a stage, which fills all its outputs. */
export interface StageCall {
  readonly stage: Stage;
  readonly outputs: readonly Node[];
}

export interface Recipe extends Settings {
  readonly op: Kernel | 'list' | 'stage';
  readonly width: number;
  readonly operands: readonly Term[];
  readonly facts: Facts;
  /** A list's values. Whatever does not vary from event to event is a list or a constant. */
  readonly values?: Float64Array;
  readonly call?: StageCall;
  readonly fail?: (value: number, event: number) => never;
}

/** Values that take up memory. */
export interface Node extends Recipe {
  readonly id: number;
}

/**
 * `scale · node + offset`, or the constant `offset` if there is no node. Kernels apply the two numbers as they read, so
 * they cost no pass over memory, and columns that differ only in them share the node. With a node, both are finite and
 * the scale is not zero.
 */
export interface Term {
  readonly node: Node | undefined;
  readonly scale: number;
  readonly offset: number;
}

export function constant(value: number): Term {
  // Adding zero turns -0 into 0, as the kernels do.
  return { node: undefined, scale: 0, offset: value + 0 };
}

export function plain(node: Node): Term {
  return { node, scale: 1, offset: 0 };
}

export function isPlain({ scale, offset }: Term): boolean {
  return scale === 1 && offset === 0;
}

export function widthOf({ node }: Term): number {
  return node?.width ?? 1;
}

export function varies({ node }: Term): boolean {
  return node !== undefined && node.values === undefined;
}

/** The value in a slot of a term that does not vary. */
export function valueAt({ node, scale, offset }: Term, slot: number): number {
  return node ? node.values![slot]! * scale + offset : offset;
}

export function keyOf(term: Term): string {
  if (!term.node) return `=${term.offset}`;
  return isPlain(term) ? `${term.node.id}` : `${term.node.id}*${term.scale}+${term.offset}`;
}
