import type { Column, Columns } from '@guardband/core/plugin';
import type { Conditions } from './conditions.js';
import { fall, fallColumn } from './fall.js';
import type { Geometry } from './geometry.js';

/** From this share of sea, the distances to the coast count. */
export const SEA_PATH_FRACTION = 0.75;

/** A_st or A_sr: the shielding of a site by its horizon. */
function shieldingDb(frequencyGHz: number, horizonKm: number, horizonMrad: number): number {
  const angleMrad = horizonMrad - 0.1 * horizonKm;
  if (angleMrad <= 0) return 0;
  const edgeDb = 20 * Math.log10(1 + 0.361 * angleMrad * Math.sqrt(frequencyGHz * horizonKm));
  return edgeDb + 0.264 * angleMrad * Math.cbrt(frequencyGHz);
}

function shieldingColumn(frequencyGHz: Column, horizonKm: Column, horizonMrad: Column): Column {
  const angleMrad = horizonMrad.minus(horizonKm.times(0.1)).max(0);
  const edgeDb = frequencyGHz.times(horizonKm).sqrt().times(angleMrad).times(0.361).plus(1).log10().times(20);
  return edgeDb.plus(angleMrad.times(frequencyGHz.pow(1 / 3).times(0.264)));
}

/** The most that A_ct or A_cr can give: only a terminal near the coast of a sea path couples into surface ducts. */
function seaDuctDb({ seaFraction }: Conditions, coastKm: number): number {
  return seaFraction >= SEA_PATH_FRACTION && coastKm <= 5 ? -6 * Math.exp(-0.25 * coastKm * coastKm) : 0;
}

/** A_ct or A_cr. */
function couplingDb(conditions: Conditions, coastKm: number, horizonKm: number, altitudeM: number): number {
  return coastKm <= horizonKm ? seaDuctDb(conditions, coastKm) * fall(0.07 * (altitudeM - 50)) : 0;
}

function couplingColumn(conditions: Conditions, coastKm: number, horizonKm: Column, altitudeM: Column): Column {
  const mostDb = seaDuctDb(conditions, coastKm);
  if (mostDb === 0) return horizonKm.graph.of(0);
  return horizonKm.atLeast(coastKm).times(fallColumn(altitudeM.minus(50).times(0.07)).times(mostDb));
}

/** A_f: the loss between the antennas and the duct or layer. */
function fixedDb(conditions: Conditions, path: Geometry, f: number): number {
  const longWaveDb = f < 0.5 ? 45.375 - 137 * f + 92.5 * f * f : 0;
  return (
    102.45 +
    20 * Math.log10(f * (path.txHorizonKm + path.rxHorizonKm)) +
    longWaveDb +
    shieldingDb(f, path.txHorizonKm, path.txHorizonMrad) +
    shieldingDb(f, path.rxHorizonKm, path.rxHorizonMrad) +
    couplingDb(conditions, conditions.txCoastKm, path.txHorizonKm, path.txAltitudeM) +
    couplingDb(conditions, conditions.rxCoastKm, path.rxHorizonKm, path.rxAltitudeM)
  );
}

function fixedColumn(conditions: Conditions, path: Columns<Geometry>, f: Column): Column {
  const longWaveDb = f.lessThan(0.5).choose(f.times(92.5).minus(137).times(f).plus(45.375), 0);
  const spreadingDb = f.times(path.txHorizonKm.plus(path.rxHorizonKm)).log10().times(20);
  return longWaveDb
    .plus(102.45)
    .plus(couplingColumn(conditions, conditions.txCoastKm, path.txHorizonKm, path.txAltitudeM))
    .plus(couplingColumn(conditions, conditions.rxCoastKm, path.rxHorizonKm, path.rxAltitudeM))
    .plus(spreadingDb)
    .plus(shieldingColumn(f, path.txHorizonKm, path.txHorizonMrad))
    .plus(shieldingColumn(f, path.rxHorizonKm, path.rxHorizonMrad));
}

