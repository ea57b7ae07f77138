import { expect, test } from 'vitest';
import { deviationDb, drawn, expectLosses, expectNormal, path, propagation, simulate } from '../propagation.fixture.js';

const hata = (more = {}) => propagation({ model: 'extended-hata', environment: 'urban', ...more });
const INDOORS = { txIndoor: 1, rxIndoor: 1 };

test.each([
  [900, 1, 30, 1.5, 'urban', 126.57],
  [900, 1, 30, 1.5, 'suburban', 116.63],
  [900, 1, 30, 1.5, 'open', 98.07],
  [900, 0.07, 30, 1.5, 'urban', 81.21],
  [900, 0.1, 30, 1.5, 'open', 71.86],
  [100, 5, 50, 1.5, 'urban', 123.29],
  [1800, 2, 20, 1.5, 'urban', 150.32],
  [2600, 40, 60, 10, 'urban', 169.07],
  [868, 0.2, 1.5, 1.5, 'urban', 127.56],
])('%d MHz over %d km between %d and %d m, %s, loses %d dB either way', async (f, d, h1, h2, environment, lossDb) => {
  const losses = await hata({ environment, variation: false });
  expectLosses(losses(path(f, d, h1, h2), path(f, d, h2, h1)), [lossDb, lossDb], 0.005);
});

test.each([
  ['above', [3.5, 3.5, 7.75, 12, 12, 12, 10.5, 9, 9]],
  ['below', [3.5, 3.5, 10.25, 17, 17, 17, 13, 9, 9]],
])('the deviation %s the roofs follows the table', async (roof, expected) => {
  const losses = await hata({ roof });
  const distancesKm = [0.01, 0.04, 0.07, 0.1, 0.15, 0.2, 0.4, 0.6, 30];
  expectLosses(
    distancesKm.map((d) => deviationDb(losses, path(900, d, 30, 1.5))),
    expected,
  );
});

test('free space bounds the median and not a draw', async () => {
  const losses = await hata({ environment: 'open' });
  expectLosses(losses(drawn(path(900, 0.1, 30, 1.5), { variation: -2 })), [71.86 - 24], 0.005);
});

test('30 MHz belongs to the lowest band, and heights below 1 m count as 1 m', async () => {
  const losses = await hata();
  const [at30, justAbove, onGround, at1M] = losses(
    path(30, 5, 30, 1.5),
    path(30.000001, 5, 30, 1.5),
    path(900, 5, 30, 0),
    path(900, 5, 30, 1),
  );
  expectLosses([at30, onGround], [justAbove, at1M]);
});

test('each wall adds its loss, and its variance if variation is on', async () => {
  const [model, indoor] = [
    { model: 'extended-hata', environment: 'urban' },
    { wallLoss: '10 dB', wallLossSd: '8 dB' },
  ];
  expectNormal((await simulate(model, { rx: { indoor } })).lossesDb, 136.57, Math.hypot(9, 8));
  expectNormal((await simulate(model, { tx: { indoor }, rx: { indoor } })).lossesDb, 146.57, Math.hypot(9, 8, 8));
  const steady = await simulate({ ...model, variation: false }, { rx: { indoor }, events: 2 });
  expectLosses(steady.lossesDb, [136.57, 136.57], 0.005);
});

test('two ends in one building have no outer wall between them', async () => {
  const { lossesDb } = await simulate(
    { model: 'extended-hata', environment: 'urban' },
    { tx: { height: '4.5 m', indoor: {} }, rx: { indoor: {} }, placement: { model: 'fixed', x: '10 m' } },
  );
  expectNormal(lossesDb, 80.16, 10);
});

test('one building replaces the outdoor loss and its deviation', async () => {
  const losses = await hata();
  const inside = path(900, 0.01, 1.5, 4.5, INDOORS);
  expectLosses(losses(inside), [80.16], 0.005);
  expect(deviationDb(losses, inside)).toBeCloseTo(10);
});

test('walls and floors inside a building are counted whole', async () => {
  const losses = await hata({ innerWallLoss: '4 dB', floorLoss: '10 dB', floorParameter: 0.25, roomSize: '3 m' });
  const expected = -27.6 + 20 * Math.log10(15 * 1000) + 4 * 4 + 3 ** (5 / 4 - 0.25) * 10;
  expectLosses(losses(path(1000, 0.012, 1, 10, INDOORS)), [expected]);
});

test.each([
  [0.02, 0.999, true],
  [0.026, 0.79, true],
  [0.026, 0.81, false],
  [0.044, 0.19, true],
  [0.044, 0.21, false],
  [0.05, 0.001, false],
])('at %d km, a draw of %d puts two indoor ends in one building: %s', async (distanceKm, sameBuilding, together) => {
  const losses = await hata({ sameBuildingSd: '50 dB' });
  const input = drawn(path(900, distanceKm, 1.5, 1.5, INDOORS), { sameBuilding });
  expect(deviationDb(losses, input) > 49).toBe(together);
});

test('refuses what is outside its range', async () => {
  const losses = await hata();
  expect(() => losses(path(3001, 1))).toThrow(/3000|3 GHz/);
  expect(() => losses(path(900, 101))).toThrow(/100/);
});
