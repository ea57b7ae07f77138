/** A path as propagation models see it, in both their forms. */
import type { Column, Columns } from '../api/column.js';
import type { Path } from '../api/propagation.js';
import type { Paths } from '../api/system.js';
import { lazy } from '../geometry/lazy.js';
import { elevationOf } from '../geometry/positions.js';
import { RADIANS_PER_DEGREE } from '../math/angles.js';
import type { Derived } from './simple-form.js';

/** The fields of a path from which the others follow. */
export type GivenPath = Omit<Columns<Path>, 'slantDistanceKm' | 'elevationDeg'>;

/** The others, for the simple form. */
export const DERIVED_PATH = {
  slantDistanceKm() {
    return Math.sqrt(this.distanceKm ** 2 + ((this.rxHeightM - this.txHeightM) / 1000) ** 2);
  },
  elevationDeg() {
    return Math.atan2((this.rxHeightM - this.txHeightM) / 1000, this.distanceKm) / RADIANS_PER_DEGREE;
  },
} satisfies Derived<Path>;

/** The walls of both ends add, in mean and in variance. */
export function givenPath({ frequencyMHz, distanceKm, tx, rx }: Paths): GivenPath {
  const none = distanceKm.graph.of(0);
  const walls = [tx.walls, rx.walls].filter((end) => end !== undefined);
  const total = (values: Column[]): Column => values.reduce((sum, value) => sum.plus(value), none);
  return {
    frequencyMHz,
    distanceKm,
    txHeightM: tx.heightM,
    rxHeightM: rx.heightM,
    txIndoor: tx.walls?.indoor ?? none,
    rxIndoor: rx.walls?.indoor ?? none,
    wallLossDb: total(walls.map(({ indoor, lossDb }) => indoor.choose(lossDb, 0))),
    wallLossSdDb: total(walls.map(({ indoor, sdDb }) => indoor.choose(sdDb ** 2, 0))).sqrt(),
  };
}

/** The same path, with no wall loss where `taken` holds. */
export function withoutWalls(path: GivenPath, taken: Column): GivenPath {
  return { ...path, wallLossDb: taken.choose(0, path.wallLossDb), wallLossSdDb: taken.choose(0, path.wallLossSdDb) };
}

/** All fields, for the column form. */
export function pathColumns(path: GivenPath): Columns<Path> {
  const riseM = path.rxHeightM.minus(path.txHeightM);
  const derived = lazy<Omit<Columns<Path>, keyof GivenPath>>({
    slantDistanceKm: () => path.distanceKm.squared().plus(riseM.over(1000).squared()).sqrt(),
    elevationDeg: () => elevationOf(path.distanceKm, riseM),
  });
  return Object.assign(derived, path);
}
