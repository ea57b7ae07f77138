// @ts-check
/** @import { Metric } from 'guardband/plugin' */

/** @param {number} levelDb */
const linear = (levelDb) => 10 ** (levelDb / 10);

/**
 * Runs once, before the events. The parameters arrive checked, as plain numbers in the units of guardband.json.
 *
 * @param {{ gap: number }} parameters
 * @returns {Metric}
 */
export default function createMetric({ gap }) {
  return {
    unit: 'bit/s/Hz',
    binWidth: 0.01,

    // One value for each eligible event. The result holds their mean, spread and percentiles.
    value({ wantedDbm, noiseDbm, interferenceDbm }) {
      return Math.log2(1 + linear(wantedDbm - gap) / (linear(noiseDbm) + linear(interferenceDbm)));
    },
  };
}
