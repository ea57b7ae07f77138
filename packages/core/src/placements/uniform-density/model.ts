import type { Placement } from '../../plugin.js';
import { about, centreDraws, radiusSquaredEachKm2, type Centred, type Field } from '../spread-about.js';

/** `r = √(u n / (π ρ) + d0²)`: even over the ring beyond d0 whose area holds n active transmitters. */
export default function uniformDensity(
  parameters: Field & { readonly count: number },
): Placement<keyof Centred | 'distance' | 'protectionDistance'> {
  const { count, protectionDistance } = parameters;
  return {
    count,
    draws: { ...centreDraws(parameters), protectionDistance, distance: 'uniform' },
    sites(draws, scene) {
      const beyondKm2 = draws.distance.times(count * radiusSquaredEachKm2(parameters));
      return about(scene, draws, beyondKm2.plus(draws.protectionDistance.squared()).sqrt());
    },
  };
}
