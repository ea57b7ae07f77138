import { expect, test } from 'vitest';
import { antenna, azimuths } from '../antenna.fixture.js';

test('a dish of under 50 wavelengths is refused', async () => {
  await expect(antenna({ model: 's580', gain: '37 dBi' })).rejects.toThrow(/at least 50 wavelengths/);
  const gains = await antenna({ model: 's580', gain: '42 dBi', diameter: '1.2 m' });
  expect(gains(azimuths([90], { frequencyMHz: 14_000 }))).toEqual([-10]);
  expect(() => gains(azimuths([90], { frequencyMHz: 12_000 }))).toThrow(/frequency/i);
});
