import type { Column, Columns } from '@guardband/core/plugin';
import { knifeEdgeColumn, knifeEdgeDb } from '../shared/knife-edge.js';
import { ANOMALOUS_RADIUS_KM } from './climate.js';
import type { Conditions } from './conditions.js';
import { firstTermColumn, firstTermDb } from './first-term.js';
import type { Geometry } from './geometry.js';
import { clearance, clearanceColumn, inSight, inSightColumn } from './sphere.js';

/** The median effective Earth radius, or the one that is exceeded for β0 % of the time. */
type Refraction = 'median' | 'anomalous';

/** The wavelength at 1 GHz. */
const WAVELENGTH_M = 0.2998;

/** L_bull, for a knife edge given as ν√λ (§4.2.1). */
function bullingtonDb(edge: number, frequencyGHz: number, distanceKm: number): number {
  const nu = edge * Math.sqrt(frequencyGHz / WAVELENGTH_M);
  if (nu <= -0.78) return 0;
  const edgeDb = knifeEdgeDb(nu);
  return edgeDb + (1 - Math.exp(-edgeDb / 6)) * (10 + 0.02 * distanceKm);
}

function bullingtonColumn(edge: Column, frequencyGHz: Column, distanceKm: Column): Column {
  const nu = edge.times(frequencyGHz.over(WAVELENGTH_M).sqrt());
  const edgeDb = knifeEdgeColumn(nu.max(-0.78));
  const lossDb = edgeDb.minus(edgeDb.over(-6).exp().minus(1).times(distanceKm.times(0.02).plus(10)));
  return nu.atMost(-0.78).choose(0, lossDb);
}

/** L_dsph (§4.2.2). */
function sphericalDb(conditions: Conditions, path: Geometry, frequencyGHz: number, radiusKm: number): number {
  const { distanceKm: d, txDiffractionM: txM, rxDiffractionM: rxM } = path;
  if (!inSight(radiusKm, d, txM, rxM)) return firstTermDb(conditions, frequencyGHz, radiusKm, d, txM, rxM);
  const blocked = 1 - clearance(radiusKm, d, txM, rxM) / (17.456 * Math.sqrt(WAVELENGTH_M / frequencyGHz));
  if (blocked <= 0) return 0;
  const grazingRadiusKm = 500 * (d / (Math.sqrt(txM) + Math.sqrt(rxM))) ** 2;
  return blocked * Math.max(firstTermDb(conditions, frequencyGHz, grazingRadiusKm, d, txM, rxM), 0);
}

function sphericalColumn(conditions: Conditions, path: Columns<Geometry>, f: Column, radiusKm: number): Column {
  const { distanceKm: d, txDiffractionM: txM, rxDiffractionM: rxM } = path;
  const blocked = clearanceColumn(radiusKm, d, txM, rxM).times(f.over(WAVELENGTH_M).sqrt().over(-17.456)).plus(1);
  // The radius that makes the path graze is the smaller of the two exactly when the path is in sight.
  const grazingRadiusKm = d.squared().times(500).over(txM.sqrt().plus(rxM.sqrt()).squared());
  const lossDb = firstTermColumn(conditions, f, grazingRadiusKm.min(radiusKm), d, txM, rxM);
  return inSightColumn(radiusKm, d, txM, rxM).choose(blocked.max(0).times(lossDb.max(0)), lossDb);
}

/** L_d50 or L_dβ: the delta-Bullington loss (§4.2.3). */
export function diffractionDb(conditions: Conditions, path: Geometry, f: number, refraction: Refraction): number {
  const median = refraction === 'median';
  const actualDb = bullingtonDb(median ? path.medianEdge : path.anomalousEdge, f, path.distanceKm);
  const smoothDb = bullingtonDb(median ? path.medianSmoothEdge : path.anomalousSmoothEdge, f, path.distanceKm);
  const sphereDb = sphericalDb(conditions, path, f, median ? conditions.radiusKm : ANOMALOUS_RADIUS_KM);
  return actualDb + Math.max(sphereDb - smoothDb, 0);
}

/** The column form of {@link diffractionDb}. */
export function diffractionColumn(
  conditions: Conditions,
  path: Columns<Geometry>,
  f: Column,
  refraction: Refraction,
): Column {
  const median = refraction === 'median';
  const actualDb = bullingtonColumn(median ? path.medianEdge : path.anomalousEdge, f, path.distanceKm);
  const smoothDb = bullingtonColumn(median ? path.medianSmoothEdge : path.anomalousSmoothEdge, f, path.distanceKm);
  const sphereDb = sphericalColumn(conditions, path, f, median ? conditions.radiusKm : ANOMALOUS_RADIUS_KM);
  return actualDb.plus(sphereDb.minus(smoothDb).max(0));
}

/** I(x): the Recommendation's own inverse normal distribution, for up to 50 % (Attachment 3). */
function deviate(timePct: number): number {
  const t = Math.sqrt(-2 * Math.log(timePct / 100));
  return ((0.010328 * t + 0.802853) * t + 2.515516698) / (((0.001308 * t + 0.189269) * t + 1.432788) * t + 1) - t;
}

function deviateColumn(timePct: Column): Column {
  const t = timePct.over(100).ln().times(-2).sqrt();
  const above = t.times(0.010328).plus(0.802853).times(t).plus(2.515516698);
  const below = t.times(0.001308).plus(0.189269).times(t).plus(1.432788).times(t).plus(1);
  return above.over(below).minus(t);
}

/** F_i: the weight of anomalous refraction, from 0 at the median to 1 at β0 % of the time and below (§4.2.4). */
export function anomalousWeight(path: Geometry, timePct: number): number {
  return timePct > path.anomalousPct ? deviate(timePct) / deviate(path.anomalousPct) : 1;
}

/** The column form of {@link anomalousWeight}. */
export function anomalousWeightColumn(path: Columns<Geometry>, timePct: Column): Column {
  return deviateColumn(timePct).over(deviateColumn(path.anomalousPct)).min(1);
}
