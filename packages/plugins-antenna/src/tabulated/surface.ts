import { lookUp, type Column, type Table } from '@guardband/core/plugin';
import { highestDb } from './tables.js';

/** The angles at which a tabulated pattern is read. */
export interface Angles<Value> {
  readonly azimuthDeg: Value;
  readonly elevationDeg: Value;
}

/** A level in every direction, relative to the stated gain. It reads only the angles that it needs. */
export interface Surface {
  readonly peakDb: number;
  levelDb(angles: Angles<number>): number;
  levelColumn(angles: Angles<Column>): Column;
}

/** A level that depends on one angle only. */
export function singleCut(angle: keyof Angles<number>, table: Table): Surface {
  return {
    peakDb: highestDb(table),
    levelDb: (angles) => lookUp(table, angles[angle]),
    levelColumn: (angles) => angles[angle].lookUp(table),
  };
}

/**
 * `H(φ) + V(θ)`. Cuts that cross both hold the level on the boresight, so the sum would count it twice. It is taken
 * off once, but only so far that the peak stays at or below the stated gain: makers often scale each cut to 0 dB.
 */
export function summedCuts(horizontal: Table, vertical: Table, crossing: boolean): Surface {
  const highestSumDb = highestDb(horizontal) + highestDb(vertical);
  const sharedDb = crossing ? Math.min(Math.max(lookUp(horizontal, 0), highestSumDb), 0) : 0;
  return {
    peakDb: highestSumDb - sharedDb,
    levelDb: ({ azimuthDeg, elevationDeg }) =>
      lookUp(horizontal, azimuthDeg) + lookUp(vertical, elevationDeg) - sharedDb,
    levelColumn: ({ azimuthDeg, elevationDeg }) =>
      azimuthDeg.lookUp(horizontal).plus(elevationDeg.lookUp(vertical)).minus(sharedDb),
  };
}

/**
 * Brings in the back half of a vertical cut, by a weight that rises from 0 at the sides to 1 straight behind. A null
 * where the cuts cross behind would lift all around it, so the result is held to the highest of its three sources.
 */
export function withBackHalf(front: Surface, horizontal: Table, back: Table): Surface {
  const behindDb = lookUp(horizontal, 180);
  return {
    peakDb: Math.max(front.peakDb, highestDb(back)),
    levelDb(angles) {
      const frontDb = front.levelDb(angles);
      const [horizontalDb, backDb] = [lookUp(horizontal, angles.azimuthDeg), lookUp(back, angles.elevationDeg)];
      const weight = Math.max(Math.abs(angles.azimuthDeg) / 90 - 1, 0);
      const blendDb = frontDb + weight * (horizontalDb + backDb - behindDb - frontDb);
      return Math.min(blendDb, Math.max(frontDb, horizontalDb, backDb));
    },
    levelColumn(angles) {
      const frontDb = front.levelColumn(angles);
      const [horizontalDb, backDb] = [angles.azimuthDeg.lookUp(horizontal), angles.elevationDeg.lookUp(back)];
      const weight = angles.azimuthDeg.abs().over(90).minus(1).max(0);
      const blendDb = frontDb.plus(weight.times(horizontalDb.plus(backDb).minus(behindDb).minus(frontDb)));
      return blendDb.min(frontDb.max(horizontalDb).max(backDb));
    },
  };
}
