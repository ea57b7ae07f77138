import { inverseNormal, RADIANS_PER_DEGREE, type Propagation } from '@guardband/core/plugin';
import { locationFraction } from '../shared/parameters.js';

interface Parameters {
  /** In degrees. */
  readonly elevation?: number;
  readonly locations?: number;
}

/** A_1 = 0.05 rad, the angle that stands in for an elevation of zero. */
const GRAZING_DEG = 0.05 / RADIANS_PER_DEGREE;
/** At the zenith the base of the power is zero, and so is its exponent. */
const SMALLEST_BASE = 1e-30;

/** ITU-R P.2108-1 §3.3. The lower end is the one in clutter, and small negative losses are the Recommendation's. */
export default function p2108EarthSpace({ elevation, locations }: Parameters): Propagation<'locations'> {
  return {
    draws: { locations: locationFraction(locations) },
    lossDb(path, { locations: p }) {
      const elevationDeg = elevation ?? Math.abs(path.elevationDeg);
      const fromZenith = 1 - elevationDeg / 90;
      const k1 = 93 * (path.frequencyMHz / 1000) ** 0.175;
      const base = (-k1 * Math.log(1 - p)) / Math.tan((GRAZING_DEG * fromZenith + elevationDeg) * RADIANS_PER_DEGREE);
      return Math.max(base, SMALLEST_BASE) ** (0.5 * fromZenith) - 1 + 0.6 * inverseNormal(p);
    },
    lossColumn(path, { locations: p }) {
      const elevationDeg = p.graph.of(elevation ?? path.elevationDeg.abs());
      const fromZenith = elevationDeg.over(-90).plus(1);
      const k1 = path.frequencyMHz.over(1000).pow(0.175).times(93);
      const angleDeg = fromZenith.times(GRAZING_DEG).plus(elevationDeg);
      const base = p
        .negated()
        .plus(1)
        .ln()
        .times(k1.negated().times(angleDeg.cosDeg().over(angleDeg.sinDeg())));
      return base.max(SMALLEST_BASE).pow(fromZenith.times(0.5)).plus(p.inverseNormal().times(0.6).minus(1));
    },
  };
}
