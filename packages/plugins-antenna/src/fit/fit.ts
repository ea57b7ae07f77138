import { fromDb, toDb, wrapDeg } from '@guardband/core/plugin';
import { gainsAround, midpoints, type Cut, type Gains } from './cut.js';

/** How an antenna is to be fitted. */
export interface FitOptions extends Cut {
  /** How many beams of the fitted model tile a sector. */
  readonly beams: number;
}

/** The parameters of a `switched-beam` antenna. The three levels are relative to `gainDbi`. */
export interface SwitchedBeamFit {
  /** The highest gain in the cut. */
  readonly gainDbi: number;
  readonly sectors: number;
  readonly beamwidthDeg: number;
  readonly mainLobeDb: number;
  readonly sideLobeDb: number;
  readonly backLobeDb: number;
}

type Lobe = 'main' | 'side' | 'back';

const AZIMUTH_STEP_DEG = 0.1;
const PARTNER_STEP_DEG = 2.5;

/**
 * Derives the statistical model of Son and Hong from a real antenna. The partner goes evenly across the first sector,
 * and the gain is averaged in power over the model's own three regions: the slice of the sector that holds the partner,
 * the rest of the panel's front half, and its back half. So the model radiates the same mean power into each. A region
 * that does not exist takes the level of the main lobe.
 */
export function fitSwitchedBeam(gains: Gains, options: FitOptions): SwitchedBeamFit {
  const { sectors, beams } = options;
  if (![sectors, beams].every((count) => Number.isInteger(count) && count >= 1)) {
    throw new RangeError(`The sectors and beams must be whole numbers from 1, not ${sectors} and ${beams}.`);
  }
  const beamwidthDeg = 360 / sectors / beams;
  const totals = { main: { power: 0, count: 0 }, side: { power: 0, count: 0 }, back: { power: 0, count: 0 } };
  let gainDbi = -Infinity;
  for (let beam = 0; beam < beams; beam++) {
    const edgeDeg = beam * beamwidthDeg - 180 / sectors;
    const directions = directionsFrom(edgeDeg, beamwidthDeg);
    const azimuthsDeg = directions.map(({ azimuthDeg }) => azimuthDeg);
    for (const partnerAzimuthDeg of midpoints(edgeDeg, beamwidthDeg, Math.ceil(beamwidthDeg / PARTNER_STEP_DEG))) {
      gainsAround(gains, options, azimuthsDeg, partnerAzimuthDeg).forEach((sampleDbi, i) => {
        const total = totals[directions[i]!.lobe];
        total.power += fromDb(sampleDbi);
        total.count++;
        gainDbi = Math.max(gainDbi, sampleDbi);
      });
    }
  }
  const levelDb = (lobe: Lobe): number => {
    const { power, count } = totals[lobe].count > 0 ? totals[lobe] : totals.main;
    return toDb(power / count) - gainDbi;
  };
  return {
    gainDbi,
    sectors,
    beamwidthDeg,
    mainLobeDb: levelDb('main'),
    sideLobeDb: levelDb('side'),
    backLobeDb: levelDb('back'),
  };
}

/** A whole turn in equal steps, of which a whole number fill the beam that starts at `edgeDeg`. */
function directionsFrom(edgeDeg: number, beamwidthDeg: number): { azimuthDeg: number; lobe: Lobe }[] {
  const stepsInBeam = Math.ceil(beamwidthDeg / AZIMUTH_STEP_DEG);
  return midpoints(edgeDeg, 360, stepsInBeam * Math.round(360 / beamwidthDeg))
    .map(wrapDeg)
    .map((azimuthDeg, step) => ({
      azimuthDeg,
      lobe: step < stepsInBeam ? 'main' : Math.abs(azimuthDeg) <= 90 ? 'side' : 'back',
    }));
}
