// @ts-check
/** @import { Receiver, Services } from 'guardband/plugin' */

/** kTB in 1 MHz at 290 K. */
const THERMAL_DBM = -113.975;

/**
 * Runs once, before the events. The parameters arrive checked, as plain numbers in the units of guardband.json.
 *
 * @param {{ bandwidth: number, noiseFigure: number, acs: number, threshold: number }} parameters
 * @param {Services} services
 * @returns {Receiver}
 */
export default function createReceiver({ bandwidth, noiseFigure, acs, threshold }, services) {
  const selectivity = services.adjacentSelectivity(acs, 'acs');
  const noiseDbm = THERMAL_DBM + 10 * Math.log10(bandwidth) + noiseFigure;
  return {
    // This describes columns: recipes for a value in every event, which Guardband computes later.
    receive({ scene, frequencyMHz }) {
      const band = { centreMHz: frequencyMHz, widthMHz: bandwidth };
      return {
        band,
        criteria: { 'I/N': threshold },
        noiseDbm: scene.graph.of(noiseDbm),
        blocking: (signal) => selectivity.share(signal, band),
      };
    },
  };
}
