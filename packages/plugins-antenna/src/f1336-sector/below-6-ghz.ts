import { toDb, type Column } from '@guardband/core/plugin';
import type { SectorPattern, SectorShape } from './shape.js';

/** The side-lobe factors: k_p or k_a, k_h and k_v. */
export interface Factors {
  readonly k: number;
  readonly kh: number;
  readonly kv: number;
}

/** The relative gain in one plane, against the angle in beamwidths. */
interface Plane {
  levelDb(x: number): number;
  levelColumn(x: Column): Column;
}

/** ITU-R F.1336-5, recommends 3.1.1 (peak) and 3.1.2 (average): `G_hr + R G_vr`. */
export function below6Ghz(shape: SectorShape, factors: Factors): SectorPattern {
  const { azimuthBeamwidth, elevationBeamwidth } = shape;
  const dropDb = shape.sideLobes === 'peak' ? 12 : 15;
  const g180Db = toDb(1 + 8 * factors.k) - dropDb - 15 * Math.log10(180 / elevationBeamwidth);
  const horizontal = azimuthPlane(factors.kh, g180Db);
  const vertical = elevationPlane(shape, factors.kv, dropDb, g180Db);
  // R falls from 1 on the boresight to 0 behind.
  const behindDb = horizontal.levelDb(180 / azimuthBeamwidth);
  return {
    levelDb(azimuthDeg, elevationDeg) {
      const horizontalDb = horizontal.levelDb(azimuthDeg / azimuthBeamwidth);
      return horizontalDb + (1 - horizontalDb / behindDb) * vertical.levelDb(elevationDeg / elevationBeamwidth);
    },
    levelColumn(azimuthDeg, elevationDeg) {
      const horizontalDb = horizontal.levelColumn(azimuthDeg.over(azimuthBeamwidth));
      const compression = horizontalDb.over(-behindDb).plus(1);
      return horizontalDb.plus(compression.times(vertical.levelColumn(elevationDeg.over(elevationBeamwidth))));
    },
  };
}

/** Equations (2b2) and (2c2). */
function azimuthPlane(kh: number, g180Db: number): Plane {
  const lambdaDb = 3 * (1 - 0.5 ** -kh);
  return {
    levelDb: (x) => Math.max(x <= 0.5 ? -12 * x ** 2 : -12 * x ** (2 - kh) - lambdaDb, g180Db),
    levelColumn(x) {
      const outerDb = x
        .pow(2 - kh)
        .times(-12)
        .minus(lambdaDb);
      return x.atMost(0.5).choose(x.squared().times(-12), outerDb).max(g180Db);
    },
  };
}

/** Equations (2b3) and (2c3). From four beamwidths out, the slope C brings the level to G180 at 90°. */
function elevationPlane(shape: SectorShape, kv: number, dropDb: number, g180Db: number): Plane {
  const knee = Math.sqrt(shape.sideLobes === 'peak' ? 1 - 0.36 * kv : 1.33 - 0.33 * kv);
  const nearDb = (x: number): number => toDb(x ** -1.5 + kv) - dropDb;
  const atFourDb = nearDb(4);
  const decadesToPole = Math.log10(22.5 / shape.elevationBeamwidth);
  const slopeDb = decadesToPole > 0 ? (g180Db - atFourDb) / decadesToPole : 0;
  return {
    levelDb(x) {
      if (x < knee) return -12 * x ** 2;
      return x < 4 ? nearDb(x) : atFourDb + slopeDb * Math.log10(x / 4);
    },
    levelColumn(x) {
      const farDb = x.over(4).log10().times(slopeDb).plus(atFourDb);
      const sideDb = x.lessThan(4).choose(x.pow(-1.5).plus(kv).toDb().minus(dropDb), farDb);
      return x.lessThan(knee).choose(x.squared().times(-12), sideDb);
    },
  };
}
