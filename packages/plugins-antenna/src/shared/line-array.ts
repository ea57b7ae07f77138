import { RADIANS_PER_DEGREE, type Column } from '@guardband/core/plugin';

/**
 * Added to both terms of the quotient, it gives the limit where both vanish (the main and grating lobes) without a
 * branch, and fills the nulls at about 140 dB below the peak.
 */
const FILL = 1e-14;

/**
 * The power gain of `count` elements in a line over one of them: `sin²(Nπu) / (N sin²(πu))`, the closed form of their
 * sum. `u` is the spacing in wavelengths times `offset`, the direction's component along the line less the beam's.
 */
export function lineFactor(count: number, spacing: number, offset: number): number {
  const phase = 180 * spacing * offset * RADIANS_PER_DEGREE;
  return (Math.sin(count * phase) ** 2 + FILL * count ** 2) / (count * (Math.sin(phase) ** 2 + FILL));
}

/** The column form of {@link lineFactor}, times `count`, which a caller takes off as a constant. */
export function linePowerColumn(count: number, spacing: number, offset: Column): Column {
  if (count === 1) return offset.graph.of(1);
  const sineSquared = (multiple: number): Column =>
    offset
      .times(180 * spacing * multiple)
      .sinDeg()
      .squared();
  return sineSquared(count)
    .plus(FILL * count ** 2)
    .over(sineSquared(1).plus(FILL));
}
