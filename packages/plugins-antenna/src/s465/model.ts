import type { Antenna, Services } from '@guardband/core/plugin';
import { earthStation, S465_ENVELOPE, type EarthStation } from '../shared/earth-station.js';

/** ITU-R S.465-6: the reference pattern of an earth station in the fixed-satellite service. */
export default function s465(parameters: EarthStation, services: Services): Antenna {
  return earthStation(parameters, S465_ENVELOPE, services);
}
