/** Runs a model's simple form, a function of plain numbers, as a stage over columns. */
import type { Column } from '../api/column.js';
import type { ModelUse } from './model-use.js';

/** Fields that are worked out from the others, only when a model reads them. */
export type Derived<View> = { readonly [Field in keyof View]?: (this: View) => number };

/** A field of a view, and the column that fills it. */
interface Feed {
  readonly view: number;
  readonly field: string;
  readonly column: Column;
}

/** Fills the output, or stops at a value that is not a number and gives false. It keeps `reached` up to date. */
type Loop = (
  inputs: readonly Float64Array[],
  output: Float64Array,
  events: number,
  reached: { event: number },
) => boolean;

/**
 * Writes a loop for one stage, whose last input says where to compute. A loop that served all stages could neither
 * store the fields directly nor inline the model, and took three times as long.
 */
function writeLoop(
  feeds: readonly Feed[],
  views: readonly object[],
  compute: () => number,
  where: Column,
  width: number,
): Loop {
  const at = (column: Column): string => (column.width > 1 ? 'slot' : 'event');
  const stores = (index: string): string =>
    feeds
      .map(({ view, field, column }, i) =>
        at(column) === index ? `v${view}[${JSON.stringify(field)}] = in${i}[${index}];` : '',
      )
      .join('');
  const source = `return (inputs, output, events, reached) => {
    const ${feeds.map((_, i) => `in${i} = inputs[${i}], `).join('')} on = inputs[${feeds.length}];
    for (let event = 0, slot = 0; event < events; event++) {
      reached.event = event; ${stores('event')}
      for (const end = slot + ${width}; slot < end; slot++) {
        if (on[${at(where)}] === 0) { output[slot] = 0; continue; }
        ${stores('slot')}
        const value = compute();
        if (typeof value !== 'number') return false;
        output[slot] = value;
      }
    }
    return true;
  }`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- only numbers and quoted field names enter the source
  const make = new Function('compute', ...views.map((_, i) => `v${i}`), source) as (...parts: object[]) => Loop;
  return make(compute, ...views);
}

/** The inputs of a simple form, and objects that show their values in the slot being computed. */
export class SimpleForm {
  readonly #use: ModelUse;
  readonly #feeds: Feed[] = [];
  readonly #views: object[] = [];

  constructor(use: ModelUse) {
    this.#use = use;
  }

  /** Reading one of the `absent` fields calls its function, which throws. */
  view<View>(
    columns: { readonly [Field in keyof View]?: Column },
    derived: Derived<View> = {},
    absent: { readonly [Field in keyof View]?: () => never } = {},
  ): View {
    // With a prototype of its own, a view keeps a fast shape whatever getters other views have.
    const view = Object.create({}) as Record<string, number>;
    for (const [field, column] of Object.entries<Column | undefined>(columns)) {
      if (!column) continue;
      view[field] = NaN;
      this.#feeds.push({ view: this.#views.length, field, column });
    }
    for (const [field, get] of Object.entries<(() => number) | undefined>({ ...derived, ...absent })) {
      Object.defineProperty(view, field, { enumerable: !(field in absent), get });
    }
    this.#views.push(view);
    return view as View;
  }

  /**
   * The value of `compute` in each slot, and 0 where `active` does not hold. `key` stands for `compute`, so that equal
   * stages are computed once.
   */
  column(key: unknown, compute: () => number, active?: Column): Column {
    const use = this.#use;
    const { graph } = use.setting;
    const where = active ?? graph.of(1);
    const inputs = [...this.#feeds.map(({ column }) => column), where];
    const width = Math.max(...inputs.map((input) => input.width));
    const reached = { event: 0 };
    let loop: Loop | undefined;
    return graph.stage({
      key,
      inputs,
      widths: [width],
      compute: (arrays, outputs, { firstEvent, events }) => {
        loop ??= writeLoop(this.#feeds, this.#views, compute, where, width);
        try {
          if (!loop(arrays, outputs[0]!, events, reached)) use.fail('gave no number', firstEvent + reached.event);
        } catch (error) {
          use.rethrow(error, firstEvent + reached.event);
        }
      },
    })[0]!;
  }
}
