// @ts-check
/** @import { ModelChoice, Scene, Services, Sites, Stations, System } from 'guardband/plugin' */

/**
 * Runs once, before the events. The parameters arrive checked, as plain numbers in the units of guardband.json.
 *
 * @param {{
 *   frequency: number, bandwidth: number, power: number, aclr: number,
 *   noiseFloor: number, threshold: number, height: number, antenna: ModelChoice<'antenna'>
 * }} parameters
 * @param {Services} services
 * @returns {System}
 */
export default function createSystem(parameters, services) {
  const { frequency, bandwidth, power, aclr, noiseFloor, threshold, height } = parameters;
  const antenna = services.antenna(parameters.antenna);
  const spectrum = services.spectrum({ bandwidth, aclr });

  /**
   * A list of sites may give each its own height and pointing.
   *
   * @param {Scene} scene
   * @param {Sites} sites
   * @returns {Stations}
   */
  const stationsOn = ({ graph }, { count, position, heightM, azimuthDeg, elevationDeg }) => ({
    count,
    position,
    antenna,
    beams: 1,
    heightM: heightM ?? graph.of(height),
    pointing: { azimuthDeg: azimuthDeg ?? graph.of(0), elevationDeg: elevationDeg ?? graph.of(0) },
  });

  // Both roles describe columns: recipes for a value in every event, which Guardband computes later.
  return {
    asVictim: (scene) => ({
      stations: stationsOn(scene, { count: 1, position: scene.geometry.cartesian(0, 0) }),
      reception: {
        band: { centreMHz: scene.graph.of(frequency), widthMHz: bandwidth },
        criteria: { 'I/N': threshold },
        noiseDbm: scene.graph.of(noiseFloor),
      },
    }),

    asInterferer(scene, { sites, frequencyMHz: givenMHz, places, centralReceiver }) {
      if (places === 'receiver' || centralReceiver) services.refuse('A beacon has no receiver of its own to place.');
      const frequencyMHz = scene.draw('frequency', givenMHz ?? frequency, sites.count);
      const powerMw = (sites.powerDbm ?? scene.graph.of(power)).fromDb();
      return {
        stations: stationsOn(scene, sites),
        emission: {
          powerMw,
          frequencyMHz,
          channel: spectrum.channel(frequencyMHz),
          // `spread` lays a column of the transmitters out over all pairs of a transmitter and a victim's receiver.
          inBand: (band, spread) => [{ powerMw: spread(powerMw).times(spectrum.share(spread(frequencyMHz), band)) }],
        },
      };
    },
  };
}
