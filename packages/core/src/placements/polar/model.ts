import type { Distribution, Placement } from '../../plugin.js';
import { ANY_AZIMUTH } from '../spread-about.js';

interface Parameters {
  readonly distance: Distribution;
  readonly azimuth?: Distribution;
  readonly count: number;
}

/** At a distance and an azimuth. */
export default function polar({
  distance,
  azimuth = ANY_AZIMUTH,
  count,
}: Parameters): Placement<'distance' | 'azimuth'> {
  return {
    count,
    draws: { distance, azimuth },
    sites: (draws, { geometry }) => ({ position: geometry.polar(draws.distance, draws.azimuth) }),
  };
}
