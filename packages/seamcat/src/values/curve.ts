/** SEAMCAT's functions and masks. */
import type { Element } from '../file/element.js';
import { bandwidth, quantity, type Mapping, type Value } from '../workspace/value.js';

export type Point = readonly [x: number, y: number];
/** One level everywhere, or points by rising x. */
export type Curve = number | readonly Point[];

type Row = readonly [x: number, ...rest: number[]];

/** The sort is stable, so the two points of a step keep their order. */
function rowsOf<R extends Row>(holder: Element, tag: string, read: (point: Element) => R): R[] {
  const rows = holder.children(tag).map(read);
  return rows.length > 0 ? rows.sort(([a], [b]) => a - b) : holder.refuse(`${holder.path} has no points.`);
}

export function pointsOf(holder: Element): Point[] {
  return rowsOf<Point>(holder, 'point2d', (point) => [point.number('x'), point.number('y')]);
}

/** The function that this element holds, directly or as a library mask does. */
export function readCurve(holder: Element): Curve {
  const source = holder.optional('function') ?? holder;
  return (
    source.optional('ConstantFunction')?.number('value') ?? pointsOf(source.optional('discretefunction') ?? source)
  );
}

/** Only the upper half, if the lower one mirrors it. */
function folded<R extends Row>(rows: readonly R[]): { symmetric: true | undefined; rows: readonly R[] } {
  const mirrors = ([x, ...rest]: R, i: number): boolean => String([0 - x, ...rest]) === String(rows.at(-1 - i));
  const half = rows.slice(rows.length >> 1);
  return half.length > 1 && rows.every(mirrors) ? { symmetric: true, rows: half } : { symmetric: undefined, rows };
}

/** A level against a frequency offset. */
export function writtenCurve(curve: Curve, unit: 'dB' | 'dBm'): Value {
  if (typeof curve === 'number') return quantity(curve, unit);
  const { symmetric, rows } = folded(curve);
  return { symmetric, points: rows.map(([offsetMHz, level]) => [quantity(offsetMHz, 'MHz'), quantity(level, unit)]) };
}

/** Offsets are in MHz, but each point's reference bandwidth is in kHz. */
function readMask(holder: Element, unit: 'dBc' | 'dBm'): Mapping {
  const { symmetric, rows } = folded(
    rowsOf(holder, 'point3d', (point) => [point.number('x'), point.number('y'), point.number('z')] as const),
  );
  const sharedKHz = rows.every(([, , widthKHz]) => widthKHz === rows[0]![2]) ? rows[0]![2] : undefined;
  return {
    referenceBandwidth: sharedKHz === undefined ? undefined : bandwidth(sharedKHz),
    symmetric,
    points: rows.map(([offsetMHz, level, widthKHz]) => [
      quantity(offsetMHz, 'MHz'),
      quantity(level, unit),
      ...(sharedKHz === undefined ? [bandwidth(widthKHz)] : []),
    ]),
  };
}

/** A transmitter's mask, and its floor if that is on. */
export function readEmission(settings: Element): Mapping {
  const floor = settings.optional('emissionFloor');
  return {
    emissionMask: readMask(settings.child('emissionMask'), 'dBc'),
    emissionFloor: floor && readMask(floor, 'dBm'),
  };
}
