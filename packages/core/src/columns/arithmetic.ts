/** Arithmetic that moves constant factors and terms outwards, so that the points of a sweep share their nodes. */
import { factsOf, isFinite } from './facts.js';
import type { Store } from './store.js';
import { constant, plain, type Elementwise, type Term } from './term.js';

/** A scale further from 1 than this factor is applied at once, lest a node overflow where its column does not. */
const WIDEST_SCALE = 1e60;
/** A larger offset is added where it was written, as moving it would cost the other terms their last digits. */
const LARGEST_MOVED_OFFSET = 1e5;

function isModerate(scale: number): boolean {
  return Math.abs(scale) <= WIDEST_SCALE && Math.abs(scale) >= 1 / WIDEST_SCALE;
}

export function withoutOffset({ node, scale }: Term): Term {
  return { node, scale, offset: 0 };
}

export function negated({ node, scale, offset }: Term): Term {
  return { node, scale: 0 - scale, offset: 0 - offset };
}

/** An operation whose operands may be swapped, in one order whichever way it was written. */
export function applyEitherWay(store: Store, op: Elementwise, a: Term, b: Term): Term {
  return store.apply(op, a.node && b.node && a.node.id > b.node.id ? [b, a] : [a, b]);
}

export function scaled(store: Store, term: Term, factor: number): Term {
  if (!term.node) return constant(term.offset * factor);
  if (factor === 0 && isFinite(factsOf(term))) return constant(0);
  const [scale, offset] = [term.scale * factor, term.offset * factor + 0];
  if (isModerate(scale) && Number.isFinite(offset)) return { node: term.node, scale, offset };
  return store.apply('times', [term, constant(factor)]);
}

export function shifted(store: Store, term: Term, by: number): Term {
  if (!term.node) return constant(term.offset + by);
  if (by === 0) return term;
  if (!Number.isFinite(term.offset + by)) return store.apply('plus', [term, constant(by)]);
  if (!keepsOffsetInside(term, constant(by))) return { node: term.node, scale: term.scale, offset: term.offset + by };
  const inner = store.settled(term);
  return { ...inner, offset: inner.offset + by };
}

/**
 * Whether `term` must be worked out before `other` is added. In `(1 - x) + tiny`, both parts are powers of one sign and
 * the first can cancel to nothing; `(tiny - x) + 1` would then lose what is left.
 */
export function keepsOffsetInside(term: Term, other: Term): boolean {
  const size = Math.abs(term.offset);
  if (size === 0) return false;
  if (size > LARGEST_MOVED_OFFSET) return true;
  const [own, added, nearZero] = [factsOf(term), factsOf(other), size / 1024];
  if (own.min >= 0 && added.min >= 0) return own.min + added.min < nearZero;
  return own.max <= 0 && added.max <= 0 && own.max + added.max > -nearZero;
}

export function plus(store: Store, a: Term, b: Term): Term {
  if (!b.node) return shifted(store, a, b.offset);
  if (!a.node) return shifted(store, b, a.offset);
  if (keepsOffsetInside(a, b) || keepsOffsetInside(b, a)) return applyEitherWay(store, 'plus', a, b);

  const offset = a.offset + b.offset;
  if (a.node === b.node && (a.scale * b.scale > 0 || isFinite(a.node.facts))) {
    return shifted(store, scaled(store, plain(a.node), a.scale + b.scale), offset);
  }
  const common = Math.abs(a.scale) === Math.abs(b.scale) ? Math.abs(a.scale) : 1;
  const part = ({ node, scale }: Term): Term => ({ node, scale: scale / common, offset: 0 });
  return shifted(store, scaled(store, applyEitherWay(store, 'plus', part(a), part(b)), common), offset);
}

/** A term as a constant factor and the rest. */
function factored(term: Term): [factor: number, rest: Term] {
  return term.node && term.offset === 0 ? [term.scale, plain(term.node)] : [1, term];
}

export function times(store: Store, a: Term, b: Term): Term {
  if (!b.node) return scaled(store, a, b.offset);
  if (!a.node) return scaled(store, b, a.offset);
  const [[aFactor, x], [bFactor, y]] = [factored(a), factored(b)];
  const same = x.node === y.node && x.scale === y.scale && x.offset === y.offset;
  return scaled(store, same ? store.apply('square', [x]) : applyEitherWay(store, 'times', x, y), aFactor * bFactor);
}

export function over(store: Store, a: Term, b: Term): Term {
  if (!b.node) return a.node && isModerate(b.offset) ? scaled(store, a, 1 / b.offset) : store.apply('over', [a, b]);
  const [aFactor, x] = !a.node && isModerate(a.offset) ? [a.offset, constant(1)] : factored(a);
  // The divisor keeps its sign, so that dividing by zero gives the infinity of the dividend's sign.
  const bFactor = Math.abs(factored(b)[0]);
  return scaled(store, store.apply('over', [x, { ...b, scale: b.scale / bFactor }]), aFactor / bFactor);
}

export function abs(store: Store, term: Term): Term {
  const { min, max } = factsOf(term);
  if (min >= 0) return term;
  if (max <= 0) return negated(term);
  const [factor, rest] = factored(term);
  return scaled(store, store.apply('magnitude', [rest]), Math.abs(factor));
}

/** `unit · ln x`. All logarithms of one node share one kernel. */
export function logarithm(store: Store, term: Term, unit: number): Term {
  const [factor, rest] = factored(term);
  const { min, max } = factsOf(term);
  // Values that start or end at 1 have a logarithm of one sign, which the sum of two rounded logarithms might not.
  const endsAtOne = Math.abs(min - 1) < 1e-6 || Math.abs(max - 1) < 1e-6;
  if (factor <= 0 || endsAtOne) return scaled(store, store.apply('ln', [term]), unit);
  return shifted(store, scaled(store, store.apply('ln', [rest]), unit), unit * Math.log(factor));
}

/** `2^(x · octaves)`. `exact` is the same function of one number. */
export function exponential(store: Store, term: Term, octaves: number, exact: (x: number) => number): Term {
  const factor = exact(term.offset);
  if (!term.node) return constant(factor);
  if (!isModerate(factor)) return store.apply('exp2', [scaled(store, term, octaves)]);
  return scaled(store, store.apply('exp2', [scaled(store, withoutOffset(term), octaves)]), factor);
}
