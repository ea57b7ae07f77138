import type { Column, Columns } from '@guardband/core/plugin';

/** Antennas count as at least 1 mm apart and 1 mm above the ground, since the formulas have no value at zero. */
export const LEAST_DISTANCE_KM = 1e-6;
export const LEAST_HEIGHT_M = 1e-3;

/** What the path analysis finds: all that depends on neither frequency nor time. Comments give the ITU's symbols. */
export class Geometry {
  /** d: along the ground, less what the terminal clutter takes. */
  distanceKm = 0;
  /** d_fs: the straight line over that distance. */
  slantKm = 0;
  /** The straight line between the real antennas. It differs from `slantKm` only with terminal clutter. */
  directKm = 0;
  /** h_ts and h_rs: above sea level. */
  txAltitudeM = 0;
  rxAltitudeM = 0;
  /** d_lt and d_lr. */
  txHorizonKm = 0;
  rxHorizonKm = 0;
  /** θ_t and θ_r. */
  txHorizonMrad = 0;
  rxHorizonMrad = 0;
  /** h_te and h_re: the heights that count for ducting. */
  txDuctingM = 0;
  rxDuctingM = 0;
  /** h_m. */
  roughnessM = 0;
  /** h_ts − h_std and h_rs − h_srd: the heights that count for diffraction. */
  txDiffractionM = 0;
  rxDiffractionM = 0;
  /** S_tim − S_tr: how far the terrain rises above the line to the receiver, as the transmitter sees it. */
  obstructionMrad = 0;
  /** ν√λ of Bullington's knife edge, for the real and the smoothed profile, in median refraction. */
  medianEdge = 0;
  medianSmoothEdge = 0;
  /** The same in the refraction that is exceeded for β0 % of the time. */
  anomalousEdge = 0;
  anomalousSmoothEdge = 0;
  /** β0: the share of time with anomalous refraction. */
  anomalousPct = 0;
  /** τ: from 0 with no inland stretch to 1 with a long one. */
  inlandness = 0;
}

/** What lies between the antennas: a smooth Earth or a terrain profile. */
export interface Ground {
  /** ω. */
  readonly seaFraction: number;
  /** d_ct and d_cr: over land from each end to the coast, along the path. */
  readonly txCoastKm: number;
  readonly rxCoastKm: number;
  /** The result is reused between calls. */
  analyse(distanceKm: number, txHeightM: number, rxHeightM: number): Geometry;
  analyseColumns(distanceKm: Column, txHeightM: Column, rxHeightM: Column): Columns<Geometry>;
}

/** The straight line over a distance and a rise. */
export function slantKm(distanceKm: number, riseM: number): number {
  return Math.sqrt(distanceKm * distanceKm + (riseM * riseM) / 1e6);
}

/** The column form of {@link slantKm}. */
export function slantColumn(distanceKm: Column, riseM: Column): Column {
  return distanceKm.squared().plus(riseM.squared().over(1e6)).sqrt();
}

/** The elevation of a point on an Earth of this effective radius (Attachment 2, §4 and §5.1). */
export function elevationMrad(distanceKm: number, riseM: number, radiusKm: number): number {
  return 1000 * Math.atan(riseM / (1000 * distanceKm) - distanceKm / (2 * radiusKm));
}

/** The column form of {@link elevationMrad}. */
export function elevationColumn(distanceKm: Column, riseM: Column, radiusKm: number): Column {
  const slope = riseM
    .over(1000)
    .over(distanceKm)
    .minus(distanceKm.times(0.5 / radiusKm));
  return slope.atan2Deg(1).times((1000 * Math.PI) / 180);
}
