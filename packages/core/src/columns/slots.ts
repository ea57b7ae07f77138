/** Operations across slots. They work on the bare node, and hand its scale and offset on. */
import { keepsOffsetInside, negated, scaled, shifted } from './arithmetic.js';
import { enclosed, loose, SLOTS } from './facts.js';
import type { Store } from './store.js';
import { constant, keyOf, plain, valueAt, varies, type Node, type Term } from './term.js';

export function checkCount(what: string, count: number): void {
  if (!Number.isInteger(count) || count < 1)
    throw new RangeError(`${what} must be a whole number from 1 up, not ${count}.`);
}

/** `inner` with the scale and offset of `outer`. */
function dressed(store: Store, inner: Term, outer: Term): Term {
  return shifted(store, scaled(store, inner, outer.scale), outer.offset);
}

function isSlot(slot: number, { width }: Node): boolean {
  return Number.isInteger(slot) && slot >= 0 && slot < width;
}

function gatherNode(store: Store, node: Node, key: string, width: number, slotOf: (index: number) => number): Term {
  return store.once(`gather ${node.id} ${key}`, () => {
    const { values, facts } = node;
    if (values) return store.list(width, (index) => values[slotOf(index)]!);
    const data = new Uint32Array(width).map((_, index) => slotOf(index));
    // The slots that reach the ends may be left out.
    const kept = (facts.sources & SLOTS) === 0n ? facts : loose(facts);
    return store.term({ op: 'gather', width, operands: [plain(node)], facts: kept, data });
  });
}

export function gather(store: Store, term: Term, slots: readonly number[]): Term {
  const { node } = term;
  if (!node || node.width === 1) return term;
  checkCount('The number of slots to gather', slots.length);
  const data = new Uint32Array(slots.length);
  let unchanged = slots.length === node.width;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index]!;
    if (!isSlot(slot, node)) throw new RangeError(`A column of width ${node.width} has no slot ${slot}.`);
    data[index] = slot;
    if (slot !== index) unchanged = false;
  }
  if (unchanged) return term;
  return dressed(
    store,
    gatherNode(store, node, `${store.numberOfContent(data)}`, data.length, (i) => data[i]!),
    term,
  );
}

export function take(store: Store, term: Term, slots: Term): Term {
  const { node } = term;
  if (!node || node.width === 1) return term;
  const width = slots.node?.width ?? 1;
  if (!varies(slots))
    return gather(
      store,
      term,
      Array.from({ length: width }, (_, index) => valueAt(slots, index)),
    );
  const taken = store.once(`take ${node.id} ${keyOf(slots)}`, () => {
    const facts = enclosed(node.facts.min, node.facts.max, true);
    return store.term({ op: 'take', width, operands: [plain(node), slots], facts, size: node.width });
  });
  return dressed(store, taken, term);
}

export function repeat(store: Store, term: Term, times: number): Term {
  checkCount('The number of repeats', times);
  const { node } = term;
  if (!node || node.width === 1 || times === 1) return term;
  if (varies(term)) return store.repeat(term, times);
  const repeated = gatherNode(store, node, `repeat ${times}`, node.width * times, (index) => Math.floor(index / times));
  return dressed(store, repeated, term);
}

export function tile(store: Store, term: Term, times: number): Term {
  checkCount('The number of tiles', times);
  const { node } = term;
  if (!node || node.width === 1 || times === 1) return term;
  return dressed(
    store,
    gatherNode(store, node, `tile ${times}`, node.width * times, (i) => i % node.width),
    term,
  );
}

/** Folds from the left, as the kernels do. */
function foldRun(op: 'sum' | 'largest', size: number, valueOf: (index: number) => number): number {
  let result = valueOf(0);
  for (let index = 1; index < size; index++) {
    result = op === 'sum' ? result + valueOf(index) : Math.max(result, valueOf(index));
  }
  return result;
}

function reduce(store: Store, op: 'sum' | 'largest', term: Term, size: number): Term {
  const { node, offset } = term;
  if (!node) return constant(foldRun(op, size, () => offset));
  if (node.width % size !== 0) throw new RangeError(`A column of width ${node.width} has no runs of ${size} slots.`);
  return store.once(`${op} ${node.id} ${size}`, () => {
    const { values, facts } = node;
    const width = node.width / size;
    if (values) return store.list(width, (run) => foldRun(op, size, (index) => values[run * size + index]!));
    const [min, max] = [foldRun(op, size, () => facts.min), foldRun(op, size, () => facts.max)];
    const maybeNaN = facts.maybeNaN || (op === 'sum' && min === -Infinity && max === Infinity);
    return store.term({ op, width, operands: [plain(node)], facts: enclosed(min, max, maybeNaN), size });
  });
}

export function sum(store: Store, term: Term, size: number): Term {
  checkCount('The size of a run', size);
  if (!term.node || term.node.width === 1 || size === 1) return scaled(store, term, size);
  if (keepsOffsetInside(term, term)) return reduce(store, 'sum', store.settled(term), size);
  return dressed(store, reduce(store, 'sum', plain(term.node), size), { ...term, offset: term.offset * size });
}

export function largest(store: Store, term: Term, size: number): Term {
  checkCount('The size of a run', size);
  if (!term.node || term.node.width === 1 || size === 1) return term;
  const rising = term.scale > 0 ? plain(term.node) : store.settled(negated(plain(term.node)));
  return dressed(store, reduce(store, 'largest', rising, size), { ...term, scale: Math.abs(term.scale) });
}
