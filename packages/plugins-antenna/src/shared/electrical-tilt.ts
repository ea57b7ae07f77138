import type { Column } from '@guardband/core/plugin';

/**
 * ITU-R F.1336-5, equation (1e): the elevation at which to read the untilted pattern. The beam moves down while the
 * zenith and the nadir stay.
 */
export function untiltedDeg(elevationDeg: number, downtiltDeg: number): number {
  const offBeamDeg = elevationDeg + downtiltDeg;
  return offBeamDeg * (90 / (offBeamDeg >= 0 ? 90 + downtiltDeg : 90 - downtiltDeg));
}

/** The column form of {@link untiltedDeg}. */
export function untiltedColumn(elevationDeg: Column, downtiltDeg: number): Column {
  if (downtiltDeg === 0) return elevationDeg;
  const offBeamDeg = elevationDeg.plus(downtiltDeg);
  return offBeamDeg.times(offBeamDeg.atLeast(0).choose(90 / (90 + downtiltDeg), 90 / (90 - downtiltDeg)));
}
