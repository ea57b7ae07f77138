import type { Column, Columns } from '@guardband/core/plugin';
import type { Conditions } from './conditions.js';
import type { Geometry } from './geometry.js';

/** L_b0p: free space and gases, less what multipath and focusing give for this share of the time (§4.1). */
export function lineOfSightDb(conditions: Conditions, path: Geometry, frequencyGHz: number, timePct: number): number {
  const freeSpaceDb = conditions.freeSpaceDb + 20 * Math.log10(frequencyGHz * path.slantKm);
  const gasesDb = conditions.gases.dbPerKm(frequencyGHz) * path.slantKm;
  const focusingDb = 2.6 * (1 - Math.exp(-0.1 * (path.txHorizonKm + path.rxHorizonKm)));
  return freeSpaceDb + gasesDb + focusingDb * Math.log10(timePct / 50);
}

/** The column form of {@link lineOfSightDb}. */
export function lineOfSightColumn(
  conditions: Conditions,
  path: Columns<Geometry>,
  frequencyGHz: Column,
  timePct: Column,
): Column {
  const freeSpaceDb = frequencyGHz.times(path.slantKm).log10().times(20).plus(conditions.freeSpaceDb);
  const gasesDb = conditions.gases.dbPerKmColumn(frequencyGHz).times(path.slantKm);
  const focusingDb = path.txHorizonKm.plus(path.rxHorizonKm).times(-0.1).exp().minus(1).times(-2.6);
  return freeSpaceDb.plus(gasesDb).plus(focusingDb.times(timePct.over(50).log10()));
}
