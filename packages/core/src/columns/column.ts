import type { Bounds, Column, Graph, Operand, Table } from '../api/column.js';
import { toDb } from '../math/decibels.js';
import { abs, applyEitherWay, exponential, logarithm, negated, over, plus, times } from './arithmetic.js';
import { factsOf } from './facts.js';
import { atMost, choose, extreme, lessThan } from './selection.js';
import { gather, largest, repeat, sum, take, tile } from './slots.js';
import type { Store } from './store.js';
import { lookUp } from './table.js';
import { constant, keyOf, widthOf, type Elementwise, type Term } from './term.js';

/** A graph as its columns see it. */
export interface Home extends Graph {
  readonly store: Store;
}

const DB_PER_NEPER = 10 / Math.LN10;
const OCTAVES_PER_DB = Math.log2(10) / 10;

/** A constant in place of a term whose node is lost in rounding, as in `x + 1e20`. */
function collapsed(term: Term): Term {
  const { node, scale, offset } = term;
  if (!node || node.facts.maybeNaN) return term;
  const end = node.facts.min * scale + offset;
  return end === node.facts.max * scale + offset ? constant(end) : term;
}

/** The one implementation of {@link Column}. */
export class TermColumn implements Column {
  readonly term: Term;
  readonly width: number;
  readonly constant: number | undefined;

  /**
   * @param quotient - What was divided by which constant to give this column. `term` multiplies by the reciprocal,
   * which can leave 49 / 49 just short of 1, so the operations that would notice divide after all.
   */
  constructor(
    readonly graph: Home,
    term: Term,
    private readonly quotient?: readonly [dividend: Term, divisor: Term],
  ) {
    this.term = collapsed(term);
    this.width = widthOf(this.term);
    this.constant = this.term.node ? undefined : this.term.offset;
  }

  static of(graph: Home, value: Operand): TermColumn {
    if (typeof value === 'number') return new TermColumn(graph, constant(value));
    if (value instanceof TermColumn && value.graph === graph) return value;
    throw new TypeError(
      `Expected a number or a column of this graph, not ${value === undefined ? value : typeof value}.`,
    );
  }

  get id(): number {
    return this.graph.store.numberOf(`column ${(this.quotient ?? [this.term]).map(keyOf).join('/')}`);
  }

  get bounds(): Bounds {
    const { min, max, tight } = factsOf(this.term);
    return { min, max, tight };
  }

  plus(other: Operand): Column {
    return this.combine(plus, other);
  }
  minus(other: Operand): Column {
    return this.wrap(plus(this.store, this.term, negated(this.termOf(other))));
  }
  times(other: Operand): Column {
    return this.combine(times, other);
  }
  over(other: Operand): Column {
    const divisor = this.termOf(other);
    const rounded = this.term.node && !divisor.node && !Number.isInteger(Math.log2(Math.abs(divisor.offset)));
    return new TermColumn(this.graph, over(this.store, this.term, divisor), rounded ? [this.term, divisor] : undefined);
  }
  min(other: Operand): Column {
    return this.wrap(extreme(this.store, 'lesser', this.term, this.termOf(other)));
  }
  max(other: Operand): Column {
    return this.wrap(extreme(this.store, 'greater', this.term, this.termOf(other)));
  }
  clamp(low: Operand, high: Operand): Column {
    return this.max(low).min(high);
  }
  negated(): Column {
    return this.wrap(negated(this.term));
  }
  abs(): Column {
    return this.wrap(abs(this.store, this.term));
  }
  floor(): Column {
    return this.apply('roundDown', this.exact());
  }
  squared(): Column {
    return this.times(this);
  }
  sqrt(): Column {
    return this.apply('root');
  }
  pow(exponent: Operand): Column {
    const power = this.graph.of(exponent);
    if (power.constant === 0 || this.constant === 1) return this.graph.of(1);
    if (power.constant === 1) return this;
    if (power.constant === 2) return this.squared();
    if (power.constant === 0.5) return this.sqrt();
    if (this.constant !== undefined && power.constant !== undefined)
      return this.graph.of(this.constant ** power.constant);
    const ln = this.ln();
    const product = ln.times(power);
    if (!factsOf(this.termOf(product)).maybeNaN) return product.exp();
    // 0 to the power of 0, and 1 to any power, are 1.
    return power.equals(0).or(ln.equals(0)).choose(1, product.exp());
  }

