import { ANOMALOUS_RADIUS_KM } from './climate.js';
import { elevationMrad, slantKm, type Geometry } from './geometry.js';
import type { Profile } from './profile.js';

/** What stands highest against the straight line between the antennas, with the index of each point. */
class Skyline {
  /** S_tim − S_tr, which is positive when the path is beyond the horizon. */
  txMrad = 0;
  txPoint = 0;
  /** S_rim + S_tr. */
  rxMrad = 0;
  rxPoint = 0;
  /** The point of the largest ν. */
  tightestPoint = 0;
  /** h_obs. */
  highestM = 0;
  /** ν√λ of Bullington's knife edge. */
  edge = 0;
}

const skyline = new Skyline();

/** One pass over the points between the ends (§4.2.1). The result is reused between calls. */
function scan(profile: Profile, heightsM: Float64Array, radiusKm: number, txM: number, rxM: number): Skyline {
  const { distancesKm, lengthKm } = profile;
  const slope = (rxM - txM) / lengthKm;
  const curvature = 500 / radiusKm;
  let tightest = -Infinity;
  skyline.txMrad = skyline.rxMrad = skyline.highestM = -Infinity;
  for (let i = 1; i < distancesKm.length - 1; i++) {
    const txKm = distancesKm[i]!;
    const rxKm = lengthKm - txKm;
    const aboveM = heightsM[i]! + curvature * txKm * rxKm - txM - slope * txKm;
    if (aboveM > skyline.highestM) skyline.highestM = aboveM;
    // Of equal horizons, each end takes the nearest.
    if (aboveM > skyline.txMrad * txKm) {
      skyline.txMrad = aboveM / txKm;
      skyline.txPoint = i;
    }
    if (aboveM >= skyline.rxMrad * rxKm) {
      skyline.rxMrad = aboveM / rxKm;
      skyline.rxPoint = i;
    }
    // The signed square of ν has the same order as ν, and needs no root.
    if (aboveM * Math.abs(aboveM) >= tightest * txKm * rxKm) {
      tightest = (aboveM * Math.abs(aboveM)) / (txKm * rxKm);
      skyline.tightestPoint = i;
    }
  }
  // Beyond the horizon, ν at the Bullington point reduces to the product of the two slopes.
  skyline.edge =
    skyline.txMrad > 0
      ? Math.sqrt(0.002 * lengthKm * skyline.txMrad * skyline.rxMrad)
      : -Math.sqrt(-0.002 * lengthKm * tightest);
  return skyline;
}

/** The horizons (Attachment 2, §4 and §5.1), then the heights and roughness for ducting (§5.1.6.4). */
function findHorizons(path: Geometry, profile: Profile, radiusKm: number): void {
  const { distancesKm, groundM, lengthKm } = profile;
  const { txAltitudeM: txM, rxAltitudeM: rxM } = path;
  const { txMrad, txPoint, rxPoint, tightestPoint } = scan(profile, groundM, radiusKm, txM, rxM);
  const hidden = txMrad > 0;
  const first = hidden ? txPoint : tightestPoint;
  const last = hidden ? rxPoint : tightestPoint;
  path.obstructionMrad = txMrad;
  path.txHorizonKm = distancesKm[first]!;
  path.rxHorizonKm = lengthKm - distancesKm[last]!;
  path.txHorizonMrad = hidden
    ? elevationMrad(path.txHorizonKm, groundM[first]! - txM, radiusKm)
    : elevationMrad(lengthKm, rxM - txM, radiusKm);
  path.rxHorizonMrad = hidden
    ? elevationMrad(path.rxHorizonKm, groundM[last]! - rxM, radiusKm)
    : elevationMrad(lengthKm, txM - rxM, radiusKm);

  const txSurfaceM = Math.min(profile.txFitM, groundM[0]!);
  const rxSurfaceM = Math.min(profile.rxFitM, groundM.at(-1)!);
  const slope = (rxSurfaceM - txSurfaceM) / lengthKm;
  path.txDuctingM = txM - txSurfaceM;
  path.rxDuctingM = rxM - rxSurfaceM;
  path.roughnessM = -Infinity;
  for (let i = Math.min(first, last); i <= Math.max(first, last); i++) {
    path.roughnessM = Math.max(path.roughnessM, groundM[i]! - txSurfaceM - slope * distancesKm[i]!);
  }
}

/** The heights for diffraction (Attachment 2, §5.1.6.3), then the knife edges (§4.2.3). */
function findEdges(path: Geometry, profile: Profile, radiusKm: number): void {
  const { groundM, coverM, levelM } = profile;
  const { txAltitudeM: txM, rxAltitudeM: rxM } = path;
  const { highestM, txMrad, rxMrad } = scan(profile, groundM, Infinity, txM, rxM);
  const loweringKm = highestM > 0 ? highestM / (txMrad + rxMrad) : 0;
  path.txDiffractionM = txM - Math.min(profile.txFitM - loweringKm * txMrad, groundM[0]!);
  path.rxDiffractionM = rxM - Math.min(profile.rxFitM - loweringKm * rxMrad, groundM.at(-1)!);
  path.medianEdge = scan(profile, coverM, radiusKm, txM, rxM).edge;
  path.anomalousEdge = scan(profile, coverM, ANOMALOUS_RADIUS_KM, txM, rxM).edge;
  path.medianSmoothEdge = scan(profile, levelM, radiusKm, path.txDiffractionM, path.rxDiffractionM).edge;
  path.anomalousSmoothEdge = scan(profile, levelM, ANOMALOUS_RADIUS_KM, path.txDiffractionM, path.rxDiffractionM).edge;
}

/** Fills in what follows from a profile and the antennas' heights above its ends. */
export function analyseProfile(path: Geometry, profile: Profile, radiusKm: number, txM: number, rxM: number): void {
  path.distanceKm = profile.lengthKm;
  path.txAltitudeM = profile.groundM[0]! + txM;
  path.rxAltitudeM = profile.groundM.at(-1)! + rxM;
  path.slantKm = slantKm(profile.lengthKm, path.rxAltitudeM - path.txAltitudeM);
  findHorizons(path, profile, radiusKm);
  findEdges(path, profile, radiusKm);
}