/** log β, where β = β0 μ2 μ3 is the share of time with ducting on this path's geometry and terrain. */
function logDuctingPct(radiusKm: number, path: Geometry): number {
  const d = path.distanceKm;
  const alpha = Math.max(-0.6 - 3.5e-9 * d ** 3.1 * path.inlandness, -3.4);
  const reach = (500 / radiusKm) * (d / (Math.sqrt(path.txDuctingM) + Math.sqrt(path.rxDuctingM))) ** 2;
  const betweenHorizonsKm = Math.min(d - path.txHorizonKm - path.rxHorizonKm, 40);
  const lnMu3 = -4.6e-5 * Math.max(path.roughnessM - 10, 0) * (43 + 6 * betweenHorizonsKm);
  return Math.log10(path.anomalousPct) + Math.min(alpha * Math.log10(reach), 0) + lnMu3 * Math.LOG10E;
}

function logDuctingColumn(radiusKm: number, path: Columns<Geometry>): Column {
  const d = path.distanceKm;
  const alpha = d.pow(3.1).times(path.inlandness).times(-3.5e-9).minus(0.6).max(-3.4);
  const heights = path.txDuctingM.sqrt().plus(path.rxDuctingM.sqrt()).squared();
  const reach = d.squared().over(heights.times(radiusKm / 500));
  const betweenHorizonsKm = d.minus(path.txHorizonKm).minus(path.rxHorizonKm).min(40);
  const lnMu3 = path.roughnessM.minus(10).max(0).times(-4.6e-5).times(betweenHorizonsKm.times(6).plus(43));
  return path.anomalousPct.log10().plus(alpha.times(reach.log10()).min(0)).plus(lnMu3.times(Math.LOG10E));
}

/** A(p): the variation with time. */
function timeDb(distanceKm: number, logBeta: number, timePct: number): number {
  const decay = (9.51 - 4.8 * logBeta + 0.198 * logBeta * logBeta) * 1e-6 * distanceKm ** 1.13;
  const gamma = (1.076 / (2.0058 - logBeta) ** 1.012) * Math.exp(-decay);
  const logRatio = Math.log10(timePct) - logBeta;
  return -12 + (1.2 + 3.7e-3 * distanceKm) * logRatio + 12 * 10 ** (gamma * logRatio);
}

function timeColumn(distanceKm: Column, logBeta: Column, timePct: Column): Column {
  const decay = logBeta.times(0.198).minus(4.8).times(logBeta).plus(9.51).times(distanceKm.pow(1.13));
  const gamma = decay.times(-1e-6).exp().times(1.076).over(logBeta.negated().plus(2.0058).pow(1.012));
  const logRatio = timePct.log10().minus(logBeta);
  const powerDb = gamma.times(logRatio).times(Math.LN10).exp().times(12);
  return distanceKm.times(3.7e-3).plus(1.2).times(logRatio).plus(powerDb).minus(12);
}

/** L_ba: ducting and layer reflection (§4.4). */
export function ductingDb(conditions: Conditions, path: Geometry, frequencyGHz: number, timePct: number): number {
  const { radiusKm, gases } = conditions;
  const angleMrad =
    (1000 * path.distanceKm) / radiusKm +
    Math.min(path.txHorizonMrad, 0.1 * path.txHorizonKm) +
    Math.min(path.rxHorizonMrad, 0.1 * path.rxHorizonKm);
  return (
    fixedDb(conditions, path, frequencyGHz) +
    5e-5 * radiusKm * Math.cbrt(frequencyGHz) * angleMrad +
    gases.dbPerKm(frequencyGHz) * path.distanceKm +
    timeDb(path.distanceKm, logDuctingPct(radiusKm, path), timePct)
  );
}

/** The column form of {@link ductingDb}. */
export function ductingColumn(
  conditions: Conditions,
  path: Columns<Geometry>,
  frequencyGHz: Column,
  timePct: Column,
): Column {
  const { radiusKm, gases } = conditions;
  const angleMrad = path.distanceKm
    .times(1000 / radiusKm)
    .plus(path.txHorizonMrad.min(path.txHorizonKm.times(0.1)))
    .plus(path.rxHorizonMrad.min(path.rxHorizonKm.times(0.1)));
  const dbPerMrad = frequencyGHz.pow(1 / 3).times(5e-5 * radiusKm);
  return fixedColumn(conditions, path, frequencyGHz)
    .plus(dbPerMrad.times(angleMrad))
    .plus(gases.dbPerKmColumn(frequencyGHz).times(path.distanceKm))
    .plus(timeColumn(path.distanceKm, logDuctingColumn(radiusKm, path), timePct));
}
