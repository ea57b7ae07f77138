import { test } from 'vitest';
import { drawn, expectLosses, path, propagation } from '../propagation.fixture.js';

test('the percentage is drawn, and the elevation is that of the path, up or down', async () => {
  const losses = await propagation({ model: 'p2108-earth-space' });
  const paths = [path(30_000, Math.sqrt(3), 2, 1002), path(30_000, Math.sqrt(3), 1002, 2)];
  // Study Group 3's workbook, for 30° and 45 %.
  expectLosses(losses(...paths.map((input) => drawn(input, { locations: 0.45 }))), [4.38, 4.38], 0.005);
});

test('at the zenith only a spread of 0.6 dB is left', async () => {
  const losses = await propagation({ model: 'p2108-earth-space', elevation: '90 deg' });
  expectLosses(losses(path(20_000, 1), drawn(path(20_000, 1), { locations: 0.158655254 })), [0, -0.6]);
});
