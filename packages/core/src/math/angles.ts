/** Radians in one degree. */
export const RADIANS_PER_DEGREE = Math.PI / 180;

/** The same angle, from -180 up to but not including 180 degrees. */
export function wrapDeg(angleDeg: number): number {
  return angleDeg - 360 * Math.floor((angleDeg + 180) / 360);
}
