import type { Bounds, Column, Operand, Stage } from '../api/column.js';
import type { Distribution } from '../api/distribution.js';
import { TermColumn, type Home } from './column.js';
import { compile } from './compile.js';
import { enclosed, factsOf, isFinite, UNKNOWN } from './facts.js';
import { quantile } from './laws.js';
import type { CompilingGraph, Program, Sink } from './program.js';
import { checkCount } from './slots.js';
import { Store } from './store.js';
import { streamKey } from './stream.js';
import { keyOf, plain, valueAt, varies, widthOf, type Facts, type Node, type Term } from './term.js';

const HALF_STEP = Number.EPSILON / 2;
/** What a stage's outputs vary with is not known, so it may be anything. */
const EVERY_SOURCE = -1n;

function declared(bounds: Bounds | undefined): Facts {
  if (!bounds) return UNKNOWN;
  return { min: bounds.min, max: bounds.max, tight: bounds.tight, maybeNaN: true, dense: false, sources: EVERY_SOURCE };
}

/** What is known behind a guard. Its bounds never close to one value, as a constant would take the guard's place. */
function checked(facts: Facts): Facts {
  if (facts.min === facts.max) return checked(UNKNOWN);
  const [min, max] = [Math.max(facts.min, -Number.MAX_VALUE), Math.min(facts.max, Number.MAX_VALUE)];
  return { ...facts, min, max, maybeNaN: false };
}

class TermGraph implements CompilingGraph, Home {
  readonly store = new Store();
  private readonly streams = new Map<string, { readonly data: BigUint64Array; readonly facts: Facts }>();
  private readonly stages = new Map<string, readonly Term[]>();

  constructor(private readonly seed: number) {}

  of(value: Operand): TermColumn {
    return TermColumn.of(this, value);
  }

  list(values: readonly number[]): Column {
    checkCount('The length of a list', values.length);
    return new TermColumn(
      this,
      this.store.list(values.length, (slot) => values[slot]!),
    );
  }

  eventNumber(): Column {
    const facts = enclosed(0, Number.MAX_SAFE_INTEGER, false);
    return this.column('event', () => this.store.term({ op: 'eventNumber', width: 1, operands: [], facts }));
  }

  draw(place: string, distribution: Distribution, width: number): Column {
    if (typeof distribution === 'number') return this.of(distribution);
    checkCount('The width of a draw', width);
    const uniform = (): Term => this.store.term({ op: 'uniform', width, operands: [], ...this.stream(place) });
    return quantile(this.column(`uniform ${width} ${place}`, uniform), distribution);
  }

  stage(stage: Stage): Column[] {
    for (const width of stage.widths) checkCount("The width of a stage's output", width);
    const inputs = this.settled(stage.inputs);
    const key = `${this.store.numberOf(stage.key)} ${inputs.map(keyOf).join()} ${stage.widths.join()}`;
    if (!this.stages.has(key)) {
      this.stages.set(key, inputs.some(varies) ? this.stageNodes(stage, inputs) : this.computeOnce(stage, inputs));
    }
    return this.stages.get(key)!.map((term) => new TermColumn(this, term));
  }

  guard(column: Column, key: unknown, fail: (value: number, event: number) => never): Column {
    const { term } = this.of(column);
    if (isFinite(factsOf(term))) return column;
    if (!varies(term))
      return fail(
        valuesOf(term).find((value) => !Number.isFinite(value))!,
        0,
      );

    // The node is checked, not the column, so that columns that differ by constants still share all later work.
    const [node, sign] = [term.node!, Math.sign(term.scale)];
    const guarded = this.store.once(`guard ${node.id} ${sign} ${this.store.numberOf(key)}`, () => {
      const facts = checked(node.facts);
      const failSigned = (value: number, event: number): never => fail(value * sign, event);
      return plain(
        this.store.node({ op: 'guard', width: node.width, operands: [plain(node)], facts, fail: failSigned }),
      );
    });
    return new TermColumn(this, { ...term, node: guarded.node });
  }

  compile(sinks: readonly Sink[]): Program {
    return compile(sinks.map((sink) => ({ sink, inputs: this.settled(sink.inputs) })));
  }

  private column(key: string, make: () => Term): Column {
    return new TermColumn(this, this.store.once(key, make));
  }

  private settled(columns: readonly Column[]): Term[] {
    return columns.map((column) => this.store.settled(this.of(column).term));
  }

  private stream(place: string): { readonly data: BigUint64Array; readonly facts: Facts } {
    if (!this.streams.has(place)) {
      const sources = this.store.newSource();
      const facts = { min: HALF_STEP, max: 1 - HALF_STEP, maybeNaN: false, tight: true, dense: true, sources };
      this.streams.set(place, { data: BigUint64Array.of(streamKey(this.seed, place)), facts });
    }
    return this.streams.get(place)!;
  }

  private stageNodes(stage: Stage, operands: readonly Term[]): Term[] {
    const outputs: Node[] = [];
    const call = { stage, outputs };
    stage.widths.forEach((width, i) => {
      outputs.push(this.store.node({ op: 'stage', width, operands, facts: declared(stage.bounds?.[i]), call }));
    });
    return outputs.map(plain);
  }

  private computeOnce(stage: Stage, inputs: readonly Term[]): Term[] {
    const outputs = stage.widths.map((width) => new Float64Array(width));
    stage.compute(inputs.map(valuesOf), outputs, { firstEvent: 0, events: 1 });
    return outputs.map((values) => this.store.list(values.length, (slot) => values[slot]!));
  }
}

function valuesOf(term: Term): Float64Array {
  return new Float64Array(widthOf(term)).map((_, slot) => valueAt(term, slot));
}

/** An empty graph, whose random numbers follow from `seed`. */
export function createGraph(seed: number): CompilingGraph {
  if (!Number.isSafeInteger(seed)) throw new RangeError(`A seed must be a whole number, not ${seed}.`);
  return new TermGraph(seed);
}
