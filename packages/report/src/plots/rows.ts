import { extent, range } from '../lists.js';
import { colourOf, seriesStyle, sized, type Along, type Spec } from './style.js';

/** A value in a row, perhaps with its interval. */
export interface RowValue {
  readonly row: number;
  readonly series: number;
  readonly value: number;
  readonly low?: number;
  readonly high?: number;
}

export interface RowPlot {
  readonly rows: readonly string[];
  readonly values: readonly RowValue[];
  /** Of the value axis, with the unit. */
  readonly title: string;
}

function rowAxes({ rows, values, title }: RowPlot, widthPx: number): { x: Along; y: Along } {
  const [low, high] = extent([0, ...values.flatMap(({ value, low, high }) => [value, low, high])]);
  return {
    x: {
      field: 'value',
      type: 'quantitative',
      scale: { domain: [low, high > low ? high : 1], nice: true },
      axis: { title, tickCount: Math.round(widthPx / 90), labelExpr: "format(datum.value, '.12~g')" },
    },
    y: {
      field: 'row',
      type: 'ordinal',
      scale: { type: 'band', domain: range(rows.length), paddingInner: 0.45, paddingOuter: 0.2 },
      axis: {
        title: null,
        labelExpr: 'rows[datum.value]',
        labelLimit: 0.42 * widthPx,
        labelFontSize: 12,
        ticks: false,
        labelPadding: 8,
      },
    },
  };
}

/** Estimates as points with their intervals, in named rows. `series` may share a row. */
export function intervalsSpec(plot: RowPlot, series: readonly string[], widthPx: number): Spec {
  const { x, y } = rowAxes(plot, widthPx);
  const { params, color, shape } = seriesStyle(series, 0.7 * widthPx + 40);
  const yOffset = {
    field: 'series',
    type: 'nominal',
    scale: { domain: range(series.length) },
  } as const;
  return {
    ...sized(widthPx, plot.rows.length * (16 + 15 * series.length)),
    params: [...params, { name: 'rows', value: plot.rows }],
    data: { values: [...plot.values] },
    encoding: { y, yOffset, color },
    layer: [
      { mark: { type: 'rule', strokeWidth: 2 }, encoding: { x: { ...x, field: 'low' }, x2: { field: 'high' } } },
      { mark: { type: 'point', filled: true, size: 60, opacity: 1 }, encoding: { x, shape } },
    ],
  };
}

/** Values as bars in named rows. */
export function barsSpec(plot: RowPlot, widthPx: number): Spec {
  return {
    ...sized(widthPx, 24 * plot.rows.length),
    params: [{ name: 'rows', value: plot.rows }],
    data: { values: [...plot.values] },
    mark: { type: 'bar', color: colourOf(0) },
    encoding: rowAxes(plot, widthPx),
  };
}
