import { fromDb, toDb, type Column, type Columns, type Operand, type Path } from '@guardband/core/plugin';

/** The loss at 1 MHz and 1 km, as ECC Report 252 rounds it. The exact value is 32.448 dB. */
export const FREE_SPACE_DB = 32.44;

/** Antennas count as at least 0.24 mm apart, where the loss is Report 252's `20 log f − 100` for no separation. */
const NEAREST_KM2 = fromDb(-100 - FREE_SPACE_DB);

/** `20 log d` for the straight line of `d` km between antennas whose heights differ by `riseM`. */
export function spreadingDb(distanceKm: number, riseM: number): number {
  return toDb(Math.max(distanceKm ** 2 + (riseM / 1000) ** 2, NEAREST_KM2));
}

/** The column form of {@link spreadingDb}. */
export function spreadingColumn(distanceKm: Column, riseM: Operand): Column {
  return distanceKm.squared().plus(distanceKm.graph.of(riseM).over(1000).squared()).max(NEAREST_KM2).toDb();
}

/** `log d` for the slant distance `d` in m. */
export function logSlantM(path: Path): number {
  return spreadingDb(path.distanceKm, path.txHeightM - path.rxHeightM) / 20 + 3;
}

/** The column form of {@link logSlantM}. */
export function logSlantColumn(path: Columns<Path>): Column {
  return spreadingColumn(path.distanceKm, path.txHeightM.minus(path.rxHeightM)).times(0.05).plus(3);
}

/** The free-space loss over the slant distance (ITU-R P.525-4 §2.2). */
export function freeSpaceDb(path: Path, constantDb = FREE_SPACE_DB): number {
  const riseM = path.txHeightM - path.rxHeightM;
  return constantDb + 20 * Math.log10(path.frequencyMHz) + spreadingDb(path.distanceKm, riseM);
}

/** The column form of {@link freeSpaceDb}. */
export function freeSpaceColumn(path: Columns<Path>, constantDb = FREE_SPACE_DB): Column {
  const riseM = path.txHeightM.minus(path.rxHeightM);
  return path.frequencyMHz.log10().times(20).plus(constantDb).plus(spreadingColumn(path.distanceKm, riseM));
}

/** Closer than an empirical law was measured it says nothing, so there its loss is held to that of free space. */
export function flooredDb(lossDb: number, path: Path, tooClose: boolean): number {
  return tooClose ? Math.max(lossDb, freeSpaceDb(path)) : lossDb;
}

/** The column form of {@link flooredDb}. */
export function flooredColumn(lossDb: Column, path: Columns<Path>, tooClose: Column): Column {
  return tooClose.choose(lossDb.max(freeSpaceColumn(path)), lossDb);
}
