import type { Column, Columns } from '@guardband/core/plugin';
import {
  ANOMALOUS_RADIUS_KM,
  anomalousColumn,
  anomalousPct,
  inlandness,
  inlandnessColumn,
  medianRadiusKm,
} from './climate.js';
import { setbackColumn, setbackKm, type Terminals } from './clutter.js';
import {
  elevationColumn,
  elevationMrad,
  Geometry,
  LEAST_DISTANCE_KM,
  LEAST_HEIGHT_M,
  slantColumn,
  slantKm,
  type Ground,
} from './geometry.js';
import type { Parameters } from './parameters.js';
import {
  clearance,
  clearanceColumn,
  horizonColumn,
  horizonKm,
  inSight,
  inSightColumn,
  tightestColumn,
  tightestKm,
} from './sphere.js';

// The Recommendation takes maxima over the points of a profile. On a sphere each has a closed form, which is the limit
// of an ever finer level profile: the steepest slope is at the horizon, and the largest ν is at d_se1 of §4.2.2.

/** S_tim − S_tr, seen from the near end. */
function obstructionMrad(radiusKm: number, distanceKm: number, nearM: number, farM: number): number {
  const pointKm = Math.min(horizonKm(radiusKm, nearM), distanceKm);
  return (500 * (distanceKm - pointKm)) / radiusKm - nearM / pointKm - (farM - nearM) / distanceKm;
}

function obstructionColumn(radiusKm: number, distanceKm: Column, nearM: Column, farM: Column): Column {
  const pointKm = horizonColumn(radiusKm, nearM).min(distanceKm);
  const bulgeMrad = distanceKm.minus(pointKm).times(500 / radiusKm);
  return bulgeMrad.minus(nearM.over(pointKm)).minus(farM.minus(nearM).over(distanceKm));
}

/** ν√λ of Bullington's knife edge (§4.2.1). */
function edge(radiusKm: number, d: number, txM: number, rxM: number): number {
  if (inSight(radiusKm, d, txM, rxM)) return -Math.sqrt(0.002) * clearance(radiusKm, d, txM, rxM);
  return Math.sqrt(
    0.002 * d * Math.abs(obstructionMrad(radiusKm, d, txM, rxM) * obstructionMrad(radiusKm, d, rxM, txM)),
  );
}

function edgeColumn(radiusKm: number, d: Column, txM: Column, rxM: Column): Column {
  const slopes = obstructionColumn(radiusKm, d, txM, rxM).times(obstructionColumn(radiusKm, d, rxM, txM));
  const clear = clearanceColumn(radiusKm, d, txM, rxM).times(-Math.sqrt(0.002));
  return inSightColumn(radiusKm, d, txM, rxM).choose(clear, slopes.abs().times(d).times(0.002).sqrt());
}

