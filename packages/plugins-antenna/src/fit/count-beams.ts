import { gainsAround, midpoints, type Cut, type Gains } from './cut.js';

const PARTNER_STEP_DEG = 0.5;
/** An antenna whose pattern changes more often than this is taken to steer, not to switch. */
const NARROWEST_BEAM_DEG = 2;

/**
 * How many patterns an antenna switches between while its partner crosses the first sector, or `undefined` if its beam
 * follows the partner smoothly. A beam that is never on in the sector does not count.
 */
export function countBeams(gains: Gains, cut: Cut): number | undefined {
  const sectorDeg = 360 / cut.sectors;
  const around = midpoints(-180, 360, 360);
  const partners = midpoints(-sectorDeg / 2, sectorDeg, Math.ceil(sectorDeg / PARTNER_STEP_DEG));
  const outline = (partnerDeg: number): string =>
    gainsAround(gains, cut, around, partnerDeg)
      .map((gainDbi) => Math.round(gainDbi * 1000))
      .join();
  const patterns = new Set(partners.map(outline));
  return patterns.size <= Math.max(1, sectorDeg / NARROWEST_BEAM_DEG) ? patterns.size : undefined;
}
