import { createPlan, loadStudy } from '@guardband/core';
import { discoverPlugins } from '@guardband/core/node';
import { expect } from 'vitest';

const registry = discoverPlugins({
  plugins: ['antenna', 'propagation', 'cellular'].map((name) => `@guardband/plugins-${name}`),
  resolveFrom: import.meta.url,
});

export const OMNI = { model: 'omni' };
const FREE_SPACE = { model: 'free-space' };

/** Keys are replaced one by one, except in a list or a choice of model. */
export function merged(base, change) {
  if (base?.constructor !== Object || change?.constructor !== Object || 'model' in change) return change;
  return {
    ...base,
    ...Object.fromEntries(Object.entries(change).map(([key, value]) => [key, merged(base[key], value)])),
  };
}

/** Seven sites with arrays, and three slots of 29.88 MHz. */
function network(change = {}) {
  const base = {
    model: 'imt-network',
    direction: 'downlink',
    frequency: '3500 MHz',
    bandwidth: '100 MHz',
    layout: { sites: 7, interSiteDistance: '600 m' },
    baseStation: { height: '25 m', antenna: { model: 'm2101' }, downtilt: '10 deg', power: '46 dBm' },
    users: { perCell: 3, antenna: OMNI },
    propagation: FREE_SPACE,
    criteria: { 'I/N': '-6 dB' },
  };
  return merged(base, change);
}

async function planOf(workspace, files = {}) {
  const all = { 'study.json': JSON.stringify({ format: 1, name: 'Test', seed: 1, ...workspace }, null, 1), ...files };
  return createPlan(await loadStudy({ workspace: 'study.json', read: (name) => Buffer.from(all[name]), registry }));
}

function pair(from, to, entry) {
  const placement = { model: 'fixed', x: '10 km' };
  return {
    systems: { from, to },
    interference: [{ from: 'from', to: 'to', placement, propagation: FREE_SPACE, ...entry }],
  };
}

/** A plan with its results, and `values`, which gives every slot of a column, event after event. */
async function opened(workspace, files = {}) {
  const plan = await planOf(workspace, files);
  const [{ victim, couplings, signals }] = plan.victims[0];
  const values = (column, events = 1, width = column.width) => {
    const [computed] = plan.evaluate([column], 0, events);
    return Array.from({ length: events * width }, (_, i) => computed[Math.floor((i * column.width) / width)]);
  };
  const run = (events) => {
    const outcome = plan.read(plan.simulate(0, events));
    return { ...outcome, ...outcome.cases[0].victims.to, own: outcome.cases[0].systems?.from };
  };
  const level = (name, events = 1) =>
    values(signals[name].value, events, victim.stations.count * victim.stations.beams);
  return { plan, victim, ...couplings[0], values, run, level };
}

/** The network against a plain receiver. */
export function interfering(change = {}, { frequency = '3500 MHz', receiver = {}, files = {}, ...entry } = {}) {
  const plain = {
    height: '25 m',
    antenna: OMNI,
    bandwidth: '100 MHz',
    noiseFigure: '0 dB',
    criteria: { 'I/N': '0 dB' },
  };
  return opened(pair(network(change), { frequency, receiver: { ...plain, ...receiver } }, entry), files);
}

/** A plain transmitter against the network. */
export function suffering(change = {}, { frequency = '3500 MHz', transmitter = {}, ...entry } = {}) {
  const plain = { height: '25 m', antenna: OMNI, bandwidth: '100 MHz', power: '30 dBm' };
  return opened(pair({ frequency, transmitter: { ...plain, ...transmitter } }, network(change), entry));
}

/** One network against another. */
export function neighbours(from, to, entry = {}) {
  return opened(pair(network(from), network(to), entry));
}

/** The value of each link, for all that an interfering network reports, and whether the link is `active`. */
export async function linksOf(change, events = 1, entry = {}) {
  const { interferer, values } = await interfering(change, entry);
  const width = interferer.stations.count * interferer.stations.beams;
  const { signals } = interferer.findings({ histogram: (column, { where }) => ({ column, where }) });
  const links = Object.entries(signals).map(([name, { column }]) => [name, values(column, events, width)]);
  return { ...Object.fromEntries(links), active: values(Object.values(signals)[0].where, events, width) };
}

/** Where an uplink's users stand, in km from the victim. */
export async function usersOf(change, events, entry = { placement: { model: 'fixed' } }) {
  const { interferer, values } = await interfering({ ...change, direction: 'uplink', report: undefined }, entry);
  const ys = values(interferer.stations.position.yKm, events);
  return values(interferer.stations.position.xKm, events).map((x, i) => [x, ys[i]]);
}

export function expectClose(actual, expected, tolerance = 1e-4) {
  expect(actual.length).toBeGreaterThan(0);
  expect(actual.map((value, i) => (Math.abs(value - expected[i]) <= tolerance ? expected[i] : value))).toEqual(
    expected,
  );
}

/** Pearson's test against equal counts, at about one chance in 30,000 of a false alarm (Wilson and Hilferty). */
export function expectEven(counts) {
  const expected = mean(counts);
  const freedom = counts.length - 1;
  const chiSquare = sum(counts.map((count) => (count - expected) ** 2 / expected));
  expect(chiSquare).toBeLessThan(freedom * (1 - 2 / (9 * freedom) + 4 * Math.sqrt(2 / (9 * freedom))) ** 3);
}

export function expectShare(conditions, share) {
  const error = Math.sqrt((share * (1 - share)) / conditions.length);
  expect(Math.abs(mean(conditions.map(Number)) - share)).toBeLessThan(4 * error);
}

export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const mean = (values) => sum(values) / values.length;
export const dB = (ratio) => 10 * Math.log10(ratio);
export const linear = (levelDb) => 10 ** (levelDb / 10);
export const sin = (deg) => Math.sin((deg * Math.PI) / 180);
export const cos = (deg) => Math.cos((deg * Math.PI) / 180);
export const bearing = (x, y) => (Math.atan2(y, x) * 180) / Math.PI;
export const freeSpaceDb = (km, frequencyMHz) => 32.44 + 20 * Math.log10(km * frequencyMHz);
