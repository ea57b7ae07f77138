/** Interval arithmetic. Rounding keeps order, so ends worked out as the kernels work enclose the kernels' values. */
import type { Facts, Term } from './term.js';

/** The source of whatever differs from slot to slot by design, such as a list. */
export const SLOTS = 1n;

/** Wider than the relative error of any kernel. */
const KERNEL_ERROR = 2e-11;

export function enclosed(min: number, max: number, maybeNaN: boolean): Facts {
  return { min, max, maybeNaN, tight: false, dense: false, sources: 0n };
}

export const UNKNOWN = enclosed(-Infinity, Infinity, true);

/** The same kind of values, between other ends. */
export function moved({ maybeNaN, tight, dense, sources }: Facts, min: number, max: number): Facts {
  return { min, max, maybeNaN, tight, dense, sources };
}

export function loose({ min, max, maybeNaN }: Facts): Facts {
  return enclosed(min, max, maybeNaN);
}

export function factsOf({ node, scale, offset }: Term): Facts {
  if (!node) {
    if (Number.isNaN(offset)) return UNKNOWN;
    return { min: offset, max: offset, maybeNaN: false, tight: true, dense: true, sources: 0n };
  }
  const [a, b] = [node.facts.min * scale + offset, node.facts.max * scale + offset];
  return scale > 0 ? moved(node.facts, a, b) : moved(node.facts, b, a);
}

export function factsOfValues(values: Float64Array): Facts {
  let [min, max, maybeNaN] = [Infinity, -Infinity, false];
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
    if (Number.isNaN(value)) maybeNaN = true;
  }
  return min > max ? UNKNOWN : { min, max, maybeNaN, tight: !maybeNaN, dense: false, sources: SLOTS };
}

export function isUnbounded({ min, max }: Facts): boolean {
  return min === -Infinity || max === Infinity;
}

export function isFinite(facts: Facts): boolean {
  return !facts.maybeNaN && !isUnbounded(facts);
}

export function reachesZero({ min, max }: Facts): boolean {
  return min <= 0 && max >= 0;
}

/** For a function that rises or falls in each argument while the other stays put. */
export function corners(f: (a: number, b: number) => number, a: Facts, b: Facts, undefinedInside = false): Facts {
  let [min, max, maybeNaN] = [Infinity, -Infinity, undefinedInside || a.maybeNaN || b.maybeNaN];
  for (const value of [f(a.min, b.min), f(a.min, b.max), f(a.max, b.min), f(a.max, b.max)]) {
    if (value < min) min = value + 0;
    if (value > max) max = value + 0;
    if (Number.isNaN(value)) maybeNaN = true;
  }
  if (min > max) return UNKNOWN;
  const tight = a.tight && b.tight && (a.sources & b.sources) === 0n && !maybeNaN;
  if (!tight) return enclosed(min, max, maybeNaN);
  return { min, max, maybeNaN, tight, dense: a.dense && b.dense, sources: a.sources | b.sources };
}

/** For a function that rises from `first` to `last` and is NaN outside. */
export function rising(f: (x: number) => number, x: Facts, first = -Infinity, last = Infinity): Facts {
  if (x.max < first || x.min > last) return UNKNOWN;
  const [min, max] = [f(Math.max(x.min, first)), f(Math.min(x.max, last))];
  return x.min < first || x.max > last ? enclosed(min, max, true) : moved(x, min, max);
}

/** Makes room for a kernel's error. Zeros and infinities stay, as the kernels get them exactly. */
export function padded(facts: Facts): Facts {
  const { min, max } = facts;
  return moved(facts, min * (1 - Math.sign(min) * KERNEL_ERROR), max * (1 + Math.sign(max) * KERNEL_ERROR));
}
