import type { Column, Graph } from '../api/column.js';
import type { Draws } from '../api/distribution.js';
import { distributionOf } from '../columns/distributions.js';
import { quantile } from '../columns/laws.js';
import { inside, pick, randomOf, type Span } from './random.js';

/** The first rows mix the ends of all spans, and the others lie inside them. */
export const ROWS = { atEnds: 96, all: 192 } as const;

/** As far as the uniform numbers of a run reach. */
const UNIFORM: Span = [2 ** -53, 1 - 2 ** -53];

/** Inputs to try, one row an event. Each field is made when it is first asked for, the same for the same seed. */
export class Rows {
  /** The rows in use, by their number among all. */
  kept: readonly number[] = Array.from({ length: ROWS.all }, (_, row) => row);
  readonly #values = new Map<string, readonly number[]>();
  readonly #columns = new Map<string, Column>();

  constructor(
    private readonly graph: Graph,
    private readonly seed: number,
    private readonly place: string,
  ) {}

  /** What has been asked for, by name. */
  get columns(): ReadonlyMap<string, Column> {
    return this.#columns;
  }

  /** One value for all rows. */
  constant(name: string, span: Span): number {
    const value = inside(randomOf(this.seed, `${this.place} ${name}`), span);
    this.#columns.set(name, this.graph.of(value));
    return value;
  }

  /** `marks` are tried as often as each end. */
  field(name: string, span: Span, marks: readonly number[] = []): Column {
    const ends = [...span, ...marks.filter((mark) => mark > span[0] && mark < span[1])];
    return this.#feed(name, (row, random) =>
      row < ROWS.atEnds && random() < 0.75 ? pick(random, ends) : inside(random, span),
    );
  }

  flag(name: string): Column {
    return this.#feed(name, (_, random) => Math.round(random()));
  }

  draw(name: string, law: Draws[string]): Column {
    const label = `draws.${name}`;
    const uniform = this.#feed(label, (row, random) =>
      row < ROWS.atEnds && random() < 0.5 ? pick(random, [...UNIFORM, 0.5]) : random(),
    );
    const column = quantile(uniform, distributionOf(law));
    this.#columns.set(label, column);
    return column;
  }

  /** The values come by way of the event's number, so that they take the way of a run and are not folded. */
  #feed(name: string, valueOf: (row: number, random: () => number) => number): Column {
    const random = randomOf(this.seed, `${this.place} ${name}`);
    if (!this.#values.has(name)) {
      this.#values.set(
        name,
        Array.from({ length: ROWS.all }, (_, row) => valueOf(row, random)),
      );
    }
    const values = this.kept.map((row) => this.#values.get(name)![row]!);
    const [column] = this.graph.stage({
      key: values,
      inputs: [this.graph.eventNumber()],
      widths: [1],
      bounds: [{ min: Math.min(...values), max: Math.max(...values), tight: false }],
      compute: (_, [output], { firstEvent, events }) => output!.set(values.slice(firstEvent, firstEvent + events)),
    });
    this.#columns.set(name, column!);
    return column!;
  }
}
