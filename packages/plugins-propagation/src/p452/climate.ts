import type { Column } from '@guardband/core/plugin';

/** The radio-climatic zones A1, A2 and B. */
export type Zone = 'coastal' | 'inland' | 'sea';

const EARTH_RADIUS_KM = 6371;

/** a_β: the effective Earth radius that is exceeded for β0 % of the time. */
export const ANOMALOUS_RADIUS_KM = 3 * EARTH_RADIUS_KM;

/** a_e: the median effective Earth radius for a lapse rate ΔN (§3.2.1, step 3). */
export function medianRadiusKm(deltaN: number): number {
  return (EARTH_RADIUS_KM * 157) / (157 - deltaN);
}

/** τ, from the longest inland stretch d_lm (§3.2.1, step 3). */
export function inlandness(inlandKm: number): number {
  return 1 - Math.exp(-4.12e-4 * inlandKm ** 2.41);
}

/** The column form of {@link inlandness}. */
export function inlandnessColumn(inlandKm: Column): Column {
  return inlandKm.pow(2.41).times(-4.12e-4).exp().negated().plus(1);
}

/** β0 at sea, where μ1 = 1. */
function seaAnomalousPct(latitudeDeg: number): number {
  return Math.abs(latitudeDeg) > 70 ? 4.17 : 10 ** (1.67 - 0.015 * Math.abs(latitudeDeg));
}

/** μ1 μ4, as a power of μ1^5. */
function landExponent(latitudeDeg: number): number {
  return 0.2 * (Math.abs(latitudeDeg) > 70 ? 1.3 : 0.065 + 0.0176 * Math.abs(latitudeDeg));
}

/** β0, from the longest stretch of land d_tm and τ (§3.2.1, step 3). */
export function anomalousPct(latitudeDeg: number, landKm: number, tau: number): number {
  const sum = 10 ** (-landKm / (16 - 6.6 * tau)) + 10 ** (-5 * (0.496 + 0.354 * tau));
  return seaAnomalousPct(latitudeDeg) * Math.min(sum, 1) ** landExponent(latitudeDeg);
}

/** The column form of {@link anomalousPct}. */
export function anomalousColumn(latitudeDeg: number, landKm: Column, tau: Column): Column {
  const near = landKm.over(tau.times(0.66).minus(1.6)).fromDb();
  const far = tau.times(0.354).plus(0.496).times(-50).fromDb();
  return near.plus(far).min(1).pow(landExponent(latitudeDeg)).times(seaAnomalousPct(latitudeDeg));
}
