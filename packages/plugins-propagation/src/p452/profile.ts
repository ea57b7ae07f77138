import type { Point } from './profile-file.js';

/** A terrain profile, with all that does not depend on the antennas' heights. */
export interface Profile {
  readonly lengthKm: number;
  readonly distancesKm: Float64Array;
  /** h_i: the ground above sea level. */
  readonly groundM: Float64Array;
  /** g_i: the top of the clutter above sea level. */
  readonly coverM: Float64Array;
  /** Zeros, for the smoothed path of the delta-Bullington method. */
  readonly levelM: Float64Array;
  /** h_st and h_sr: the ends of the least-squares line through the ground. */
  readonly txFitM: number;
  readonly rxFitM: number;
}

/** Distances that differ by less than this are the same, whatever rounding their subtraction brought. */
export const ROUNDING_KM = 1e-9;

/** Clutter nearer than 50 m to a terminal is left out (P.452-18 §3.2.1, step 4). */
const CLEARING_KM = 0.05 - ROUNDING_KM;

/** Prepares a run of points, which need not start at distance 0. */
export function profileOf(points: readonly Point[]): Profile {
  const distancesKm = Float64Array.from(points, ({ distanceKm }) => distanceKm - points[0]!.distanceKm);
  const groundM = Float64Array.from(points, ({ heightM }) => heightM);
  const lengthKm = distancesKm.at(-1)!;
  const coverM = groundM.map((heightM, i) => {
    const toEndKm = Math.min(distancesKm[i]!, lengthKm - distancesKm[i]!);
    return toEndKm < CLEARING_KM ? heightM : heightM + points[i]!.clutterM;
  });

  // Attachment 2, §5.1.6.2.
  let [v1, v2] = [0, 0];
  for (let i = 1; i < points.length; i++) {
    const [d0, d1, h0, h1] = [distancesKm[i - 1]!, distancesKm[i]!, groundM[i - 1]!, groundM[i]!];
    v1 += (d1 - d0) * (h1 + h0);
    v2 += (d1 - d0) * (h1 * (2 * d1 + d0) + h0 * (d1 + 2 * d0));
  }
  const txFitM = (2 * v1 * lengthKm - v2) / lengthKm ** 2;
  const rxFitM = (v2 - v1 * lengthKm) / lengthKm ** 2;
  return { lengthKm, distancesKm, groundM, coverM, levelM: new Float64Array(points.length), txFitM, rxFitM };
}
