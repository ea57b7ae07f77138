import { expect, test } from 'vitest';
import { deviationDb, expectLosses, friisDb, path, propagation } from '../propagation.fixture.js';

const MACRO = { model: 'log-distance', exponent: 3.76, referenceDistance: '1 km', referenceLoss: '128.1 dB' };

test('starts from free space at the reference distance, and follows the slant distance', async () => {
  const losses = await propagation({ model: 'log-distance', exponent: 3.5, referenceDistance: '5 m' });
  const expected = [friisDb(400, 0.005) + 35, friisDb(5000, 0.005) + 70];
  expectLosses(losses(path(400, 0.03, 42, 2), path(5000, 0.5)), expected, 0.01);
});

test('a given reference loss holds at every frequency, on both sides of its distance', async () => {
  expectLosses((await propagation(MACRO))(path(900, 0.1), path(2000, 10)), [90.5, 165.7]);
});

test('the median stays at or above free space, unless the floor is turned off', async () => {
  expectLosses((await propagation(MACRO))(path(2000, 0.001)), [friisDb(2000, 0.001)], 0.01);
  expectLosses((await propagation({ ...MACRO, freeSpaceFloor: false }))(path(2000, 0.001)), [15.3]);
});

test('the variation comes after the floor', async () => {
  const losses = await propagation({ ...MACRO, variation: true, sd: '8 dB' });
  expect(deviationDb(losses, path(2000, 0.001))).toBeCloseTo(8);
});
