import fc from 'fast-check';
import { propagation } from '../propagation.fixture.js';

/** P.452 over a smooth Earth, or over the profile in this text. */
export async function p452(parameters = {}, file?) {
  const value = { model: 'p452', timePercentage: '50 %', ...(file && { terrain: 'path.csv' }), ...parameters };
  const losses = await propagation(value, () => Buffer.from(file));
  return (inputs) => losses(...inputs);
}

/** A profile of equal steps, whose other columns follow from the distance. */
export function profile(lengthKm, steps, columns = {}) {
  const all = { d_km: (km) => km, h_m: () => 0, ...columns };
  const line = (i) => Object.values(all).map((column) => column((lengthKm * i) / steps));
  return [Object.keys(all), ...Array.from({ length: steps + 1 }, (_, i) => line(i))].join('\n');
}

const spread = ([low, high]) => fc.noBias(fc.nat(1e6)).map((n) => low * (high / low) ** (n / 1e6));

/** Seeded paths, spread evenly in the logarithm of each range. */
export function paths(count, { distanceKm, heightM = [1.5, 200], timePct = [0.001, 50] }) {
  const path = fc.record({
    frequencyMHz: spread([100, 50000]),
    distanceKm: spread(distanceKm),
    txHeightM: spread(heightM),
    rxHeightM: spread(heightM),
    draws: fc.record({ timePercentage: spread(timePct) }),
  });
  return fc.sample(path, { seed: 452, numRuns: count });
}

export const worstGap = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

export const MECHANISMS = ['all', 'line-of-sight', 'diffraction', 'troposcatter', 'ducting'];
