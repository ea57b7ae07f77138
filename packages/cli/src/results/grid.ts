import type { Axis, CaseResult, Result } from '@guardband/core';
import { formatTable } from '../shell/table.js';

/** A cell in two parts, such as a value and its interval. In a column the first parts end, and the second begin, in line. */
export type Cell = readonly [value: string, rest?: string];

/** One way in which the cells of a table differ. */
interface Dimension {
  readonly titles: readonly string[];
  readonly steps: readonly { readonly labels: readonly string[]; readonly at: Place }[];
}

/** Which cell is meant. What is left out is the first, or the only one. */
interface Place {
  readonly point?: number;
  readonly variant?: number;
  readonly row?: number;
  readonly column?: number;
}

const GAP = 2;

/** The last steps of each axis's path, as many as tell it from the others. */
function axisTitles(axes: readonly Axis[]): string[] {
  return axes.map(({ path }) => {
    const steps = path.split('.');
    const endings = steps.map((_, i) => steps.slice(-1 - i).join('.'));
    const telling = (ending: string): boolean =>
      !/^\d/.test(ending) && !axes.some((other) => other.path !== path && `.${other.path}`.endsWith(`.${ending}`));
    return endings.find(telling) ?? path;
  });
}

/** A case's place on each axis, with the unit. */
function pointLabels(axes: readonly Axis[], { sweep }: CaseResult): string[] {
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

function dimension(title: string, key: keyof Place, labels: readonly string[]): Dimension {
  return { titles: [title], steps: labels.map((label, index) => ({ labels: [label], at: { [key]: index } })) };
}

function crossed(dimensions: readonly Dimension[]): Dimension['steps'] {
  return dimensions.reduce<Dimension['steps']>(
    (outer, { steps }) =>
      outer.flatMap((a) => steps.map((b) => ({ labels: [...a.labels, ...b.labels], at: { ...a.at, ...b.at } }))),
    [{ labels: [], at: {} }],
  );
}

/** Gives the cell of a case in a row and a column, which count from 0, if the case has such a figure. */
export type CellOf = (of: CaseResult, row: number, column: number) => Cell | undefined;

/** Lays figures out over a result's cases. Empty rows and columns are left out, and an empty table is `''`. */
export class Grid {
  readonly swept: boolean;
  readonly varied: boolean;
  /** By variant, then by sweep point. */
  readonly #cases: readonly CaseResult[][];
  readonly #points: Dimension;
  readonly #variants: Dimension;
  readonly #width: number;

  constructor({ study: { axes }, cases }: Result, width: number) {
    const variants = [...new Set(cases.map(({ variant }) => variant))];
    this.swept = axes.length > 0;
    this.varied = variants.length > 1;
    this.#cases = variants.map((name) => cases.filter(({ variant }) => variant === name));
    this.#points = {
      titles: axisTitles(axes),
      steps: this.#cases[0]!.map((of, point) => ({ labels: pointLabels(axes, of), at: { point } })),
    };
    this.#variants = dimension('variant', 'variant', variants);
    this.#width = width;
  }

  /** A list of figures. Sweep points go down; variants go across or, without them in a sweep, the figures do. */
  list(title: string, rows: readonly string[], cellOf: CellOf): string {
    const figures = dimension(title, 'row', rows);
    if (this.swept && !this.varied) return this.#table([this.#points], figures, cellOf);
    const across = this.varied ? this.#variants : dimension('', 'column', ['value']);
    return this.#table(this.swept && rows.length === 1 ? [this.#points] : [this.#points, figures], across, cellOf);
  }

  /** Figures in rows and columns of their own, for one case after another. */
  matrix(title: string, rows: readonly string[], columns: readonly string[], cellOf: CellOf): string {
    const down = [this.#points, ...(this.varied ? [this.#variants] : []), dimension(title, 'row', rows)];
    return this.#table(down, dimension('', 'column', columns), cellOf);
  }

  #table(down: readonly Dimension[], across: Dimension, cellOf: CellOf): string {
    const cellAt = ({ variant = 0, point = 0, row = 0, column = 0 }: Place): Cell | undefined => {
      const of = this.#cases[variant]![point];
      return of && cellOf(of, row, column);
    };
    const rows = crossed(down)
      .map(({ labels, at }) => ({ labels, cells: across.steps.map((step) => cellAt({ ...at, ...step.at })) }))
      .filter(({ cells }) => cells.some(Boolean));
    const labels = down.flatMap(({ titles }) => titles).map((text, i) => [text, ...rows.map((row) => row.labels[i]!)]);
    const values = across.steps
      .map((step, i) => ({ step, cells: rows.map(({ cells }) => cells[i]) }))
      .filter(({ cells }) => cells.some(Boolean))
      .map(({ step, cells }) => [step.labels.join(' '), ...linedUp(cells)]);
    return wrapped(labels, values, this.#points.titles.length, this.#width);
  }
}
