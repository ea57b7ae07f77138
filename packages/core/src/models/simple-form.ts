/** Runs a model's simple form, a function of plain numbers, as a stage over columns. */
import type { Column } from '../api/column.js';
import type { ModelUse } from './model-use.js';

const VALUES = Symbol('values');

interface Backed {
  readonly [VALUES]: Float64Array;
}

// Views share their getters. The JavaScript engine then gives them one shape, and inlines each read.
const getters: ((this: Backed) => number)[] = [];

function getterAt(index: number): (this: Backed) => number {
  return (getters[index] ??= function (this: Backed) {
    return this[VALUES][index]!;
  });
}

/** Fields that are worked out from the others, only when a model reads them. */
export type Derived<View> = { readonly [Field in keyof View]?: (this: View) => number };

/** The inputs of a simple form, and objects that show their values in the slot being computed. */
export class SimpleForm {
  readonly #use: ModelUse;
  readonly #inputs: Column[] = [];
  readonly #backed: object[] = [];

  constructor(use: ModelUse) {
    this.#use = use;
  }

  /** Reading one of the `absent` fields calls its function, which throws. */
  view<View>(
    columns: { readonly [Field in keyof View]?: Column },
    derived: Derived<View> = {},
    absent: { readonly [Field in keyof View]?: () => never } = {},
  ): View {
    const view = {};
    for (const [field, column] of Object.entries<Column | undefined>(columns)) {
      if (column)
        Object.defineProperty(view, field, { enumerable: true, get: getterAt(this.#inputs.push(column) - 1) });
    }
    for (const [field, get] of Object.entries<(() => number) | undefined>({ ...derived, ...absent })) {
      Object.defineProperty(view, field, { enumerable: !(field in absent), get });
    }
    this.#backed.push(view);
    return view as View;
  }

  /**
   * The value of `compute` in each slot, and 0 where `active` does not hold. `key` stands for `compute`, so that equal
   * stages are computed once.
   */
  column(key: unknown, compute: () => number, active?: Column): Column {
    const use = this.#use;
    const { graph } = use.setting;
    const inputs = [...this.#inputs, active ?? graph.of(1)];
    const activeAt = inputs.length - 1;
    const values = Float64Array.from(inputs, ({ constant }) => constant ?? NaN);
    for (const view of this.#backed) Object.defineProperty(view, VALUES, { value: values });

    const width = Math.max(...inputs.map((input) => input.width));
    const varying = [...inputs.keys()].filter((k) => inputs[k]!.constant === undefined);
    const narrow = varying.filter((k) => inputs[k]!.width < width);
    const wide = varying.filter((k) => inputs[k]!.width === width);
    return graph.stage({
      key,
      inputs,
      widths: [width],
      compute(from, [output], { firstEvent, events }) {
        let event = 0;
        try {
          for (let i = 0; event < events; event++) {
            for (let n = 0; n < narrow.length; n++) values[narrow[n]!] = from[narrow[n]!]![event]!;
            for (const end = i + width; i < end; i++) {
              for (let w = 0; w < wide.length; w++) values[wide[w]!] = from[wide[w]!]![i]!;
              const value: unknown = values[activeAt] === 0 ? 0 : compute();
              output![i] = typeof value === 'number' ? value : use.fail('gave no number', firstEvent + event);
            }
          }
        } catch (error) {
          use.rethrow(error, firstEvent + event);
        }
      },
    })[0]!;
  }
}
