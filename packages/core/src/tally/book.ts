import type { Column } from '../api/column.js';
import type { Estimate, Histogram, HistogramOptions, Reading, Tally } from '../api/metric.js';
import type { Sink } from '../columns/program.js';
import { GuardbandError, ModelError } from '../errors.js';
import { BinCounter, MAX_BIN } from './bin-counter.js';
import { GroupCounter, PeakCounter, TotalCounter, type Blame, type Counter } from './counters.js';
import { probability, ratio, type Sums } from './estimates.js';
import { roundedSum } from './exact-sum.js';
import { readBins } from './histogram.js';
import type { Summary } from './summary.js';

const DEFAULT_BIN_WIDTH = 0.1;

/** A model that asks for sums. */
interface Asker {
  attempt<T>(work: () => T): T;
  fail(what: string, event: number): never;
}

/** Keeps the list of all that the cases of a study ask to have summed, each thing once, and reads it back. */
export class Book implements Tally, Sums {
  /** In the order asked for, which is also the order in which their columns are ready. */
  readonly sinks: Sink[] = [];
  readonly #totals: Counter<number[][]>[] = [];
  readonly #bins: BinCounter[] = [];
  readonly #peaks: PeakCounter[] = [];
  readonly #places = new Map<string, number>();
  #totalCount = 0;
  #open: Summary | undefined;
  #asker: Asker | undefined;

  /** Whatever `ask` asks for is put in this model's name, should a value turn out not to be a number. */
  inNameOf<T>(asker: Asker, ask: () => T): T {
    const before = this.#asker;
    this.#asker = asker;
    try {
      return asker.attempt(ask);
    } finally {
      this.#asker = before;
    }
  }

  get events(): number {
    return this.#summary.events;
  }

  total(column: Column): Reading<number> {
    const { constant } = column;
    if (constant !== undefined) return () => constant * this.events;
    return this.#total(`${column.id}`, () => new TotalCounter([column], this.#blame()));
  }

  totalOfProduct(a: Column, b: Column): Reading<number> {
    if (a.constant !== undefined || b.constant !== undefined) return this.total(a.times(b));
    return this.#total([a.id, b.id].sort().join('*'), () => new TotalCounter([a, b], this.#blame()));
  }

  /** A total for each of `groups` groups, to which the slots belong in turn. */
  totalsByGroup(column: Column, groups: number): Reading<number[]> {
    const first = this.#place(`${column.id}/${groups}`, () =>
      this.#addTotals(new GroupCounter(column, groups), groups),
    );
    return () => this.#summary.totals.slice(first, first + groups).map(roundedSum);
  }

  ratio(numerator: Column, denominator: Column): Reading<Estimate> {
    if (numerator.width > 1 || denominator.width > 1) throw new Error('ratio takes columns of width 1; use sum.');
    return ratio(this, numerator, denominator);
  }

  share(part: Column, whole: Column): Reading<Estimate> {
    if (part.width > 1 || whole.width > 1) throw new Error('share takes columns of width 1; use sum.');
    return probability(this, { harmed: part, eligible: whole, single: false });
  }

  histogram(column: Column, { unit, binWidth = DEFAULT_BIN_WIDTH, where }: HistogramOptions): Reading<Histogram> {
    if (!(binWidth > 0)) throw new Error(`binWidth must be above 0, not ${binWidth}.`);
    const blame = this.#blame();
    const condition = where?.constant === 1 ? undefined : where;
    const unbinnable = (value: number, event: number): never =>
      blame(
        Number.isNaN(value) ? 'gave NaN' : `gave ${value}, beyond the ±${MAX_BIN * binWidth} that its binWidth allows,`,
        event,
      );
    const place = this.#place(`bins ${column.id} ${condition?.id} ${binWidth}`, () =>
      this.#add(this.#bins, new BinCounter(column, condition, binWidth, unbinnable)),
    );
    return () => readBins(this.#summary.bins[place]!, binWidth, unit);
  }

  /** The first event in which a column of width 1 is at its largest. */
  peakEvent(column: Column): Reading<number | null> {
    const place = this.#place(`peak ${column.id}`, () => this.#add(this.#peaks, new PeakCounter(column)));
    return () => this.#summary.peaks[place]?.event ?? null;
  }

  /** What the sinks have gathered since the last call. */
  take(events: number): Summary {
    return {
      events,
      totals: this.#totals.flatMap((counter) => counter.take()),
      bins: this.#bins.map((counter) => counter.take()),
      peaks: this.#peaks.map((counter) => counter.take()),
    };
  }

  /** Lets readings see `summary` while `read` runs. */
  reading<T>(summary: Summary, read: () => T): T {
    if (summary.totals.length !== this.#totalCount || summary.bins.length !== this.#bins.length) {
      throw new GuardbandError('The saved sums do not fit this study.');
    }
    this.#open = summary;
    try {
      return read();
    } finally {
      this.#open = undefined;
    }
  }

  get #summary(): Summary {
    if (!this.#open) throw new Error('A reading was called before the events were in.');
    return this.#open;
  }

  #total(key: string, make: () => TotalCounter): Reading<number> {
    const place = this.#place(key, () => this.#addTotals(make(), 1));
    return () => roundedSum(this.#summary.totals[place]!);
  }

  #blame(): Blame {
    const asker = this.#asker;
    return (what, event) => {
      asker?.fail(what, event);
      throw new ModelError(`A model ${what} in event ${event}.`);
    };
  }

  #addTotals(counter: Counter<number[][]>, count: number): number {
    this.#add(this.#totals, counter);
    this.#totalCount += count;
    return this.#totalCount - count;
  }

  #add<C extends Sink>(list: C[], counter: C): number {
    this.sinks.push(counter);
    return list.push(counter) - 1;
  }

  #place(key: string, add: () => number): number {
    if (!this.#places.has(key)) this.#places.set(key, add());
    return this.#places.get(key)!;
  }
}
