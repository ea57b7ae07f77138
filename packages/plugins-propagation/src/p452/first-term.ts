import type { Column } from '@guardband/core/plugin';
import type { Conditions } from './conditions.js';

interface Surface {
  readonly permittivity: number;
  readonly conductivitySPerM: number;
}

const LAND: Surface = { permittivity: 22, conductivitySPerM: 0.003 };
const SEA: Surface = { permittivity: 80, conductivitySPerM: 5 };

/** G(Y), for B = β Y. */
function heightGainDb(b: number, leastDb: number): number {
  const gainDb = b > 2 ? 17.6 * Math.sqrt(b - 1.1) - 5 * Math.log10(b - 1.1) - 8 : 20 * Math.log10(b + 0.1 * b * b * b);
  return Math.max(gainDb, leastDb);
}

function heightGainColumn(b: Column, leastDb: Column): Column {
  const high = b.greaterThan(2);
  const excess = b.minus(1.1);
  // One logarithm serves both branches.
  const log = high.choose(excess, b.squared().times(0.1).plus(1).times(b)).log10();
  return high.choose(excess.sqrt().times(17.6).minus(log.times(5)).minus(8), log.times(20)).max(leastDb);
}

function surfaceDb(
  { permittivity, conductivitySPerM }: Surface,
  vertical: boolean,
  f: number,
  radiusKm: number,
  distanceKm: number,
  txM: number,
  rxM: number,
): number {
  const conduction = ((18 * conductivitySPerM) / f) ** 2;
  const root = Math.cbrt(radiusKm * f);
  const horizontalK2 = (0.036 / root) ** 2 / Math.sqrt((permittivity - 1) ** 2 + conduction);
  const k2 = vertical ? horizontalK2 * (permittivity ** 2 + conduction) : horizontalK2;
  const beta = (1 + 1.6 * k2 + 0.67 * k2 * k2) / (1 + 4.5 * k2 + 1.53 * k2 * k2);
  const x = (21.88 * beta * root * distanceKm) / radiusKm;
  const distanceDb = x >= 1.6 ? 11 + 10 * Math.log10(x) - 17.6 * x : -20 * Math.log10(x) - 5.6488 * x ** 1.425;
  const bPerM = (0.9575 * beta * beta * f) / root;
  const leastDb = 2 + 10 * Math.log10(k2);
  return -distanceDb - heightGainDb(bPerM * txM, leastDb) - heightGainDb(bPerM * rxM, leastDb);
}

function surfaceColumn(
  { permittivity, conductivitySPerM }: Surface,
  vertical: boolean,
  f: Column,
  radiusKm: Column,
  distanceKm: Column,
  txM: Column,
  rxM: Column,
): Column {
  const conduction = f.graph.of((18 * conductivitySPerM) ** 2).over(f.squared());
  const root = radiusKm.times(f).pow(1 / 3);
  const horizontal = f.graph.of(0.036 ** 2).over(conduction.plus((permittivity - 1) ** 2).sqrt());
  const k2 = (vertical ? horizontal.times(conduction.plus(permittivity ** 2)) : horizontal).over(root.squared());
  const beta = k2.times(0.67).plus(1.6).times(k2).plus(1).over(k2.times(1.53).plus(4.5).times(k2).plus(1));
  const x = beta.times(21.88).times(root).times(distanceKm).over(radiusKm);
  const farDb = x.toDb().plus(11).minus(x.times(17.6));
  const nearDb = x.toDb().times(-2).minus(x.toDb().times(1.425).fromDb().times(5.6488));
  const bPerM = beta.squared().times(f.times(0.9575)).over(root);
  const leastDb = k2.toDb().plus(2);
  const gainsDb = heightGainColumn(bPerM.times(txM), leastDb).plus(heightGainColumn(bPerM.times(rxM), leastDb));
  return x.atLeast(1.6).choose(farDb, nearDb).plus(gainsDb).negated();
}

/** L_dft: the first term of diffraction round a sphere, weighted between land and sea (§4.2.2.1). */
export function firstTermDb(
  { seaFraction, vertical }: Conditions,
  frequencyGHz: number,
  radiusKm: number,
  distanceKm: number,
  txM: number,
  rxM: number,
): number {
  const landDb = seaFraction < 1 ? surfaceDb(LAND, vertical, frequencyGHz, radiusKm, distanceKm, txM, rxM) : 0;
  const seaDb = seaFraction > 0 ? surfaceDb(SEA, vertical, frequencyGHz, radiusKm, distanceKm, txM, rxM) : 0;
  return seaFraction * seaDb + (1 - seaFraction) * landDb;
}

/** The column form of {@link firstTermDb}. */
export function firstTermColumn(
  { seaFraction, vertical }: Conditions,
  ...path: [frequencyGHz: Column, radiusKm: Column, distanceKm: Column, txM: Column, rxM: Column]
): Column {
  const over = (surface: Surface): Column => surfaceColumn(surface, vertical, ...path);
  if (seaFraction === 0) return over(LAND);
  if (seaFraction === 1) return over(SEA);
  const seaDb = over(SEA).times(seaFraction);
  return seaDb.plus(over(LAND).times(1 - seaFraction));
}
