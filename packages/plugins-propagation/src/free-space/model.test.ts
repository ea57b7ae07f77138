import { expect, test } from 'vitest';
import { deviationDb, drawn, expectLosses, friisDb, path, propagation } from '../propagation.fixture.js';

test("gives SEAMCAT's figure", async () => {
  const losses = await propagation({ model: 'free-space' });
  expectLosses(losses(path(7315, Math.hypot(46.6, 133.11), 11, 15)), [152.710597783], 1e-8);
});

test('uses the slant distance, and stays finite at no separation', async () => {
  const losses = await propagation({ model: 'free-space' });
  const steep = losses(path(900, 0.03, 42, 2), path(900, 0.03, 2, 42), path(900, 0, 52, 2));
  expectLosses(steep, Array(3).fill(friisDb(900, 0.05)), 0.01);
  expectLosses(losses(path(1000, 0)), [60 - 100]);
});

test('varies only when asked to, and then needs a deviation', async () => {
  expect(
    deviationDb(await propagation({ model: 'free-space', variation: true, sd: '3 dB' }), path(900, 1)),
  ).toBeCloseTo(3);
  expectLosses((await propagation({ model: 'free-space' }))(drawn(path(1000, 1), { variation: 2 })), [92.44]);
  await expect(propagation({ model: 'free-space', variation: true })).rejects.toThrow('needs a standard deviation');
});

test('refuses a frequency below 30 MHz', async () => {
  const losses = await propagation({ model: 'free-space' });
  expect(() => losses(path(29, 1))).toThrow(/30/);
});
