import type { Trace } from '../figures/figures.js';
import { extent, range, round } from '../lists.js';
import type { Line } from './lines.js';
import { FAINT_INK, GRID, seriesStyle, type Along, type Spec } from './style.js';

const RINGS = 4;
const RING_STEPS_DB = [5, 10, 15, 20];
const LONGEST_CHORD_DEG = 3;
/** The labels of the angles stand outside the outer ring, whose radius is 1. */
const REACH = 1.22;

/** The levels at the centre and at the rim of a polar plot. */
interface RadialScale {
  readonly centre: number;
  readonly rim: number;
}

function radialScale(values: Trace['y']): RadialScale {
  const [low, high] = extent(values);
  const rim = Number.isFinite(high) ? Math.ceil(high / 5) * 5 : 0;
  const step = RING_STEPS_DB.find((db) => rim - (RINGS - 0.5) * db <= low) ?? RING_STEPS_DB.at(-1)!;
  return { centre: rim - RINGS * step, rim };
}

/** A trace of level against angle as radii from 0 to 1, with points close enough together to make arcs. */
export function arcs({ x, y }: Trace, { centre, rim }: RadialScale): { deg: number[]; r: number[] } {
  const radii = y.map((level) => (level === null ? 0 : Math.max(0, (level - centre) / (rim - centre))));
  const points = x.flatMap((deg, i) => {
    const [run, rise] = [(x[i + 1] ?? deg) - deg, (radii[i + 1] ?? 0) - radii[i]!];
    const parts = Math.max(1, Math.ceil(Math.abs(run) / LONGEST_CHORD_DEG));
    return range(parts).map((part) => [deg + (run * part) / parts, radii[i]! + (rise * part) / parts] as const);
  });
  return { deg: points.map(([deg]) => round(deg, 2)), r: points.map(([, r]) => round(r, 3)) };
}

const TO_PLANE = [
  { calculate: 'datum.r * cos(datum.deg * PI / 180)', as: 'x' },
  { calculate: 'datum.r * sin(datum.deg * PI / 180)', as: 'y' },
];

/** Levels in decibels against an angle in degrees, which runs anticlockwise from the right. */
export function polarSpec(lines: readonly Line[], unit: string, widthPx: number): Spec {
  const scale = radialScale(lines.flatMap(({ y }) => y));
  const { params, stroke, strokeDash } = seriesStyle(
    lines.map(({ label }) => label),
    widthPx + 40,
  );
  const on = (field: string): Along => ({
    field,
    type: 'quantitative',
    scale: { domain: [-REACH, REACH], nice: false },
    axis: null,
  });
  const sidePx = widthPx - 12;
  const spokes = range(12).map((i) => 30 * i - 150);
  const rings = range(RINGS).map((i) => (i + 1) / RINGS);
  const ringLabel = (r: number): string => `${scale.centre + r * (scale.rim - scale.centre)} ${unit}`.replace('-', '−');
  const labels = [
    ...spokes.map((deg) => ({ deg, r: 1.11, text: `${deg}°`.replace('-', '−') })),
    ...rings.map((r) => ({ deg: 104, r: r - 0.05, text: ringLabel(r) })),
  ];
  return {
    width: sidePx,
    height: sidePx,
    params,
    encoding: { x: on('x'), y: on('y') },
    layer: [
      {
        data: { values: rings.map((r) => ({ x: 0, y: 0, area: ((r * sidePx) / REACH) ** 2 })) },
        mark: { type: 'point', color: GRID, opacity: 1, strokeWidth: 1 },
        encoding: { size: { field: 'area', type: 'quantitative', scale: null } },
      },
      {
        data: { values: spokes.map((deg) => ({ deg, r: 1 })) },
        transform: TO_PLANE,
        mark: { type: 'rule', color: GRID },
        encoding: { x2: { datum: 0 }, y2: { datum: 0 } },
      },
      {
        data: { values: lines.map((line, series) => ({ series, ...arcs(line, scale) })) },
        transform: [{ flatten: ['deg', 'r'] }, ...TO_PLANE],
        mark: 'line',
        encoding: { stroke, strokeDash, order: { field: 'deg', type: 'quantitative' } },
      },
      {
        data: { values: labels },
        transform: TO_PLANE,
        mark: { type: 'text', color: FAINT_INK },
        encoding: { text: { field: 'text' } },
      },
    ],
  };
}
