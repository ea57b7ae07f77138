// @ts-check
/** @import { Propagation } from 'guardband/plugin' */

/** The free-space loss over 1 m at 1 MHz. */
const FIRST_METRE_DB = -27.552;

/**
 * Runs once, before the events. The parameters arrive checked, as plain numbers in the units of guardband.json.
 *
 * @param {{ exponent: number, sd: number }} parameters
 * @returns {Propagation<'shadowing'>}
 */
export default function createPropagation({ exponent, sd }) {
  return {
    // Guardband draws these for each path. Never call Math.random: a study must repeat from its seed.
    draws: { shadowing: 'normal' },

    lossDb({ frequencyMHz, slantDistanceKm }, { shadowing }) {
      const firstMetreDb = FIRST_METRE_DB + 20 * Math.log10(frequencyMHz);
      return firstMetreDb + 10 * exponent * Math.log10(1000 * slantDistanceKm) + sd * shadowing;
    },
  };
}
