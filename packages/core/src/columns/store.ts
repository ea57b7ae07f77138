import { factsOf, factsOfValues } from './facts.js';
import { OPERATIONS } from './operations.js';
import { constant, keyOf, plain, valueAt, varies, widthOf } from './term.js';
import type { Elementwise, Node, Recipe, Settings, Term } from './term.js';

const ZERO = constant(0);

/** The nodes of one graph, each made once. */
export class Store {
  private readonly terms = new Map<string, Term>();
  private readonly numbers = new Map<unknown, number>();
  private readonly contents = new Map<number, Uint32Array[]>();
  private nodes = 0;
  private sources = 1n;

  /** The term of this key, made if it is new. */
  once(key: string, make: () => Term): Term {
    let term = this.terms.get(key);
    if (!term) this.terms.set(key, (term = make()));
    return term;
  }

  /** The same number for the same thing, by `===`. */
  numberOf(thing: unknown): number {
    let number = this.numbers.get(thing);
    if (number === undefined) this.numbers.set(thing, (number = this.numbers.size));
    return number;
  }

  /** The same number for arrays of the same bytes. The array must not change afterwards. */
  numberOfContent(array: Float64Array | Uint32Array): number {
    const words = new Uint32Array(array.buffer, array.byteOffset, array.byteLength / 4);
    let hash = words.length;
    for (let i = 0; i < words.length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[i]!, 0x2c1b3c6d);
    const known = this.contents.get(hash) ?? [];
    const same = known.find((other) => other.length === words.length && other.every((word, i) => word === words[i]));
    if (!same) this.contents.set(hash, [...known, words]);
    return this.numberOf(same ?? words);
  }

  /** A bit for {@link Facts.sources} that nothing else has. */
  newSource(): bigint {
    return (this.sources <<= 1n);
  }

  node({ op, width, operands, facts, low, high, size, data, values, call, fail }: Recipe): Node {
    return { id: this.nodes++, op, width, operands, facts, low, high, size, data, values, call, fail };
  }

  /** A node, or a constant if its bounds leave only one value. */
  term(recipe: Recipe): Term {
    const { min, max, maybeNaN } = recipe.facts;
    return min === max && !maybeNaN ? constant(min) : plain(this.node(recipe));
  }

  list(width: number, valueOf: (slot: number) => number): Term {
    if (width === 1) return constant(valueOf(0));
    const values = new Float64Array(width);
    for (let slot = 0; slot < width; slot++) values[slot] = valueOf(slot) + 0;
    return this.once(`list ${this.numberOfContent(values)}`, () =>
      this.term({ op: 'list', width, operands: [], facts: factsOfValues(values), values }),
    );
  }

  /** An elementwise operation as it stands, folded if no operand varies. */
  apply(op: Elementwise, operands: readonly Term[], settings: Settings = {}): Term {
    const [a = ZERO, b = ZERO, c = ZERO] = operands;
    const operation = OPERATIONS[op];
    if (!a.node && !b.node && !c.node) return constant(operation.value(a.offset, b.offset, c.offset, settings));

    const width = commonWidth(operands);
    return this.once(`${op} ${operands.map(keyOf).join()} ${settings.low ?? ''} ${settings.high ?? ''}`, () => {
      if (!operands.some(varies)) {
        return this.list(width, (slot) =>
          operation.value(valueAt(a, slot), valueAt(b, slot), valueAt(c, slot), settings),
        );
      }
      const facts = operation.facts(factsOf(a), factsOf(b), factsOf(c), settings);
      const spread = operands.map((term) => (term.node && term.node.width < width ? this.repeat(term, width) : term));
      return this.term({ op, width, operands: spread, facts, low: settings.low, high: settings.high });
    });
  }

  /** Each value of a term that varies, `size` times over. */
  repeat({ node, scale, offset }: Term, size: number): Term {
    const repeated = this.once(`repeat ${node!.id} ${size}`, () =>
      plain(this.node({ op: 'repeat', width: node!.width * size, operands: [plain(node!)], facts: node!.facts, size })),
    );
    return { node: repeated.node, scale, offset };
  }

  /** The term's values with nothing left to apply: a node as it is, or a constant. */
  settled(term: Term): Term {
    return term.scale === 1 && term.offset === 0 ? term : this.apply('copy', [term]);
  }
}

export function commonWidth(terms: readonly Term[]): number {
  let common = 1;
  for (const term of terms) {
    const width = widthOf(term);
    if (width === 1 || width === common) continue;
    if (common > 1) {
      throw new RangeError(
        `Columns of widths ${common} and ${width} cannot be combined. Use repeat, tile or gather first.`,
      );
    }
    common = width;
  }
  return common;
}
