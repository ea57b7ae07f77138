// @ts-check
/** @import { Antenna } from 'guardband/plugin' */

/**
 * Runs once, before the events. The parameters arrive checked, as plain numbers in the units of guardband.json.
 *
 * @param {{ gain: number, beamwidth: number, frontToBack: number }} parameters
 * @returns {Antenna}
 */
export default function createAntenna({ gain, beamwidth, frontToBack }) {
  return {
    peakGainDbi: gain,

    // The direction is in the antenna's own frame: pointing and tilt are already applied.
    gainDbi({ offAxisDeg }) {
      return gain - Math.min(12 * (offAxisDeg / beamwidth) ** 2, frontToBack);
    },
  };
}
