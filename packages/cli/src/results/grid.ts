import type { Axis, CaseResult, Result } from '@guardband/core';
import { formatTable } from '../shell/table.js';

/** A cell in two parts, such as a value and its interval. In a column the first parts end, and the second begin, in line. */
export type Cell = readonly [value: string, rest?: string];

/** One thing that is known of each case, if the case has it. */
export interface Measure {
  readonly label: string;
  cell(of: CaseResult): Cell | undefined;
}

/** One way in which the cells of a table differ. */
interface Dimension {
  readonly titles: readonly string[];
  readonly steps: readonly { readonly labels: readonly string[]; readonly pick: Partial<Pick> }[];
}

interface Pick {
  readonly point: number;
  readonly variant: string;
  readonly measure: Measure;
}

const GAP = 2;

/** The last steps of each axis's path, as many as tell it from the others. */
export function axisTitles(axes: readonly Axis[]): string[] {
  return axes.map(({ path }) => {
    const steps = path.split('.');
    const endings = steps.map((_, i) => steps.slice(-1 - i).join('.'));
    const telling = (ending: string): boolean =>
      !/^\d/.test(ending) && !axes.some((other) => other.path !== path && `.${other.path}`.endsWith(`.${ending}`));
    return endings.find(telling) ?? path;
  });
}

/** A case's place on each axis, with the unit. */
export function pointLabels(axes: readonly Axis[], { sweep }: CaseResult): string[] {
  return axes.map(({ path, unit }) => {
    const value = sweep[path];
    return `${typeof value === 'number' ? Number(value.toPrecision(12)) : value} ${unit}`.trimEnd();
  });
}

function linedUp(cells: readonly (Cell | undefined)[]): string[] {
  const width = cells.reduce((most, cell) => Math.max(most, cell?.[0].length ?? 0), 0);
  return cells.map((cell) => (cell ? `${cell[0].padStart(width)} ${cell[1] ?? ''}`.trimEnd() : ''));
}

function widthOf(column: readonly string[]): number {
  return GAP + column.reduce((most, text) => Math.max(most, text.length), 0);
}

/** Columns, each with its title first, as tables no wider than `width` that each repeat the label columns. */
function wrapped(labels: readonly string[][], values: readonly string[][], numeric: number, width: number): string {
  const room = width + GAP - labels.reduce((sum, column) => sum + widthOf(column), 0);
  const groups: string[][][] = [];
  let used = Infinity;
  for (const column of values) {
    used += widthOf(column);
    if (used <= room) groups.at(-1)!.push(column);
    else {
      groups.push([column]);
      used = widthOf(column);
    }
  }
  const align = new Array<'right'>(numeric).fill('right');
  const tables = groups.map((group) => {
    const columns = [...labels, ...group];
    const [heading, ...rows] = columns[0]!.map((_, row) => columns.map((column) => column[row]!));
    return formatTable(heading!, rows, { align, gap: GAP });
  });
  return tables.join('\n\n');
}

/** Lays measures out over a result's cases: sweep points go down, and variants, or else the measures, go across. */
export class Grid {
  readonly #byVariant = new Map<string, CaseResult[]>();
  readonly #axes: readonly Axis[];
  readonly #width: number;

  constructor({ study, cases }: Result, width: number) {
    this.#axes = study.axes;
    this.#width = width;
    for (const of of cases) {
      if (!this.#byVariant.has(of.variant)) this.#byVariant.set(of.variant, []);
      this.#byVariant.get(of.variant)!.push(of);
    }
  }

  /** With `measuresAcross`, the measures are the columns whatever else there is. Empty if no case has any of them. */
  table(measures: readonly Measure[], { title = '', measuresAcross = false } = {}): string {
    const cellAt = ({ point = 0, variant, measure }: Partial<Pick>): Cell | undefined => {
      const of = this.#byVariant.get(variant ?? [...this.#byVariant.keys()][0]!)![point];
      return of && (measure ?? measures[0])?.cell(of);
    };
    const { down, across } = this.#arrange(measures, title, measuresAcross);
    const rows = down
      .reduce<Dimension['steps']>(
        (outer, { steps }) =>
          outer.flatMap((a) => steps.map((b) => ({ labels: [...a.labels, ...b.labels], pick: { ...a.pick, ...b.pick } }))),
        [{ labels: [], pick: {} }],
      )
      .map(({ labels, pick }) => ({ labels, cells: across.steps.map((step) => cellAt({ ...pick, ...step.pick })) }))
      .filter(({ cells }) => cells.some(Boolean));
    const labels = down.flatMap(({ titles }) => titles).map((text, i) => [text, ...rows.map((row) => row.labels[i]!)]);
    const values = across.steps
      .map((step, i) => ({ step, cells: rows.map(({ cells }) => cells[i]) }))
      .filter(({ cells }) => cells.some(Boolean))
      .map(({ step, cells }) => [step.labels.join(' '), ...linedUp(cells)]);
    return wrapped(labels, values, this.#axes.length, this.#width);
  }

  #arrange(measures: readonly Measure[], title: string, measuresAcross: boolean): { down: Dimension[]; across: Dimension } {
    const [firstVariant = []] = this.#byVariant.values();
    const points: Dimension = {
      titles: axisTitles(this.#axes),
      steps: firstVariant.map((of, point) => ({ labels: pointLabels(this.#axes, of), pick: { point } })),
    };
    const variants: Dimension = {
      titles: ['variant'],
      steps: [...this.#byVariant.keys()].map((variant) => ({ labels: [variant], pick: { variant } })),
    };
    const measured: Dimension = {
      titles: [title],
      steps: measures.map((measure) => ({ labels: [measure.label], pick: { measure } })),
    };
    const several = variants.steps.length > 1;
    const swept = this.#axes.length > 0;
    if (measuresAcross || (swept && !several)) return { down: several ? [points, variants] : [points], across: measured };
    const across = several ? variants : { titles: [], steps: [{ labels: ['value'], pick: {} }] };
    return { down: swept && measures.length === 1 ? [points] : [points, measured], across };
  }
}
