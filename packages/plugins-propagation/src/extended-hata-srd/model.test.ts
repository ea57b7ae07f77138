import { expect, test } from 'vitest';
import { drawn, expectLosses, path, propagation, simulate } from '../propagation.fixture.js';

const srd = (more = {}) => propagation({ model: 'extended-hata-srd', environment: 'urban', ...more });
const floorDb = (distanceKm) => 32.4 + 20 * Math.log10(868 * distanceKm);
const at = (distanceKm, draws = {}) => drawn(path(868, distanceKm, 1.5, 1.5), draws);
const indoors = (more, x, indoor, events?) =>
  simulate(
    { model: 'extended-hata-srd', environment: 'open', ...more },
    { frequency: '868 MHz', tx: { height: '1.5 m' }, rx: { indoor }, placement: { model: 'fixed', x }, events },
  );

test("gives the higher antenna the mobile's height gain", async () => {
  expectLosses((await srd({ variation: false }))(at(0.2)), [101.53], 0.005);
});

test('the floor comes after the variation, with a draw of its own', async () => {
  const losses = await srd();
  expectLosses(
    losses(at(0.2, { variation: -1 }), at(0.2, { variation: -3 }), at(0.2, { variation: -3, floorVariation: -1 })),
    [101.53 - 12, floorDb(0.2), floorDb(0.2) - 3.5],
    0.005,
  );
});

test('there is no floor while the deviation is 3.5 dB, until a wall widens it', async () => {
  expectLosses((await srd())(at(0.03, { variation: -2 })), [floorDb(0.03) - 7]);
  // The larger of two independent draws is below their common median one time in four.
  const { lossesDb } = await indoors({}, '30 m', { wallLoss: '0 dB', wallLossSd: '5 dB' });
  const below = lossesDb.filter((lossDb) => lossDb < floorDb(0.03)).length / lossesDb.length;
  expect(Math.abs(below - 0.25)).toBeLessThan(4 * Math.sqrt((0.25 * 0.75) / lossesDb.length));
});

test('without variation the floor is steady, and comes after the walls', async () => {
  expectLosses((await srd({ environment: 'open', variation: false }))(at(0.2, { floorVariation: 2 })), [floorDb(0.2)]);
  const { lossesDb } = await indoors({ variation: false }, '200 m', { wallLoss: '2 dB', wallLossSd: '0 dB' }, 1);
  expectLosses(lossesDb, [floorDb(0.2)]);
});

test('refuses a path longer than 300 m', async () => {
  const losses = await srd();
  expect(() => losses(at(0.301))).toThrow(/0\.3|300 m/);
});
