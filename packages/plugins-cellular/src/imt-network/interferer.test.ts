import { expect, test } from 'vitest';
import {
  dB,
  expectClose,
  expectShare,
  freeSpaceDb,
  interfering,
  linear,
  merged,
  OMNI,
  sum,
} from './network.fixture.js';

const PATH_DB = freeSpaceDb(10, 3500);
const ADJACENT = { frequency: '3600 MHz' };
const ONE_CELL = { layout: { sites: 1, sectors: 1 }, baseStation: { antenna: OMNI, ohmicLoss: '2 dB' } };
const LEVEL_DBM = 46 - 2 - PATH_DB;
const MASK = {
  referenceBandwidth: '100 MHz',
  symmetric: true,
  points: [
    ['0 MHz', '0 dBc'],
    ['50 MHz', '0 dBc'],
    ['50 MHz', '-45 dBc'],
    ['400 MHz', '-45 dBc'],
  ],
};
const LEAKS = [{ aclr: '45 dB' }, { emissionMask: MASK }];

const level = async (change, entry, signal = 'iRSS.unwanted', events = 1) =>
  (await interfering(change, entry)).level(signal, events);

test('a victim takes the share of each slot that lies in its band', async () => {
  const { pairMw, values } = await interfering(ONE_CELL, { receiver: { bandwidth: '40 MHz' } });
  const edge = (20 - 29.88 / 2) / 29.88;
  expectClose(
    values(pairMw.unwanted).map(dB),
    [edge, 1, edge].map((share) => LEVEL_DBM + dB(share / 3)),
  );
});

test.each(LEAKS)('a band half in the channel has both the slots and the leakage, with %o', async (baseStation) => {
  const slots = (1.5 * 29.88 - 30) / (3 * 29.88);
  const actual = await level(merged(ONE_CELL, { baseStation }), {
    frequency: '3550 MHz',
    receiver: { bandwidth: '40 MHz' },
  });
  expectClose(actual, [LEVEL_DBM + dB(slots + 0.2 * linear(-45))], 1e-6);
});

test.each(LEAKS)('leakage does not grow with the number of beams, with %o', async (baseStation) => {
  const [one, ...more] = await Promise.all(
    [1, 3, 8].map((perCell) => level({ baseStation, users: { perCell } }, ADJACENT)),
  );
  expectClose(more.flat(), [one[0], one[0]]);
  expectClose(await level(merged(ONE_CELL, { baseStation }), ADJACENT), [LEVEL_DBM - 45]);
});

test('ACLR 45 dB and ACS 33 dB make an ACIR of 32.73 dB', async () => {
  const change = merged(ONE_CELL, { baseStation: { aclr: '45 dB' } });
  expectClose(await level(change, { ...ADJACENT, receiver: { acs: '33 dB' } }, 'iRSS.all'), [LEVEL_DBM - 32.734], 1e-3);
});

test('leakage sees the element unless the beam is chosen, and what passes the ACS always sees the beam', async () => {
  const entry = { ...ADJACENT, receiver: { acs: '33 dB' } };
  const beams = await level({}, {}, 'iRSS.unwanted', 5);
  const elements = await level({ baseStation: { antenna: { model: 'm2101-element' } } }, {}, 'iRSS.unwanted', 5);
  const adjacent = (baseStation, signal) => level({ baseStation: { aclr: '45 dB', ...baseStation } }, entry, signal, 5);
  expectClose(
    await adjacent({}, 'iRSS.unwanted'),
    elements.map((dbm) => dbm - 45),
  );
  expectClose(
    await adjacent({ outOfChannel: 'beam' }, 'iRSS.unwanted'),
    beams.map((dbm) => dbm - 45),
  );
  expectClose(
    await adjacent({}, 'iRSS.blocking'),
    beams.map((dbm) => dbm - 33),
  );
});

test.each(LEAKS)("a handset's leakage falls dB for dB with its power control, with %o", async (leaks) => {
  const each = async (powerControl) => {
    const { pairMw, interferer, values } = await interfering(
      { direction: 'uplink', users: { ...leaks, powerControl } },
      ADJACENT,
    );
    return { leaked: values(pairMw.unwanted).map(dB), sent: values(interferer.emission.powerMw).map(dB) };
  };
  const [full, controlled] = [await each(undefined), await each({ target: '-95 dBm' })];
  expect(Math.max(...controlled.sent)).toBeLessThan(20);
  expectClose(
    controlled.leaked,
    full.leaked.map((dbm, user) => dbm + controlled.sent[user] - 23),
  );
});

