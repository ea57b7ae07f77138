import type { Antenna, Propagation } from '../plugin.js';

/** The antenna and the path of the studies in which models are tried, since core has neither of its own. */
export default function standIn(): Antenna & Propagation {
  return { gainDbi: () => 0, lossDb: ({ slantDistanceKm }) => 90 + 20 * Math.log10(slantDistanceKm + 0.001) };
}
