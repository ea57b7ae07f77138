import { expect, test } from 'vitest';
import {
  dB,
  expectClose,
  freeSpaceDb,
  linear,
  mean,
  merged,
  neighbours,
  OMNI,
  range,
  suffering,
  sum,
} from './network.fixture.js';

const ONE_CELL = {
  direction: 'uplink',
  layout: { sites: 1, sectors: 1 },
  baseStation: { antenna: OMNI, ohmicLoss: '2 dB' },
};
const noiseDbm = (figureDb) => dB(1.380649e-23 * 290 * 29.88e9) + figureDb;
const levelDbm = (frequencyMHz) => 30 - 2 - freeSpaceDb(10, frequencyMHz);
const shannon = (a, maxDb) => (sinrDb) => (sinrDb < -10 ? 0 : a * Math.log2(1 + linear(Math.min(sinrDb, maxDb))));

test('a narrow interferer harms only the slot that it lies in', async () => {
  const { level } = await suffering(ONE_CELL, { frequency: '3530 MHz', transmitter: { bandwidth: '5 MHz' } });
  expectClose(level('I/N'), [-Infinity, -Infinity, levelDbm(3530) - noiseDbm(5)]);
});

test.each([
  ['share', 166, 166 / 500],
  ['share', 10, 10 / 500],
  ['whole', 166, 1],
])(
  'in the next channel a slot has its part of the leakage, and the %s of the blocking, with %i of 500 blocks',
  async (blockingPerUser, perUser, share) => {
    const change = merged(ONE_CELL, { baseStation: { acs: '33 dB' }, resourceBlocks: { perUser }, blockingPerUser });
    const { level } = await suffering(change, { frequency: '3600 MHz', transmitter: { aclr: '45 dB' } });
    expectClose(
      level('iRSS.unwanted'),
      range(3).map(() => levelDbm(3600) - 45 + dB((perUser * 0.18) / 100)),
    );
    const blocking = level('iRSS.blocking');
    expectClose(
      blocking,
      blocking.map(() => levelDbm(3600) - 33 + dB(share)),
    );
  },
);

test.each([
  [{ baseStation: { acs: '45 dB' } }, ['unused-parameter']],
  [{ direction: 'uplink', users: { blockingMask: '33 dB' } }, ['unused-parameter']],
  [{ baseStation: { acs: '45 dB' }, users: { acs: '33 dB' } }, []],
])('a selectivity at the transmitting end alone is reported: %j', async (change, codes) => {
  const { plan } = await suffering({ ...change, report: ['SINR'] });
  expect(plan.warnings.map(({ code }) => code)).toEqual(codes);
});

test('a signal in the channel is not counted again as blocking, even outside a slot', async () => {
  const { level } = await suffering(merged(ONE_CELL, { baseStation: { acs: '0 dB' } }));
  expect(new Set(level('iRSS.blocking'))).toEqual(new Set([-Infinity]));
});

test("blocking arrives through an array's element, and a blocking mask equals the ACS that it states", async () => {
  const blocking = async (baseStation) =>
    (await suffering({ direction: 'uplink', baseStation }, { frequency: '3600 MHz' })).level('iRSS.blocking');
  const blockingMask = {
    symmetric: true,
    points: [
      ['0 MHz', '33 dB'],
      ['200 MHz', '33 dB'],
    ],
  };
  expectClose(await blocking({ blockingMask }), await blocking({ acs: '33 dB', antenna: { model: 'm2101-element' } }));
});

test('between two networks, a slot hears the same slot alone', async () => {
  const { level } = await neighbours({ ...ONE_CELL, direction: 'downlink' }, ONE_CELL);
  expectClose(
    level('iRSS.unwanted'),
    range(3).map(() => levelDbm(3500) + 16 - 2 - dB(3)),
  );
});

test.each(['downlink', 'uplink'])('measuring fewer cells of the %s keeps their values', async (direction) => {
  const all = await suffering({ direction });
  for (const [measure, links] of [
    ['central-site', 9],
    ['first-cell', 3],
  ]) {
    const some = await suffering({ direction, measure });
    for (const signal of ['dRSS', 'I/N']) expectClose(some.level(signal), all.level(signal).slice(0, links));
    expect(some.run(4).eligible).toBe(4 * links);
  }
});

/** One cell, whose SINR is its wanted signal over noise and outside interference. */
const WEAK = merged(ONE_CELL, { load: '80 %', users: { power: '0 dBm' } });
const TABLE = [
  ['-3 dB', 0.5],
  ['27 dB', 6.5],
];

