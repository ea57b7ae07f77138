import type { Config, TopLevelSpec } from 'vega-lite';
import type { MarkPropFieldDef, PositionFieldDef } from 'vega-lite/types_unstable/channeldef.js';
import { extent, range } from '../lists.js';

/** A Vega-Lite plot. Text in it is only ever data or a title, never part of an expression. */
export type Spec = TopLevelSpec;
export type LayeredSpec = Extract<Spec, { layer: unknown }>;
/** The encoding of a field along an axis. */
export type Along = PositionFieldDef<string>;

/** The width of a plot that stands beside others, which also suits a phone and a column of a paper. */
export const NARROW_PX = 350;
/** The width of a plot that stands alone. */
export const WIDE_PX = 720;

export const INK = '#1c2430';
export const FAINT_INK = '#5b6573';
export const GRID = '#e1e5ea';

/** Okabe and Ito's palette for colour-blind readers, less its yellow, which is faint on white. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
/** One fewer than the colours, so that the first 42 lines all differ. */
const DASHES = [
  [1, 0],
  [7, 3],
  [2, 2],
  [9, 3, 2, 3],
  [4, 4],
  [12, 3],
];
const SHAPES = ['circle', 'square', 'triangle-up', 'diamond', 'triangle-down', 'cross'];

const TEXT = { labelFontSize: 11, labelColor: INK, titleFontSize: 12, titleColor: INK, titleFontWeight: 400 } as const;

/** What all plots share. */
export const THEME: Config = {
  font: 'Helvetica, Arial, sans-serif',
  background: '#ffffff',
  aria: false,
  padding: 6,
  view: { stroke: null },
  title: { fontSize: 14, color: INK, anchor: 'start', offset: 10 },
  axis: { ...TEXT, gridColor: GRID, domainColor: FAINT_INK, tickColor: FAINT_INK, titlePadding: 8 },
  legend: { ...TEXT, labelFontSize: 12, orient: 'bottom', offset: 12, columnPadding: 14, title: null },
  line: { strokeWidth: 2, strokeJoin: 'round' },
  text: { color: INK, fontSize: 11 },
};

export function colourOf(series: number): string {
  return COLOURS[series % COLOURS.length]!;
}

/** The size of a plot that is `widthPx` wide with its axes. */
export function sized(widthPx: number, heightPx: number): Pick<LayeredSpec, 'width' | 'height' | 'autosize'> {
  return { width: widthPx, height: heightPx, autosize: { type: 'fit-x', contains: 'padding' } };
}

type BySeries = MarkPropFieldDef<string, 'nominal'>;

interface SeriesStyle {
  readonly params: { name: string; value: readonly string[] }[];
  /** For lines. */
  readonly stroke: BySeries;
  readonly strokeDash: BySeries;
  /** For points that stand alone. */
  readonly color: BySeries;
  readonly shape: BySeries;
  /** For what goes with a line, and so needs no legend. */
  readonly fill: BySeries;
}

/** The encodings of a field `series` that counts from 0, with a legend that reads its labels from `params`. */
export function seriesStyle(labels: readonly string[], widthPx: number): SeriesStyle {
  const domain = range(labels.length);
  const cycled = <T>(styles: readonly T[]): T[] => domain.map((i) => styles[i % styles.length]!);
  const entryPx = 50 + 6.5 * extent(labels.map(({ length }) => length))[1];
  const roomPx = widthPx - 50;
  const legend = {
    labelExpr: 'labels[datum.value]',
    labelLimit: roomPx - 40,
    columns: Math.max(1, Math.floor(roomPx / entryPx)),
    symbolLimit: 0,
  };
  const shown = labels.some(Boolean) ? legend : null;
  const by = <T>(styles: readonly T[]) =>
    ({ field: 'series', type: 'nominal', scale: { domain, range: cycled(styles) } }) as const;
  return {
    params: [{ name: 'labels', value: labels }],
    stroke: { ...by(COLOURS), legend: shown && { ...shown, symbolSize: 650, symbolStrokeWidth: 2, clipHeight: 14 } },
    strokeDash: { ...by(DASHES), legend: shown && {} },
    color: { ...by(COLOURS), legend: shown },
    shape: { ...by(SHAPES), legend: shown && {} },
    fill: { ...by(COLOURS), legend: null },
  };
}

/** A title with its unit, if there is one. */
export function withUnit(title: string, unit: string): string {
  return unit ? `${title} (${unit})` : title;
}
