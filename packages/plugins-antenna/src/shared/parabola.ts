import type { Column } from '@guardband/core/plugin';

/** `min(12 (angle / beamwidth)², limit)`: a lobe that is 3 dB down at half its beamwidth. */
export function parabolaDb(angleDeg: number, beamwidthDeg: number, limitDb: number): number {
  return Math.min(12 * (angleDeg / beamwidthDeg) ** 2, limitDb);
}

/** The column form of {@link parabolaDb}. */
export function parabolaColumn(angleDeg: Column, beamwidthDeg: number, limitDb: number): Column {
  const curvature = 12 / beamwidthDeg ** 2;
  return angleDeg.squared().times(curvature).min(limitDb);
}
