import { expect, test } from 'vitest';
import { drawn, expectLosses, path, propagation } from '../propagation.fixture.js';

const Z_999 = 3.0902323;

// NTIA's test data give 16.8 dB at 0.1 % and 42.8 dB at 99.9 %, for 3.5 GHz and 1 km.
test('the percentage is drawn, and each end has a draw of its own', async () => {
  const [one, both] = [
    await propagation({ model: 'p2108-terrestrial' }),
    await propagation({ model: 'p2108-terrestrial', ends: 'both' }),
  ];
  expectLosses(one(drawn(path(3500, 1), { clutter: Z_999 })), [42.8], 0.05);
  expectLosses(both(drawn(path(3500, 1), { clutter: Z_999, otherClutter: -Z_999 })), [42.8 + 16.8], 0.1);
  expect(() => both(path(3500, 0.9))).toThrow(/1 km/);
});

test('the loss is never above its value at 2 km', async () => {
  const losses = await propagation({ model: 'p2108-terrestrial', locations: '99 %' });
  const all = losses(...[2, 0.25, 0.5, 1, 1.9, 2.1, 10, 100].map((distanceKm) => path(28_000, distanceKm)));
  expect(Math.max(...all)).toBeCloseTo(all[0], 9);
});
