import type { Antenna, Services } from '@guardband/core/plugin';
import { requireSize } from '../shared/dish.js';
import { earthStation, S465_ENVELOPE, type EarthStation, type Envelope } from '../shared/earth-station.js';

/** `29 − 25 log φ` up to 20° (recommends 1), −3.5 dBi up to 26.3° (Note 5), then S.465 (recommends 2). */
const ENVELOPE: Envelope = {
  oneDegreeDbi: 29,
  gainDbi(offAxisDeg) {
    if (offAxisDeg <= 20) return 29 - 25 * Math.log10(offAxisDeg);
    return offAxisDeg <= 26.3 ? -3.5 : S465_ENVELOPE.gainDbi(offAxisDeg);
  },
  gainColumn(offAxisDeg) {
    const farDbi = offAxisDeg.atMost(26.3).choose(-3.5, S465_ENVELOPE.gainColumn(offAxisDeg));
    return offAxisDeg.atMost(20).choose(offAxisDeg.log10().times(-25).plus(29), farDbi);
  },
};

/** ITU-R S.580-6: the design objective for earth stations that work with geostationary satellites. */
export default function s580(parameters: EarthStation, services: Services): Antenna {
  requireSize(parameters, 50, [2000, 31000], services);
  return earthStation(parameters, ENVELOPE, services);
}
