// @ts-check
/** @import { Services, Transmitter } from 'guardband/plugin' */

/**
 * Runs once, before the events. The parameters arrive checked, as plain numbers in the units of guardband.json.
 *
 * @param {{ power: number, backOff: number, bandwidth: number, aclr: number }} parameters
 * @param {Services} services
 * @returns {Transmitter}
 */
export default function createTransmitter({ power, backOff, bandwidth, aclr }, services) {
  const spectrum = services.spectrum({ bandwidth, aclr });
  return {
    // This describes columns: recipes for a value in every event, which Guardband computes later.
    transmit({ scene, count, frequencyMHz, powerDbm }) {
      // A list of sites may give each its own power.
      const highestDbm = powerDbm ?? scene.graph.of(power);
      const powerMw = highestDbm.minus(scene.draw('backOff', 'uniform', count).times(backOff)).fromDb();
      return {
        powerMw,
        frequencyMHz,
        channel: spectrum.channel(frequencyMHz),
        // `spread` lays a column of the transmitters out over all pairs of a transmitter and a victim's receiver.
        inBand: (band, spread) => [{ powerMw: spread(powerMw).times(spectrum.share(spread(frequencyMHz), band)) }],
      };
    },
  };
}