/** A path at sea level in one zone, analysed at a fixed cost whatever its length. */
export function smoothEarth({ zone = 'inland', latitude, deltaN }: Parameters, { tx, rx }: Terminals): Ground {
  const radiusKm = medianRadiusKm(deltaN);
  const path = new Geometry();

  function analyse(distanceKm: number, txHeightM: number, rxHeightM: number): Geometry {
    const wholeKm = Math.max(distanceKm, LEAST_DISTANCE_KM);
    // Terminal clutter takes at most half of a path, so that some is left however near the ends are.
    const d = Math.max(wholeKm - setbackKm(tx, txHeightM) - setbackKm(rx, rxHeightM), wholeKm / 2);
    const txM = Math.max(txHeightM, tx.height, LEAST_HEIGHT_M);
    const rxM = Math.max(rxHeightM, rx.height, LEAST_HEIGHT_M);
    const seen = inSight(radiusKm, d, txM, rxM);
    path.distanceKm = d;
    path.slantKm = slantKm(d, rxM - txM);
    path.directKm = slantKm(wholeKm, rxHeightM - txHeightM);
    path.txAltitudeM = path.txDuctingM = path.txDiffractionM = txM;
    path.rxAltitudeM = path.rxDuctingM = path.rxDiffractionM = rxM;
    path.txHorizonKm = seen ? tightestKm(radiusKm, d, txM, rxM) : horizonKm(radiusKm, txM);
    path.rxHorizonKm = seen ? d - path.txHorizonKm : horizonKm(radiusKm, rxM);
    path.txHorizonMrad = seen ? elevationMrad(d, rxM - txM, radiusKm) : elevationMrad(path.txHorizonKm, -txM, radiusKm);
    path.rxHorizonMrad = seen ? elevationMrad(d, txM - rxM, radiusKm) : elevationMrad(path.rxHorizonKm, -rxM, radiusKm);
    path.obstructionMrad = obstructionMrad(radiusKm, d, txM, rxM);
    path.medianEdge = path.medianSmoothEdge = edge(radiusKm, d, txM, rxM);
    path.anomalousEdge = path.anomalousSmoothEdge = edge(ANOMALOUS_RADIUS_KM, d, txM, rxM);
    path.inlandness = zone === 'inland' ? inlandness(wholeKm) : 0;
    path.anomalousPct = anomalousPct(latitude, zone === 'sea' ? 0 : wholeKm, path.inlandness);
    return path;
  }

  function analyseColumns(distanceKm: Column, txHeightM: Column, rxHeightM: Column): Columns<Geometry> {
    const zero = distanceKm.graph.of(0);
    const wholeKm = distanceKm.max(LEAST_DISTANCE_KM);
    const d = wholeKm.minus(setbackColumn(tx, txHeightM).plus(setbackColumn(rx, rxHeightM))).max(wholeKm.over(2));
    const txM = txHeightM.max(Math.max(tx.height, LEAST_HEIGHT_M));
    const rxM = rxHeightM.max(Math.max(rx.height, LEAST_HEIGHT_M));
    const seen = inSightColumn(radiusKm, d, txM, rxM);
    const splitKm = tightestColumn(radiusKm, d, txM, rxM);
    const horizonMrad = (nearM: Column, farM: Column): Column =>
      seen.choose(
        elevationColumn(d, farM.minus(nearM), radiusKm),
        elevationColumn(horizonColumn(radiusKm, nearM), nearM.negated(), radiusKm),
      );
    const medianEdge = edgeColumn(radiusKm, d, txM, rxM);
    const anomalousEdge = edgeColumn(ANOMALOUS_RADIUS_KM, d, txM, rxM);
    const tau = zone === 'inland' ? inlandnessColumn(wholeKm) : zero;
    return {
      distanceKm: d,
      slantKm: slantColumn(d, rxM.minus(txM)),
      directKm: slantColumn(wholeKm, rxHeightM.minus(txHeightM)),
      txAltitudeM: txM,
      rxAltitudeM: rxM,
      txHorizonKm: seen.choose(splitKm, horizonColumn(radiusKm, txM)),
      rxHorizonKm: seen.choose(d.minus(splitKm), horizonColumn(radiusKm, rxM)),
      txHorizonMrad: horizonMrad(txM, rxM),
      rxHorizonMrad: horizonMrad(rxM, txM),
      txDuctingM: txM,
      rxDuctingM: rxM,
      roughnessM: zero,
      txDiffractionM: txM,
      rxDiffractionM: rxM,
      obstructionMrad: obstructionColumn(radiusKm, d, txM, rxM),
      medianEdge,
      medianSmoothEdge: medianEdge,
      anomalousEdge,
      anomalousSmoothEdge: anomalousEdge,
      anomalousPct: anomalousColumn(latitude, zone === 'sea' ? zero : wholeKm, tau),
      inlandness: tau,
    };
  }

  const coastKm = zone === 'sea' ? 0 : Infinity;
  return { seaFraction: zone === 'sea' ? 1 : 0, txCoastKm: coastKm, rxCoastKm: coastKm, analyse, analyseColumns };
}
