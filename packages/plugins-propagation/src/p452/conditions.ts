import { gasesOf, type Gases } from '../p676/gases.js';
import { medianRadiusKm } from './climate.js';
import type { Ground } from './geometry.js';
import type { Parameters } from './parameters.js';

/** What the mechanisms need that is the same for every path of a run. */
export interface Conditions {
  /** The free-space loss at 1 GHz and 1 km, as the edition rounds it. */
  readonly freeSpaceDb: number;
  /** a_e. */
  readonly radiusKm: number;
  /** ω. */
  readonly seaFraction: number;
  /** d_ct and d_cr. */
  readonly txCoastKm: number;
  readonly rxCoastKm: number;
  readonly vertical: boolean;
  /** The terms of the troposcatter loss that depend on N0 and the antennas' gains alone (§4.3). */
  readonly scatterDb: number;
  /** Near the surface (§4.1). */
  readonly gases: Gases;
  /** In the drier air through which a troposcatter path runs (§4.3). */
  readonly scatterGases: Gases;
}

/** Works out the conditions once. */
export function conditionsOf(parameters: Parameters, ground: Ground): Conditions {
  const air = { pressureHpa: parameters.pressure, temperatureC: parameters.temperature };
  const apertureCouplingDb = 0.051 * Math.exp(0.055 * (parameters.txGain + parameters.rxGain));
  return {
    freeSpaceDb: parameters.edition === 16 ? 92.5 : 92.4,
    radiusKm: medianRadiusKm(parameters.deltaN),
    seaFraction: ground.seaFraction,
    txCoastKm: parameters.txCoastDistance ?? ground.txCoastKm,
    rxCoastKm: parameters.rxCoastDistance ?? ground.rxCoastKm,
    vertical: parameters.polarization === 'vertical',
    scatterDb: 190 - 0.15 * parameters.n0 + apertureCouplingDb,
    gases: gasesOf({ ...air, waterVapourGPerM3: 7.5 + 2.5 * ground.seaFraction }),
    scatterGases: gasesOf({ ...air, waterVapourGPerM3: 3 }),
  };
}
