import type { Column, Columns } from '@guardband/core/plugin';
import type { Conditions } from './conditions.js';
import type { Geometry } from './geometry.js';

/**
 * L_bs (§4.3). The spreading term takes at least half the straight line, which matters only above 60° of elevation.
 * With the ground distance alone, the loss to an antenna overhead would tend to minus infinity.
 */
export function troposcatterDb(conditions: Conditions, path: Geometry, frequencyGHz: number, timePct: number): number {
  const frequencyDb = 25 * Math.log10(frequencyGHz) - 2.5 * Math.log10(frequencyGHz / 2) ** 2;
  const spreadingDb = 20 * Math.log10(Math.max(path.distanceKm, path.directKm / 2));
  const angleMrad = (1000 * path.distanceKm) / conditions.radiusKm + path.txHorizonMrad + path.rxHorizonMrad;
  const gasesDb = conditions.scatterGases.dbPerKm(frequencyGHz) * path.distanceKm;
  const timeDb = 10.1 * Math.abs(Math.log10(timePct / 50)) ** 0.7;
  return conditions.scatterDb + frequencyDb + spreadingDb + 0.573 * angleMrad + gasesDb - timeDb;
}

/** The column form of {@link troposcatterDb}. */
export function troposcatterColumn(
  conditions: Conditions,
  path: Columns<Geometry>,
  frequencyGHz: Column,
  timePct: Column,
): Column {
  const frequencyDb = frequencyGHz.log10().times(25).minus(frequencyGHz.over(2).log10().squared().times(2.5));
  const spreadingDb = path.distanceKm.max(path.directKm.over(2)).log10().times(20);
  const centreMrad = path.distanceKm.times(1000 / conditions.radiusKm);
  const angleMrad = centreMrad.plus(path.txHorizonMrad).plus(path.rxHorizonMrad);
  const gasesDb = conditions.scatterGases.dbPerKmColumn(frequencyGHz).times(path.distanceKm);
  const timeDb = timePct.over(50).log10().abs().pow(0.7).times(10.1);
  const medianDb = frequencyDb.plus(conditions.scatterDb).plus(spreadingDb).plus(angleMrad.times(0.573));
  return medianDb.plus(gasesDb).minus(timeDb);
}
