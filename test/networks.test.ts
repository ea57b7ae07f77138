import { join } from 'node:path';
import { expect, test } from 'vitest';
import { guardbandJson, ROOT } from './support/cli.js';

const example = (name) => join(ROOT, 'examples', `imt-${name}.yaml`);
const run = (name, ...flags) => guardbandJson(['run', example(name), ...flags]);
const ACS = 'systems.incumbent.users.acs';

// SHARC 1.0.1 at commit 65bac3b, 1,000 snapshots, with its hexagon corrected to the cell's size: 5, 50 and 95 %.
test.each([
  {
    drop: 'hexagon',
    flags: [],
    couplingLoss: [72.27, 101.49, 115.27],
    SINR: [-8.47, 15.35, 45.71],
    'I/N': [34.29, 36.37, 38.45],
  },
  {
    drop: 'wedge',
    flags: ['--set', 'systems.imt.users.drop=wedge'],
    couplingLoss: [74.95, 106.16, 120.82],
    SINR: [-16.74, 8.96, 41.74],
    'I/N': [39.5, 41.92, 44.1],
  },
])('the earth-station study with the $drop drop is within 0.5 dB of SHARC', async (sharc) => {
  const { cases, warnings } = await run('earth-station', '--threads', '1', ...sharc.flags);
  expect(warnings).toEqual([]);
  expect(cases).toHaveLength(1);
  const signals = { ...cases[0].systems.imt.signals, ...cases[0].victims['earth-station'].signals };
  for (const name of ['couplingLoss', 'SINR', 'I/N']) {
    [5, 50, 95].forEach((percent, i) => {
      expect(Math.abs(signals[name].percentiles[percent] - sharc[name][i]), `${name} at ${percent} %`).toBeLessThan(
        0.5,
      );
    });
  }
});

test('power control and distance both protect the fixed link from an uplink', async () => {
  const { cases, warnings } = await run('uplink');
  expect(warnings).toEqual([]);
  const harm = (variant) =>
    cases
      .filter((one) => one.variant === variant)
      .map(({ victims }) => victims['fixed-link'].probability['I/N'].all.value);
  const [controlled, full] = [harm('controlled'), harm('full-power')];
  expect(controlled.at(-1)).toBeLessThan(controlled[0]);
  controlled.forEach((probability, point) => expect(probability).toBeLessThan(full[point]));
});

test('throughput loss falls as ACIR rises, and is the same on any number of threads', async () => {
  const [one, two] = await Promise.all(
    ['1', '2'].map((threads) => run('adjacent-networks', '--events', '400', '--threads', threads)),
  );
  expect(two.cases).toEqual(one.cases);
  expect(one.warnings).toEqual([]);
  const losses = (name) => one.cases.map(({ victims }) => victims.incumbent.estimates[`throughputLoss.${name}`].value);
  const [mean, edge] = [losses('mean'), losses('5th')];
  expect(new Set(mean).size).toBe(7);
  for (const loss of [mean, edge]) expect(loss).toEqual(loss.toSorted((a, b) => b - a));
  mean.forEach((loss, point) => expect(loss).toBeLessThan(edge[point]));
});

test('solve finds the ACIR at which a run loses 5 % of its throughput', async () => {
  const events = ['--events', '64'];
  const range = ['--for', ACS, '--from', '20 dB', '--to', '50 dB', '--target', '5%'];
  const { value } = await guardbandJson(['solve', example('adjacent-networks'), ...range, ...events]);
  const { cases } = await run('adjacent-networks', '--set', `${ACS}=${value} dB`, ...events);
  expect(cases[0].victims.incumbent.estimates['throughputLoss.mean'].value).toBeCloseTo(0.05, 3);
});
