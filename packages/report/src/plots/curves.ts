import { InputError } from '@guardband/core';
import { linesSpec, type Line } from './lines.js';
import { polarSpec } from './polar.js';
import { WIDE_PX, withUnit } from './style.js';
import { toSvg } from './svg.js';

const POLAR_PX = 480;

/** A labelled curve. A `y` that is `null` or not finite is a gap, or the centre of a polar plot. */
export interface Curve {
  readonly label: string;
  readonly points: readonly (readonly [x: number, y: number | null])[];
}

/** What an axis shows. */
export interface CurveAxis {
  readonly title: string;
  /** Empty for a plain number. */
  readonly unit: string;
}

/** What {@link plotCurves} draws. */
export interface CurvePlot {
  readonly title?: string;
  readonly curves: readonly Curve[];
  readonly x: CurveAxis;
  readonly y: CurveAxis;
  /** `linear` if absent. In a `polar` plot x is in degrees, anticlockwise from the right, and y in decibels. */
  readonly layout?: 'linear' | 'log-x' | 'polar';
}

function lineOf({ label, points }: Curve): Line {
  const sorted = points.toSorted(([a], [b]) => a - b);
  return { label, x: sorted.map(([x]) => x), y: sorted.map(([, y]) => (Number.isFinite(y) ? y : null)) };
}

/** Draws labelled curves, in the style of the report, as the text of an SVG file. */
export async function plotCurves({ title, curves, x, y, layout = 'linear' }: CurvePlot): Promise<string> {
  const lines = curves.map(lineOf);
  const xs = lines.flatMap((line) => line.x);
  if (lines.every((line) => line.y.every((value) => value === null))) {
    throw new InputError({ message: 'There is no finite value to plot.' });
  }
  const log = layout === 'log-x';
  const unfit = xs.find((value) => !Number.isFinite(value) || (log && value <= 0));
  if (unfit !== undefined) {
    throw new InputError({ message: `${x.title}: ${unfit} has no place on ${log ? 'a logarithmic' : 'an'} axis.` });
  }
  const axes = { x: { title: withUnit(x.title, x.unit), log }, y: { title: withUnit(y.title, y.unit) } };
  const spec = layout === 'polar' ? polarSpec(lines, y.unit, POLAR_PX) : linesSpec({ lines, ...axes }, WIDE_PX);
  return toSvg({ ...spec, title });
}
