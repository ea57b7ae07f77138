import { probePropagation } from '@guardband/core';
import { discoverPlugins } from '@guardband/core/node';
import { expect } from 'vitest';

export const registry = discoverPlugins({ packages: ['@guardband/plugins-propagation'], resolveFrom: import.meta.url });

/** Loads a model by name, as a workspace does. Its probe also holds the two forms to each other. */
export async function propagation(value, read?) {
  const probe = await probePropagation(registry, value, read);
  return (...inputs) => {
    const [column, simple] = [probe(inputs, 'column'), probe(inputs, 'simple')];
    expect(inputs.filter((_, i) => !(Math.abs(column[i] - simple[i]) <= 1e-6))).toEqual([]);
    return column;
  };
}

export function path(frequencyMHz, distanceKm, txHeightM = 2, rxHeightM = 2, more = {}) {
  return { frequencyMHz, distanceKm, txHeightM, rxHeightM, ...more };
}

export const drawn = (input, draws) => ({ ...input, draws: { ...input.draws, ...draws } });

export function expectLosses(actual, expected, toleranceDb = 1e-6) {
  const snapped = actual.map((loss, i) => (Math.abs(loss - expected[i]) <= toleranceDb ? expected[i] : loss));
  expect(snapped).toEqual(expected);
}

/** By how much the loss rises when the normal draw of this name goes from 0 to 1. */
export function deviationDb(losses, input, draw = 'variation') {
  const [median, above] = losses(input, drawn(input, { [draw]: 1 }));
  return above - median;
}

/** 20 log(4πd/λ). */
export function friisDb(frequencyMHz, distanceKm) {
  return 20 * Math.log10((4 * Math.PI * distanceKm * 1000) / (299.792458 / frequencyMHz));
}
