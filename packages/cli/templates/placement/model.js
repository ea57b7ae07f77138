// @ts-check
/** @import { Placement } from 'guardband/plugin' */

/**
 * Runs once, before the events. The parameters arrive checked, as plain numbers in the units of guardband.json.
 *
 * @param {{ length: number, distance: number, count: number }} parameters
 * @returns {Placement<'along'>}
 */
export default function createPlacement({ length, distance, count }) {
  return {
    count,

    // Guardband draws these for each transmitter. Never call Math.random: a study must repeat from its seed.
    draws: { along: 'uniform' },

    // The receiver is at the origin, with x east and y north.
    position({ along }) {
      return { xKm: (along - 0.5) * length, yKm: distance };
    },
  };
}