test.each([
  { name: 'the uplink bound', change: {}, figureDb: 5, efficiency: shannon(0.4, 22) },
  {
    name: 'the downlink bound',
    change: { direction: 'downlink', baseStation: { power: '9 dBm' } },
    figureDb: 9,
    efficiency: shannon(0.6, 30),
  },
  {
    name: 'a table',
    change: { throughput: { table: TABLE } },
    figureDb: 5,
    efficiency: (db) => (db < -3 ? 0 : Math.min(1.1 + db / 5, 6.5)),
  },
])('throughput loss by $name pools the active links of all events', async ({ change, figureDb, efficiency }) => {
  const events = 4000;
  const { run, level, values, victim } = await suffering(merged(WEAK, change), { transmitter: { power: '35 dBm' } });
  const active = values(victim.active, events, 3);
  const [wanted, outside] = ['dRSS', 'iRSS.all'].map((name) => level(name, events).filter((_, link) => active[link]));
  const alone = wanted.map((dbm) => efficiency(dbm - noiseDbm(figureDb)));
  const interfered = wanted.map((dbm, i) => efficiency(dbm - dB(linear(noiseDbm(figureDb)) + linear(outside[i]))));
  const fifth = (list) => list.toSorted((a, b) => a - b)[Math.floor(0.05 * list.length)];

  const { estimates, signals } = run(events);
  expect(estimates['throughputLoss.mean'].value).toBeCloseTo(1 - sum(interfered) / sum(alone), 6);
  expect(estimates['throughputLoss.5th'].value).toBeCloseTo(1 - fifth(interfered) / fifth(alone), 2);
  expect(estimates['outage.interfered'].value).toBeCloseTo(mean(interfered.map((value) => Number(value === 0))), 9);
  expect(signals['throughput.interfered'].mean).toBeCloseTo(29.88 * mean(interfered), 4);
});

test('the intervals of both losses cover about 95 % of the time', async () => {
  const transmitter = { power: { gaussian: { mean: '28 dBm', sd: '5 dB' } } };
  const { plan } = await suffering({ ...WEAK, report: ['throughput'] }, { transmitter });
  const estimates = (first, events) => plan.read(plan.simulate(first, events)).cases[0].victims.to.estimates;
  const [runs, events] = [200, 512];
  const truth = estimates(runs * events, 200 * events);
  const trials = range(runs).map((run) => estimates(run * events, events));
  for (const name of ['throughputLoss.mean', 'throughputLoss.5th']) {
    const covered = trials.filter(
      ({ [name]: { interval } }) => interval[0] <= truth[name].value && truth[name].value <= interval[1],
    );
    expect(covered.length / runs).toBeGreaterThan(0.95 - 3 * Math.sqrt((0.95 * 0.05) / runs));
    // Nor are they needlessly wide.
    const sd = Math.sqrt(mean(trials.map((trial) => (trial[name].value - truth[name].value) ** 2)));
    expect(mean(trials.map(({ [name]: { interval } }) => interval[1] - interval[0])) / (2 * 1.96 * sd)).toBeLessThan(
      1.6,
    );
  }
});

test.each([
  { power: '-80 dBm', words: 'All of the links', mean: null },
  { power: '-14 dBm', words: '5 % or more', mean: expect.any(Number) },
])('warns that at $power there is no throughput to lose', async ({ power, words, mean }) => {
  const { estimates, warnings } = (await suffering(merged(WEAK, { users: { power } }))).run(200);
  expect(estimates['throughputLoss.mean'].value).toEqual(mean);
  expect(estimates['throughputLoss.5th']).toEqual({ value: null, interval: null });
  expect(warnings).toMatchObject([{ code: 'no-throughput', message: expect.stringContaining(words) }]);
});

test('too few events leave the 5th percentile an interval that says nothing', async () => {
  expect((await suffering(WEAK)).run(5).estimates['throughputLoss.5th'].interval).toEqual([0, 1]);
});

test('an outage that was never seen still has an interval', async () => {
  const { outage } = (await suffering(ONE_CELL)).run(100).estimates;
  // Wilson's bound for none in 100.
  expect(outage).toEqual({ value: 0, interval: [0, expect.closeTo(0.037, 3)] });
});

test('the budget of each wanted signal adds up to it', async () => {
  const users = { bodyLoss: '4 dB', powerControl: { target: '-90 dBm' } };
  const { victim, values, level } = await suffering({ direction: 'uplink', users, minimumCouplingLoss: '75 dB' });
  const terms = victim.wanted.terms.map(({ value }) => values(value, 1, 63));
  expectClose(
    range(63).map((link) => sum(terms.map((term) => term[link]))),
    level('dRSS'),
  );
});