  ln(): Column {
    return this.logarithm(1, Math.log);
  }
  log10(): Column {
    return this.logarithm(Math.LOG10E, Math.log10);
  }
  toDb(): Column {
    return this.logarithm(DB_PER_NEPER, toDb);
  }
  exp(): Column {
    return this.wrap(exponential(this.store, this.term, Math.LOG2E, Math.exp));
  }
  fromDb(): Column {
    return this.wrap(exponential(this.store, this.term, OCTAVES_PER_DB, (levelDb) => 10 ** (levelDb / 10)));
  }

  sinDeg(): Column {
    return this.apply('sinDeg');
  }
  cosDeg(): Column {
    return this.apply('cosDeg');
  }
  atan2Deg(x: Operand): Column {
    return this.wrap(this.store.apply('atan2Deg', [this.term, this.termOf(x)]));
  }
  wrapDeg(): Column {
    const { min, max } = factsOf(this.term);
    return min >= -180 && max < 180 ? this : this.apply('wrapDeg');
  }
  inverseNormal(): Column {
    return this.apply('inverseNormal');
  }
  lookUp(table: Table): Column {
    return this.wrap(lookUp(this.store, this.term, table));
  }

  lessThan(other: Operand): Column {
    return this.compare(lessThan, other);
  }
  atMost(other: Operand): Column {
    return this.compare(atMost, other);
  }
  greaterThan(other: Operand): Column {
    return this.graph.of(other).lessThan(this);
  }
  atLeast(other: Operand): Column {
    return this.graph.of(other).atMost(this);
  }
  equals(other: Operand): Column {
    return this.compare((store, a, b) => applyEitherWay(store, 'equals', a, b), other);
  }
  and(other: Operand): Column {
    return this.min(other);
  }
  or(other: Operand): Column {
    return this.max(other);
  }
  not(): Column {
    return this.choose(0, 1);
  }
  choose(whenTrue: Operand, whenFalse: Operand): Column {
    return this.wrap(choose(this.store, this.term, this.termOf(whenTrue), this.termOf(whenFalse)));
  }

  gather(slots: readonly number[]): Column {
    return this.wrap(gather(this.store, this.term, slots));
  }
  take(slots: Column): Column {
    return this.combine(take, slots);
  }
  repeat(times: number): Column {
    return this.wrap(repeat(this.store, this.term, times));
  }
  tile(times: number): Column {
    return this.wrap(tile(this.store, this.term, times));
  }
  sum(size: number): Column {
    return this.wrap(sum(this.store, this.term, size));
  }
  largest(size: number): Column {
    return this.wrap(largest(this.store, this.term, size));
  }

  private get store(): Store {
    return this.graph.store;
  }
  private wrap(term: Term): Column {
    return new TermColumn(this.graph, term);
  }
  private termOf(operand: Operand): Term {
    return typeof operand === 'number' ? constant(operand) : TermColumn.of(this.graph, operand).term;
  }
  private exact(): Term {
    return this.quotient ? this.store.apply('over', this.quotient) : this.term;
  }
  private apply(op: Elementwise, term = this.term): Column {
    return this.wrap(this.store.apply(op, [term]));
  }
  private combine(operation: (store: Store, a: Term, b: Term) => Term, other: Operand): Column {
    return this.wrap(operation(this.store, this.term, this.termOf(other)));
  }
  private compare(relation: (store: Store, a: Term, b: Term) => Term, other: Operand): Column {
    return this.wrap(relation(this.store, this.exact(), TermColumn.of(this.graph, other).exact()));
  }
  private logarithm(unit: number, ofNumber: (x: number) => number): Column {
    return this.constant === undefined
      ? this.wrap(logarithm(this.store, this.exact(), unit))
      : this.graph.of(ofNumber(this.constant));
  }
}