test.each(['downlink', 'uplink'])(
  'an emission floor holds up the leakage of each %s transmitter once',
  async (direction) => {
    const emissionFloor = {
      referenceBandwidth: '1 MHz',
      symmetric: true,
      points: [
        ['0 MHz', '-30 dBm'],
        ['200 MHz', '-30 dBm'],
      ],
    };
    const radio = { aclr: '90 dB', emissionFloor, ohmicLoss: '0 dB' };
    const change = merged(ONE_CELL, {
      direction,
      baseStation: radio,
      users: radio,
      layout: { interSiteDistance: '1 m' },
    });
    const actual = await level(merged(change, { users: { minDistance: '0 m' } }), ADJACENT);
    expectClose(actual, [-30 + dB(100) + dB(direction === 'uplink' ? 3 : 1) - PATH_DB], 1e-3);
  },
);

test("a handset's body and ohmic loss, and its walls, lie on the path to the victim", async () => {
  const users = { bodyLoss: '4 dB', ohmicLoss: '1 dB', indoor: { wallLoss: '12 dB', wallLossSd: '0 dB' } };
  const [bare] = await level({ direction: 'uplink' }, {});
  expectClose(await level({ direction: 'uplink', users }, {}), [bare - 17]);
});

test('TDD activity silences the whole network in some events, or lowers it in all', async () => {
  const drawn = await level({ ...ONE_CELL, tdd: { activity: '75 %' } }, {}, 'iRSS.unwanted', 2000);
  expectShare(drawn.map(Number.isFinite), 0.75);
  expect(new Set(drawn.map((dbm) => dbm.toFixed(3)))).toEqual(new Set([LEVEL_DBM.toFixed(3), '-Infinity']));
  expectClose(await level({ ...ONE_CELL, tdd: { activity: '75 %', mode: 'averaged' } }, {}), [LEVEL_DBM + dB(0.75)]);
});

test('power per element is multiplied by the elements, and the budget adds up to it', async () => {
  const { interferer, values } = await interfering({
    load: '50 %',
    baseStation: { power: undefined, powerPerElement: '28 dBm' },
  });
  const sent = values(interferer.emission.powerMw);
  expect(dB(Math.max(...sent))).toBeCloseTo(41.29, 2);
  const terms = interferer.emission.terms.map(({ value }) => values(value, 1, sent.length));
  expectClose(
    sent.map((_, beam) => linear(sum(terms.map((term) => term[beam])))),
    sent,
  );
});

test('a list of sites gives each copy its place, height, azimuth, tilt and power', async () => {
  const sites = [
    { name: 'A', x: '10 km', y: '0 km', height: '25 m', azimuth: '180 deg', elevation: '0 deg', power: '40 dBm' },
    { name: 'B', x: '0 km', y: '10 km', height: '25 m', azimuth: '-57.5 deg', elevation: '0 deg', power: '30 dBm' },
  ];
  const baseStation = { antenna: { model: 'm2101-element' }, height: '500 m' };
  const change = { layout: ONE_CELL.layout, baseStation, users: { perCell: 1 } };
  const { pairMw, values } = await interfering(change, { placement: { model: 'sites', sites } });
  expectClose(values(pairMw.unwanted).map(dB), [40 + 5 - PATH_DB, 30 + 5 - 3 - PATH_DB]);
});

test("the network's own links are left alone until something asks for them", async () => {
  const { run } = await interfering({ propagation: undefined });
  expect(run(1).own).toBeUndefined();
  await expect(interfering({ propagation: undefined, report: ['SINR'] })).rejects.toThrow('no propagation model');
});

test.each([
  ['no-leakage', {}, ADJACENT],
  ['victim-in-guard-band', {}, { frequency: '3548 MHz', receiver: { bandwidth: '1 MHz' } }],
  ['empty-slots', { users: { handover: { candidates: 3 } } }, {}],
  ['unused-parameter', { layout: { sites: 1, wrapAround: true } }, {}],
  [undefined, { users: { handover: {} } }, {}],
])('warns with %s', async (code, change, entry) => {
  const { warnings } = (await interfering(change, entry)).run(20);
  expect(warnings.map((warning) => warning.code)).toEqual(code ? [code] : []);
});
