/**
 * The column form of median.ts. Heights are usually constant and the frequency usually stays in one band, so terms
 * are gathered by powers of `log f`: their coefficients then fold to numbers before the run.
 */
import type { Column, Columns, Path } from '@guardband/core/plugin';
import { spreadingColumn } from '../shared/free-space.js';
import { FAR_KM, NEAR_DB, NEAR_KM, type Curve, type Environment } from './median.js';

/** `offset + slope · log f`. */
interface Line {
  readonly offset: Column;
  readonly slope: Column;
}

const [LOG_28, LOG_150, LOG_2000] = [Math.log10(28), Math.log10(150), Math.log10(2000)];

/** The environment's correction as `c0 + c1 log f′ + c2 (log f′)²`. */
const CORRECTIONS: Record<Environment, readonly [c0: number, c1: number, c2: number]> = {
  urban: [0, 0, 0],
  suburban: [-2 * LOG_28 ** 2 - 5.4, 4 * LOG_28, -2],
  open: [-40.94, 18.33, -4.78],
};

/** K. */
function frequencyTerm(f: Column): Line {
  const byBand = (to150: number, to1500: number, to2000: number, above: number): Column =>
    f.atMost(150).choose(to150, f.atMost(1500).choose(to1500, f.atMost(2000).choose(to2000, above)));
  return {
    offset: byBand(69.6 + (26.2 - 20) * LOG_150, 69.6, 46.3, 46.3 + (33.9 - 10) * LOG_2000),
    slope: byBand(20, 26.2, 33.9, 10),
  };
}

/** a(H). */
function heightGain(heightM: Column): Line {
  const upTo10 = heightM.min(10);
  const above10Db = heightM.over(10).max(1).log10().times(20);
  return { offset: upTo10.times(-0.7).plus(0.8).plus(above10Db), slope: upTo10.times(1.1).minus(1.56) };
}

/** b(H). */
function baseGain(baseM: Column): Line {
  return { offset: baseM.over(30).min(1).log10().times(20), slope: baseM.graph.of(0) };
}

/** The loss at 1 km. `logH` is that of the base station's height, or of 30 m if it is lower. */
function interceptDb(curve: Curve, f: Column, mobileM: Column, baseM: Column, logH: Column): Column {
  const [k, a, b] = [frequencyTerm(f), heightGain(mobileM), curve.shortRange ? heightGain(baseM) : baseGain(baseM)];
  const [c0, c1, c2] = CORRECTIONS[curve.environment];
  const offset = k.offset.minus(a.offset.plus(b.offset).plus(logH.times(13.82)).minus(c0));
  const lineDb = f
    .log10()
    .times(k.slope.minus(a.slope.plus(b.slope)))
    .plus(offset);
  if (curve.environment === 'urban') return lineDb;
  const logF = f.log10().clamp(LOG_150, LOG_2000);
  return logF.times(c2).plus(c1).times(logF).plus(lineDb);
}

/** `(log d)^α`, where α exceeds 1 beyond 20 km. */
function bentLogDistance({ frequencyMHz, distanceKm }: Columns<Path>, baseM: Column): Column {
  const logD = distanceKm.log10();
  const growth = frequencyMHz.times(1.87e-4).plus(baseM.times(1.07e-3).plus(0.14));
  const alpha = logD.minus(Math.log10(20)).max(0).pow(0.8).times(growth).plus(1);
  return distanceKm.atMost(20).choose(logD, logD.max(1).pow(alpha));
}

/**
 * The median loss. A caller whose floor always hides the loss within 40 m passes that floor as `withinNearDb`, which
 * saves a logarithm.
 */
export function medianColumn(curve: Curve, path: Columns<Path>, withinNearDb?: Column): Column {
  const { frequencyMHz, distanceKm, txHeightM, rxHeightM } = path;
  const mobileM = txHeightM.min(rxHeightM).max(1);
  const baseM = txHeightM.max(rxHeightM).max(1);
  const logH = baseM.max(30).log10();

  const at1KmDb = interceptDb(curve, frequencyMHz, mobileM, baseM, logH);
  const perDecadeDb = logH.times(-6.55).plus(44.9);
  const farDb = bentLogDistance(path, baseM).times(perDecadeDb).plus(at1KmDb);
  const nearDb = (d: Column): Column =>
    frequencyMHz
      .log10()
      .times(20)
      .plus(spreadingColumn(d, baseM.minus(mobileM)).plus(NEAR_DB));

  const fromDb = nearDb(distanceKm.graph.of(NEAR_KM));
  const toDb = at1KmDb.plus(perDecadeDb.times(Math.log10(FAR_KM)));
  const share = distanceKm
    .log10()
    .minus(Math.log10(NEAR_KM))
    .times(1 / Math.log10(FAR_KM / NEAR_KM));
  const betweenDb = toDb.minus(fromDb).times(share).plus(fromDb);

  const closeDb = distanceKm.atMost(NEAR_KM).choose(withinNearDb ?? nearDb(distanceKm), betweenDb);
  return distanceKm.atLeast(FAR_KM).choose(farDb, closeDb);
}
