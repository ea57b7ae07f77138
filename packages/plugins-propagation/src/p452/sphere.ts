import type { Column } from '@guardband/core/plugin';

// The geometry of two antennas, `txM` and `rxM` above a smooth sphere (§4.2.2).

/** How far an antenna sees. */
export function horizonKm(radiusKm: number, heightM: number): number {
  return Math.sqrt(0.002 * radiusKm * heightM);
}

/** The column form of {@link horizonKm}. */
export function horizonColumn(radiusKm: number, heightM: Column): Column {
  return heightM.times(0.002 * radiusKm).sqrt();
}

/** Whether the path is shorter than the marginal line-of-sight distance d_los. */
export function inSight(radiusKm: number, distanceKm: number, txM: number, rxM: number): boolean {
  return distanceKm < horizonKm(radiusKm, txM) + horizonKm(radiusKm, rxM);
}

/** The column form of {@link inSight}. */
export function inSightColumn(radiusKm: number, distanceKm: Column, txM: Column, rxM: Column): Column {
  return distanceKm.lessThan(horizonColumn(radiusKm, txM).plus(horizonColumn(radiusKm, rxM)));
}

/**
 * d_se1: from the transmitter to the point of least Fresnel clearance. The root b of `m b³ − (m + 1) b + c` is written
 * with a sine, which keeps its digits on short paths where the Recommendation's cosine loses them.
 */
export function tightestKm(radiusKm: number, distanceKm: number, txM: number, rxM: number): number {
  const c = (txM - rxM) / (txM + rxM);
  const m = (250 * distanceKm * distanceKm) / (radiusKm * (txM + rxM));
  const scale = Math.sqrt((m + 1) / (3 * m));
  const halfB = scale * Math.sin(Math.asin((1.5 * c) / (scale * (m + 1))) / 3);
  return distanceKm * (0.5 + halfB);
}

/** The column form of {@link tightestKm}. */
export function tightestColumn(radiusKm: number, distanceKm: Column, txM: Column, rxM: Column): Column {
  const c = txM.minus(rxM).over(txM.plus(rxM));
  const m = distanceKm.squared().over(txM.plus(rxM).times(radiusKm / 250));
  const scale = m.plus(1).over(m.times(3)).sqrt();
  const sine = c.times(1.5).over(scale.times(m.plus(1)));
  const arcsineDeg = sine.atan2Deg(sine.squared().negated().plus(1).sqrt());
  return distanceKm.times(scale.times(arcsineDeg.over(3).sinDeg()).plus(0.5));
}

/** `h_se √(d / (d_se1 d_se2))`: the least clearance of a path in sight, scaled as the Fresnel zone is. */
export function clearance(radiusKm: number, distanceKm: number, txM: number, rxM: number): number {
  const txKm = tightestKm(radiusKm, distanceKm, txM, rxM);
  const rxKm = distanceKm - txKm;
  const heightM = (txM * rxKm + rxM * txKm) / distanceKm - (500 * txKm * rxKm) / radiusKm;
  return heightM * Math.sqrt(distanceKm / (txKm * rxKm));
}

/** The column form of {@link clearance}. */
export function clearanceColumn(radiusKm: number, distanceKm: Column, txM: Column, rxM: Column): Column {
  const txKm = tightestColumn(radiusKm, distanceKm, txM, rxM);
  const rxKm = distanceKm.minus(txKm);
  const bulgeM = txKm.times(rxKm).times(500 / radiusKm);
  const heightM = txM.times(rxKm).plus(rxM.times(txKm)).over(distanceKm).minus(bulgeM);
  return heightM.times(distanceKm.over(txKm.times(rxKm)).sqrt());
}
