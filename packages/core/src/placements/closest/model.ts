import type { Placement } from '../../plugin.js';
import { about, centreDraws, radiusSquaredEachKm2, type Centred, type Field } from '../spread-about.js';

/** `r = √(d0² − ln(1 − u) / (π ρ))`: the nearest point of a Poisson field that has none within d0. */
export default function closest(parameters: Field): Placement<keyof Centred | 'distance' | 'protectionDistance'> {
  return {
    draws: { ...centreDraws(parameters), protectionDistance: parameters.protectionDistance, distance: 'uniform' },
    sites(draws, scene) {
      const beyondKm2 = draws.distance.negated().plus(1).ln().times(-radiusSquaredEachKm2(parameters));
      return about(scene, draws, beyondKm2.plus(draws.protectionDistance.squared()).sqrt());
    },
  };
}
