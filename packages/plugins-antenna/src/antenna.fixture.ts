import { probeAntenna } from '@guardband/core';
import { discoverPlugins } from '@guardband/core/node';
import { expect } from 'vitest';

export const registry = discoverPlugins({ plugins: ['@guardband/plugins-antenna'], resolveFrom: import.meta.url });

/** Loads an antenna by name, as a workspace does. Its probe also holds the two forms to each other. */
export async function antenna(value, files = {}) {
  const probe = await probeAntenna(registry, value, (name) => Buffer.from(files[name]));
  const gains = (inputs) => {
    const [column, simple] = [probe(inputs, 'column'), probe(inputs, 'simple')];
    expect(inputs.filter((_, i) => !(Math.abs(column[i] - simple[i]) <= 1e-6))).toEqual([]);
    return column;
  };
  return Object.assign(gains, { warnings: probe.warnings.map(({ code }) => code) });
}

export function expectGains(actual, expected, toleranceDb = 1e-6) {
  const snapped = actual.map((gain, i) => (Math.abs(gain - expected[i]) <= toleranceDb ? expected[i] : gain));
  expect(snapped).toEqual(expected);
}

export function steps(from, to, step) {
  return Array.from({ length: Math.floor((to - from) / step + 1e-9) + 1 }, (_, i) => from + i * step);
}

export const azimuths = (angles, rest = {}) => angles.map((azimuthDeg) => ({ azimuthDeg, ...rest }));
export const elevations = (angles, rest = {}) =>
  angles.map((elevationDeg) => ({ azimuthDeg: 0, elevationDeg, ...rest }));
export const points = (pairs) => pairs.map(([angle, level]) => [`${angle} deg`, `${level} dB`]);

export const sin = (angleDeg) => Math.sin((angleDeg * Math.PI) / 180);
export const cos = (angleDeg) => Math.cos((angleDeg * Math.PI) / 180);

/** The power of unit phasors with these phases, over their number. */
export function phasorSum(phasesDeg) {
  const total = (part) => phasesDeg.reduce((sum, phase) => sum + part(phase), 0);
  return (total(cos) ** 2 + total(sin) ** 2) / phasesDeg.length;
}
