import type { Distribution, Placement, Services } from '../../plugin.js';
import { about, centreDraws, radiusKm, type Centred } from '../spread-about.js';

interface Parameters extends Centred {
  readonly radius?: number;
  readonly protectionDistance: Distribution;
  readonly count: number;
  readonly distanceFactor?: Distribution;
}

/** `r = √((R² − d0²) k² + d0²)`, which is even in area when `k²` is uniform. */
export default function disc(
  parameters: Parameters,
  services: Services,
): Placement<keyof Centred | 'distance' | 'protectionDistance'> {
  const { radius, protectionDistance, count, distanceFactor } = parameters;
  return {
    count,
    draws: { ...centreDraws(parameters), protectionDistance, distance: distanceFactor ?? 'uniform' },
    sites(draws, scene, context) {
      const outerKm = radiusKm(radius, context, services);
      if (draws.protectionDistance.bounds.max > outerKm) {
        services.refuse(`The protection distance can exceed the radius of ${outerKm} km.`, {
          parameter: 'protectionDistance',
          hint: 'Widen the disc, or use uniform-density, whose ring grows with the protection distance.',
        });
      }
      const innerKm2 = draws.protectionDistance.squared();
      const share = distanceFactor === undefined ? draws.distance : draws.distance.squared();
      const ringKm2 = innerKm2.negated().plus(outerKm ** 2);
      return about(scene, draws, ringKm2.times(share).plus(innerKm2).sqrt());
    },
  };
}
