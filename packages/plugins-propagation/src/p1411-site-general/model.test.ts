import { expect, test } from 'vitest';
import { deviationDb, drawn, expectLosses, friisDb, path, propagation } from '../propagation.fixture.js';

const p1411 = (roof, environment, lineOfSight) =>
  propagation({ model: 'p1411-site-general', roof, environment, lineOfSight });

test.each([
  ['below', 'suburban', true, 0.1, 5.06],
  ['below', 'residential', false, 0.1, 3.07],
  ['above', 'urban-high-rise', true, 0.5, 3.48],
  ['above', 'urban-high-rise', false, 0.5, 6.89],
])('%s the roofs, %s, lineOfSight %s, at %d km varies by %d dB', async (roof, environment, inSight, d, sdDb) => {
  expect(deviationDb(await p1411(roof, environment, inSight), path(28_000, d))).toBeCloseTo(sdDb);
});

test.each([
  ['urban-high-rise', 113.8, 7.6],
  ['urban-low-rise', 116.72, 9.33],
])('out of sight in %s streets, no draw falls below free space', async (environment, medianDb, sdDb) => {
  const losses = await p1411('below', environment, false);
  const freeDb = friisDb(10_000, 0.1);
  const draws = [-20, (freeDb - medianDb) / sdDb, 5].map((variation) => drawn(path(10_000, 0.1), { variation }));
  expectLosses(losses(...draws), [freeDb, freeDb + 3.0103, medianDb + 5 * sdDb], 1e-4);
});

test('a case that the tables lack is refused with those that they have', async () => {
  await expect(p1411('above', 'suburban', false)).rejects.toThrow(/no figures for suburban[^]*urban-high-rise/);
});

test('each case has a range of its own, in slant distance', async () => {
  const losses = await p1411('below', 'suburban', false);
  expect(() => losses(path(3500, 0.1))).toThrow(/10/);
  expect(() => losses(path(28_000, 0.249, 2, 40))).toThrow(/0\.25|250/);
  expectLosses(losses(path(28_000, 0.028, 2, 23)), losses(path(28_000, 0.035)));
});
