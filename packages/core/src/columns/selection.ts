/** Comparisons, and the operations that pick one of two values. What the bounds decide is never computed. */
import { applyEitherWay, negated, scaled, shifted, withoutOffset } from './arithmetic.js';
import { factsOf } from './facts.js';
import { commonWidth, type Store } from './store.js';
import { constant, isPlain, keyOf, type Term } from './term.js';

const [FALSE, TRUE] = [constant(0), constant(1)];

/** The largest number below `x`. */
export function justBelow(x: number): number {
  if (x === 0) return -Number.MIN_VALUE;
  const number = Float64Array.of(x);
  new BigInt64Array(number.buffer)[0]! += x > 0 ? -1n : 1n;
  return number[0]!;
}

/** Picks between what is left of `a` and `b` without their common offset or factor. No value changes by it. */
function pickInside(store: Store, a: Term, b: Term, pick: (a: Term, b: Term) => Term): Term {
  const { offset } = a;
  const factor = Math.abs(a.scale || b.scale);
  if (factor === 0 || offset !== b.offset) return pick(a, b);
  const common = !a.node || !b.node || Math.abs(b.scale) === factor ? factor : 1;
  const inner = (term: Term): Term => ({ ...withoutOffset(term), scale: term.scale / common });
  return shifted(store, scaled(store, pick(inner(a), inner(b)), common), offset);
}

/** `a` where `x` is at most `limit`, otherwise `b`. */
function chooseByLimit(store: Store, x: Term, limit: number, a: Term, b: Term): Term {
  commonWidth([x, a, b]);
  const { min, max, maybeNaN } = factsOf(x);
  if (!x.node) return x.offset <= limit ? a : b;
  if (max <= limit && !maybeNaN) return a;
  if (!(min <= limit) || (a.node === b.node && keyOf(a) === keyOf(b))) return b;
  return pickInside(store, a, b, (first, second) => store.apply('choose', [x, first, second], { high: limit }));
}

export function choose(store: Store, condition: Term, whenTrue: Term, whenFalse: Term): Term {
  const { node, scale, offset } = condition;
  if (node?.op === 'choose' && !node.operands[1]!.node && !node.operands[2]!.node) {
    // The condition is itself a choice between numbers, so its test can pick directly.
    const side = (index: number): Term => (node.operands[index]!.offset * scale + offset === 0 ? whenFalse : whenTrue);
    return chooseByLimit(store, node.operands[0]!, node.high!, side(1), side(2));
  }
  const size = factsOf(condition).min >= 0 ? condition : store.apply('magnitude', [condition]);
  return chooseByLimit(store, size, 0, whenFalse, whenTrue);
}

export function atMost(store: Store, a: Term, b: Term): Term {
  if (!b.node) return chooseByLimit(store, a, b.offset, TRUE, FALSE);
  return a.node ? store.apply('atMost', [a, b]) : atMost(store, negated(b), negated(a));
}

export function lessThan(store: Store, a: Term, b: Term): Term {
  if (!b.node) return b.offset > -Infinity ? atMost(store, a, constant(justBelow(b.offset))) : FALSE;
  return a.node ? store.apply('lessThan', [a, b]) : lessThan(store, negated(b), negated(a));
}

/** Whether `a` is the lesser of the two wherever either is a number, and NaN wherever `b` is. */
function alwaysBelow(a: Term, b: Term): boolean {
  const upper = factsOf(b);
  return factsOf(a).max <= upper.min && !upper.maybeNaN;
}

function clamp(store: Store, x: Term, low: number, high: number): Term {
  const { node } = x;
  if (node?.op !== 'clamp' || !isPlain(x)) return store.apply('clamp', [x], { low, high });
  return store.apply('clamp', node.operands, { low: Math.max(low, node.low!), high: Math.min(high, node.high!) });
}

export function extreme(store: Store, op: 'lesser' | 'greater', a: Term, b: Term): Term {
  commonWidth([a, b]);
  const below = op === 'lesser' ? alwaysBelow : (x: Term, y: Term) => alwaysBelow(negated(x), negated(y));
  if (below(a, b)) return a;
  if (below(b, a)) return b;
  return pickInside(store, a, b, (first, second) => {
    const [x, { node, offset: limit }] = first.node ? [first, second] : [second, first];
    const { min, max } = factsOf(x);
    if (node || !x.node || !(limit > min && limit < max)) return applyEitherWay(store, op, first, second);
    return op === 'lesser' ? clamp(store, x, -Infinity, limit) : clamp(store, x, limit, Infinity);
  });
}
