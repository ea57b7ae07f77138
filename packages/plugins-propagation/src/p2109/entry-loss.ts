/** The loss of entering one building: ITU-R P.2109-1, Annex 1, §3. */
import { fromDb, toDb, type Column } from '@guardband/core/plugin';

/** The coefficients of Table 1, under the Recommendation's letters. */
export type Building = Readonly<Record<'r' | 's' | 't' | 'u' | 'v' | 'w' | 'x' | 'y' | 'z', number>>;

export const TRADITIONAL: Building = { r: 12.64, s: 3.72, t: 0.96, u: 9.6, v: 2, w: 9.1, x: -3, y: 4.5, z: -2 };
export const EFFICIENT: Building = { r: 28.19, s: -3, t: 8.48, u: 13.5, v: 3.8, w: 27.8, x: -2.9, y: 9.4, z: -2.1 };

const PER_DEGREE_DB = 0.212;
/** C, as a ratio. */
const LEAST_LOSS = fromDb(-3);

/** `logF` is that of the frequency in GHz, and `deviate` the standard normal value of the probability. */
export function entryDb(building: Building, logF: number, elevationDeg: number, deviate: number): number {
  const { r, s, t, u, v, w, x, y, z } = building;
  const aDb = r + s * logF + t * logF ** 2 + PER_DEGREE_DB * Math.abs(elevationDeg) + deviate * (u + v * logF);
  const bDb = w + x * logF + deviate * (y + z * logF);
  return toDb(fromDb(aDb) + fromDb(bDb) + LEAST_LOSS);
}

/** The column form of {@link entryDb}. */
export function entryColumn(building: Building, logF: Column, elevationDeg: Column, deviate: Column): Column {
  const { r, s, t, u, v, w, x, y, z } = building;
  const horizontalDb = logF.times(t).plus(s).times(logF).plus(r);
  const aDb = deviate.times(logF.times(v).plus(u)).plus(elevationDeg.abs().times(PER_DEGREE_DB).plus(horizontalDb));
  const bDb = deviate.times(logF.times(z).plus(y)).plus(logF.times(x).plus(w));
  return aDb.fromDb().plus(bDb.fromDb()).plus(LEAST_LOSS).toDb();
}
