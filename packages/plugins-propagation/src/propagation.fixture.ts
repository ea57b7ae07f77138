import { createPlan, loadStudy, probePropagation } from '@guardband/core';
import { discoverPlugins } from '@guardband/core/node';
import { expect } from 'vitest';

export const registry = discoverPlugins({
  plugins: ['@guardband/plugins-antenna', '@guardband/plugins-propagation'],
  resolveFrom: import.meta.url,
});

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

const station = (height) => ({ height, antenna: { model: 'omni', gain: '0 dBi' } });

/** Runs a study whose wanted link has this propagation. It gives that link's losses, and the run's warnings. */
export async function simulate(value, { frequency = '900 MHz', tx = {}, rx = {}, placement, events = 8192, ...top }) {
  const system = {
    frequency,
    transmitter: { ...station('30 m'), power: '0 dBm', bandwidth: '1 MHz', ...tx },
    receiver: { ...station('1.5 m'), bandwidth: '1 MHz', sensitivity: '-250 dBm', criteria: { 'C/I': '0 dB' }, ...rx },
    link: { placement: placement ?? { model: 'fixed', x: '1 km' }, propagation: value },
  };
  const interference = [
    { from: 'a', to: 'a', placement: { model: 'fixed', x: '9 km' }, propagation: { model: 'free-space' } },
  ];
  const text = JSON.stringify({ format: 1, seed: 1, systems: { a: system }, interference, ...top });
  const plan = await createPlan(loadStudy({ workspace: 'study.json', read: () => Buffer.from(text), registry }));
  const lossesDb = Array.from(plan.evaluate([plan.victims[0][0].signals.dRSS.value], 0, events)[0], (dbm) => -dbm);
  const { warnings } = plan.read(plan.simulate(0, events));
  return { lossesDb, codes: warnings.map(({ code }) => code) };
}

/** Holds a sample to a normal law, within four standard errors of its mean and of its deviation. */
export function expectNormal(sample, mean, sd) {
  const average = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const found = average(sample);
  expectLosses([found], [mean], (4 * sd) / Math.sqrt(sample.length));
  expectLosses(
    [Math.sqrt(average(sample.map((x) => (x - found) ** 2)))],
    [sd],
    (4 * sd) / Math.sqrt(2 * sample.length),
  );
}
