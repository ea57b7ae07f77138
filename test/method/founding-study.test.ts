import { openStudy } from '@guardband/cli';
import { runStudy } from '@guardband/core/node';
import { beforeAll, expect, test } from 'vitest';
import { FOUNDING_STUDY } from '../support/cli.js';
import { expectWithin } from '../support/study.js';

const EVENTS = 400_000;
const POWER = 'systems.tetra.transmitter.power';

/** By power in dBm: omni from SEAMCAT 3's engine, then omni, three-sector and switched-beam from bench/tetra_fm.cpp. */
const EXPECTED = [
  [0, 0.00072, 0.00073, 0.00034, 0.00006],
  [20, 0.02354, 0.02322, 0.01182, 0.00242],
  [30, 0.08615, 0.08611, 0.04726, 0.01071],
  [40, 0.23522, 0.2349, 0.14416, 0.03778],
  [60, 0.72036, 0.72062, 0.58008, 0.25079],
  [80, 0.96442, 0.96429, 0.92461, 0.69067],
  [100, 0.99727, 0.99734, 0.99373, 0.95102],
  [120, 0.99982, 0.99984, 0.99958, 0.99599],
  [160, 1, 1, 1, 0.99999],
];
const SOURCES = [
  ['omni', 1e6],
  ['omni', 4e6],
  ['three-sector', 4e6],
  ['switched-beam', 4e6],
] as const;

let result;
beforeAll(async () => (result = await runStudy(await openStudy(FOUNDING_STUDY, { events: EVENTS }), { threads: 1 })));

const victimAt = (variant, powerDbm) =>
  result.cases.find((one) => one.variant === variant && one.sweep[POWER] === powerDbm).victims.fm;

test.each(EXPECTED)(
  'the probabilities at %d dBm are within four standard errors of both peers',
  (powerDbm, ...expected) => {
    SOURCES.forEach(([variant, events], i) => {
      const { eligible, probability } = victimAt(variant, powerDbm);
      const { value } = probability['C/I'].unwanted;
      const pooled = (value * eligible + expected[i] * events) / (eligible + events);
      expectWithin(value, expected[i], 4 * Math.sqrt(pooled * (1 - pooled) * (1 / eligible + 1 / events)));
    });
  },
);

test("the signals have SEAMCAT 3's mean and spread", () => {
  const { signals } = victimAt('omni', 30);
  for (const [name, meanDbm, sdDb] of [
    ['dRSS', -69.8, 11.8],
    ['iRSS.unwanted', -111.98, 10.5],
  ] as const) {
    const errorDb = sdDb * Math.sqrt(1 / EVENTS + 1e-6);
    expectWithin(signals[name].mean, meanDbm, 4 * errorDb);
    expectWithin(signals[name].sd, sdDb, 4 * errorDb);
  }
});

test('there are 51 cases and no warnings', () => {
  expect(result.cases).toHaveLength(51);
  expect(result.warnings).toEqual([]);
});
