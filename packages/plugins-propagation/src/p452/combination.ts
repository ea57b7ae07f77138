import type { Column, Columns } from '@guardband/core/plugin';
import type { Conditions } from './conditions.js';
import { anomalousWeight, anomalousWeightColumn, diffractionColumn, diffractionDb } from './diffraction.js';
import { ductingColumn, ductingDb } from './ducting.js';
import { fall, fallColumn } from './fall.js';
import type { Geometry } from './geometry.js';
import { lineOfSightColumn, lineOfSightDb } from './line-of-sight.js';
import type { Parameters } from './parameters.js';
import { troposcatterColumn, troposcatterDb } from './troposcatter.js';

/** A basic transmission loss before terminal clutter, in both forms. */
interface Mechanism {
  lossDb(conditions: Conditions, path: Geometry, frequencyGHz: number, timePct: number): number;
  lossColumn(conditions: Conditions, path: Columns<Geometry>, frequencyGHz: Column, timePct: Column): Column;
}

/** η, with which ducting gives way to line of sight. */
const DUCTING_BLEND_DB = 2.5;
/** `−5 log(10^(−0.2 a) + 10^(−0.2 b))` is the same blend with this scale. */
const SCATTER_BLEND_DB = -5 * Math.LOG10E;

/** `s ln(e^(a/s) + e^(b/s))` without overflow: a soft maximum for a positive scale, and a minimum for a negative. */
function blendDb(aDb: number, bDb: number, scaleDb: number): number {
  const leadingDb = scaleDb > 0 ? Math.max(aDb, bDb) : Math.min(aDb, bDb);
  return leadingDb + scaleDb * Math.log(1 + Math.exp(-Math.abs((aDb - bDb) / scaleDb)));
}

function blendColumn(aDb: Column, bDb: Column, scaleDb: number): Column {
  const leadingDb = scaleDb > 0 ? aDb.max(bDb) : aDb.min(bDb);
  const gapDb = aDb.minus(bDb).abs();
  return leadingDb.plus(gapDb.over(-Math.abs(scaleDb)).exp().plus(1).ln().times(scaleDb));
}

/** `from` at weight 0, `to` at weight 1. */
function mix(from: number, to: number, weight: number): number {
  return from + (to - from) * weight;
}

function mixColumn(from: Column, to: Column, weight: Column): Column {
  return from.plus(to.minus(from).times(weight));
}

/** L_bd: line of sight and diffraction alone (§4.2.4). */
function diffractedDb(conditions: Conditions, path: Geometry, f: number, timePct: number): number {
  const medianDb = diffractionDb(conditions, path, f, 'median');
  const excessDb = mix(medianDb, diffractionDb(conditions, path, f, 'anomalous'), anomalousWeight(path, timePct));
  return lineOfSightDb(conditions, path, f, timePct) + excessDb;
}

function diffractedColumn(conditions: Conditions, path: Columns<Geometry>, f: Column, timePct: Column): Column {
  const medianDb = diffractionColumn(conditions, path, f, 'median');
  const anomalousDb = diffractionColumn(conditions, path, f, 'anomalous');
  const excessDb = mixColumn(medianDb, anomalousDb, anomalousWeightColumn(path, timePct));
  return lineOfSightColumn(conditions, path, f, timePct).plus(excessDb);
}

/** L_b: the overall prediction (§4.6 of edition 16). Losses are named by the Recommendation's symbols. */
function overallDb(conditions: Conditions, path: Geometry, f: number, timePct: number): number {
  const fi = anomalousWeight(path, timePct);
  const fj = fall(8 * path.obstructionMrad);
  const fk = fall(0.075 * (path.distanceKm - 20));

  const lb0p = lineOfSightDb(conditions, path, f, timePct);
  const lbd = diffractedDb(conditions, path, f, timePct);
  const lbd50 = lineOfSightDb(conditions, path, f, 50) + diffractionDb(conditions, path, f, 'median');
  const overLandDb = (1 - conditions.seaFraction) * (lbd - lb0p);
  // Below β0 % of the time F_i is 1, so one expression covers both of the Recommendation's cases.
  const enhancedDb = lineOfSightDb(conditions, path, f, Math.min(timePct, path.anomalousPct));
  const lminb0p = mix(lbd50, enhancedDb + overLandDb, fi);

  const lminbap = blendDb(ductingDb(conditions, path, f, timePct), lb0p, DUCTING_BLEND_DB);
  const lbda = mix(Math.min(lminbap, lbd), lbd, fk);
  const lbam = mix(lbda, lminb0p, fj);
  return blendDb(troposcatterDb(conditions, path, f, timePct), lbam, SCATTER_BLEND_DB);
}

function overallColumn(conditions: Conditions, path: Columns<Geometry>, f: Column, timePct: Column): Column {
  const fi = anomalousWeightColumn(path, timePct);
  const fj = fallColumn(path.obstructionMrad.times(8));
  const fk = fallColumn(path.distanceKm.minus(20).times(0.075));

  const lb0p = lineOfSightColumn(conditions, path, f, timePct);
  const lbd = diffractedColumn(conditions, path, f, timePct);
  const lbfsg = lineOfSightColumn(conditions, path, f, f.graph.of(50));
  const lbd50 = lbfsg.plus(diffractionColumn(conditions, path, f, 'median'));
  const overLandDb = lbd.minus(lb0p).times(1 - conditions.seaFraction);
  const enhancedDb = lineOfSightColumn(conditions, path, f, timePct.min(path.anomalousPct));
  const lminb0p = mixColumn(lbd50, enhancedDb.plus(overLandDb), fi);

  const lminbap = blendColumn(ductingColumn(conditions, path, f, timePct), lb0p, DUCTING_BLEND_DB);
  const lbda = mixColumn(lminbap.min(lbd), lbd, fk);
  const lbam = mixColumn(lbda, lminb0p, fj);
  return blendColumn(troposcatterColumn(conditions, path, f, timePct), lbam, SCATTER_BLEND_DB);
}

/** What the parameter `mechanism` chooses from. */
export const MECHANISMS: Record<Parameters['mechanism'], Mechanism> = {
  all: { lossDb: overallDb, lossColumn: overallColumn },
  'line-of-sight': { lossDb: lineOfSightDb, lossColumn: lineOfSightColumn },
  diffraction: { lossDb: diffractedDb, lossColumn: diffractedColumn },
  troposcatter: { lossDb: troposcatterDb, lossColumn: troposcatterColumn },
  ducting: { lossDb: ductingDb, lossColumn: ductingColumn },
};
