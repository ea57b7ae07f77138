import type { Trace } from '../figures/figures.js';
import { distinct, extent, range } from '../lists.js';
import { FAINT_INK, INK, seriesStyle, sized, type Along, type LayeredSpec, type Spec } from './style.js';

type Layer = LayeredSpec['layer'][number];

/** A logarithmic axis with no more points than this has a tick at each. */
const FEW_TICKS = 8;

/** A labelled line, perhaps inside a band. An empty label stays out of the legend. */
export interface Line extends Trace {
  readonly label: string;
  readonly low?: Trace['y'];
  readonly high?: Trace['y'];
}

/** An axis of a plot of lines. */
export interface Scale {
  /** With the unit. */
  readonly title: string;
  readonly log?: boolean;
  /** Fitted to the lines if absent. What lies outside it is cut off. */
  readonly domain?: readonly [number, number];
  /** For an axis that counts. */
  readonly whole?: boolean;
}

/** A stretch of the x axis to shade. A rule stands at each of its `edges`, and the label beside the first. */
export interface Zone {
  readonly label: string;
  readonly span: readonly [number, number];
  readonly edges: readonly number[];
}

export interface LinePlot {
  readonly lines: readonly Line[];
  readonly x: Scale;
  readonly y: Scale;
  readonly zone?: Zone;
  /** Whether to mark the points. */
  readonly dots?: boolean;
}

/** Ticks at the powers of ten, and at 2 and 5 times them where that leaves few. */
function logTicks([low, high]: readonly [number, number]): number[] | undefined {
  const first = Math.floor(Math.log10(low));
  const powers = range(Math.ceil(Math.log10(high)) - first + 1).map((i) => first + i);
  const steps = high / low > 300 ? [1] : [1, 2, 5];
  const ticks = powers.flatMap((power) => steps.map((step) => Number(`${step}e${power}`)));
  const inside = ticks.filter((tick) => tick >= low && tick <= high);
  return inside.length > 1 ? inside : undefined;
}

function channel(field: string, { title, log, domain, whole }: Scale, values: Trace['y'], lengthPx: number): Along {
  const points = distinct(values.filter((value) => value !== null));
  const few = !domain && points.length <= FEW_TICKS;
  const ticks = log
    ? { values: few ? points.sort((a, b) => a - b) : logTicks(domain ?? extent(values)) }
    : { tickCount: Math.round(lengthPx / 62) };
  return {
    field,
    type: 'quantitative',
    scale: {
      type: log ? 'log' : 'linear',
      zero: log ? undefined : false,
      nice: field === 'y' && !domain && !log,
      domain: domain && [...domain],
    },
    axis: {
      title,
      titleLimit: lengthPx + 30,
      labelExpr: "format(datum.value, '.12~g')",
      labelOverlap: true,
      labelSeparation: 6,
      tickMinStep: whole ? 1 : undefined,
      ...ticks,
    },
  };
}

function zoneLayers({ label, span, edges }: Zone, [low, high]: readonly [number, number]): Layer[] {
  const x = { field: 'x', type: 'quantitative' } as const;
  const toLeft = edges[0]! > (low + high) / 2;
  const [first, last] = extent(edges);
  return [
    {
      data: { values: [{ x: span[0], x2: span[1] }] },
      mark: { type: 'rect', color: FAINT_INK, opacity: 0.12 },
      encoding: { x, x2: { field: 'x2' } },
    },
    { data: { values: edges.map((edge) => ({ x: edge })) }, mark: { type: 'rule', color: INK }, encoding: { x } },
    {
      data: { values: [{ x: toLeft ? last : first, label }] },
      mark: { type: 'text', align: toLeft ? 'right' : 'left', baseline: 'bottom', y: -4 },
      encoding: { x, text: { field: 'label' } },
    },
  ];
}

/** Lines on Cartesian axes. */
export function linesSpec({ lines, x, y, zone, dots }: LinePlot, widthPx: number): Spec {
  const heightPx = Math.round(110 + 0.3 * widthPx);
  const { params, stroke, strokeDash, fill } = seriesStyle(
    lines.map(({ label }) => label),
    widthPx,
  );
  const banded = lines.some(({ low }) => low);
  const [xs, ys] = [lines.flatMap((line) => line.x), lines.flatMap((line) => line.y)];
  const place = { x: channel('x', x, xs, widthPx - 60), y: channel('y', y, ys, 1.4 * heightPx) };
  const [bottom, top] = y.domain ?? [-Infinity, Infinity];
  const clip = ys.some((value) => value !== null && (value < bottom || value > top));
  const band: Layer = {
    mark: { type: 'area', opacity: 0.22, clip: true },
    encoding: { ...place, y: { ...place.y, field: 'low' }, y2: { field: 'high' }, fill },
  };
  const points: Layer = { mark: { type: 'circle', size: 22, opacity: 1, clip }, encoding: { ...place, fill } };
  return {
    ...sized(widthPx, heightPx),
    params,
    resolve: { legend: { fill: 'independent' } },
    data: { values: lines.map(({ x, y, low, high }, series) => ({ series, x, y, low, high })) },
    transform: [{ flatten: banded ? ['x', 'y', 'low', 'high'] : ['x', 'y'] }],
    layer: [
      ...(banded ? [band] : []),
      { mark: { type: 'line', clip }, encoding: { ...place, stroke, strokeDash } },
      ...(dots || distinct(xs).length === 1 ? [points] : []),
      ...(zone ? zoneLayers(zone, x.domain ?? extent(xs)) : []),
    ],
  };
}
