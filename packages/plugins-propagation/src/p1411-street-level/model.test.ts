import { expect, test } from 'vitest';
import { drawn, expectLosses, path, propagation } from '../propagation.fixture.js';

const street = (more = {}) => propagation({ model: 'p1411-street-level', environment: 'suburban', ...more });

// The Recommendation's table of corrections and corner distances, which is rounded to 0.1 dB and 1 m.
test.each([
  [1, -11.3, -16.3, 976],
  [10, -7.9, -9, 276],
  [50, 0, 0, 44],
  [90, 10.6, 9, 16],
  [99, 20.3, 16.3, 10],
])('at %d %% the laws shift by %d and %d dB, and the corner is at %d m', async (percent, losDb, nlosDb, cornerM) => {
  const [nearKm, farKm] = [(cornerM - 1) / 1000, (cornerM + 21) / 1000];
  const inputs = [path(1000, nearKm), path(1000, farKm)];
  const expected = [92.45 + 20 * Math.log10(nearKm) + losDb, 144.5 + 40 * Math.log10(farKm) + nlosDb];
  expectLosses((await street({ locations: `${percent} %` }))(...inputs), expected, 0.05);
  expectLosses((await street())(...inputs.map((input) => drawn(input, { locations: percent / 100 }))), expected, 0.05);
});

test('the loss is straight in distance across the transition', async () => {
  const losses = await street({ transitionWidth: '40 m' });
  const [start, quarter, end] = losses(path(900, 0.0442), path(900, 0.0542), path(900, 0.0842));
  expect(quarter).toBeCloseTo(0.75 * start + 0.25 * end, 6);
  expect(end - start).toBeGreaterThan(30);
});
