import { expect, test } from 'vitest';
import { antenna, azimuths, expectGains, steps } from '../antenna.fixture.js';

const DISH = { model: 's465', gain: '37 dBi', diameter: '2.4 m' };

test('a flat main lobe holds the peak up to the minimum angle, which follows the frequency', async () => {
  const gains = await antenna({ ...DISH, mainLobeShape: 'flat' });
  expectGains(gains(azimuths([0, 3.01, 3.02], { frequencyMHz: 3500 })), [37, 37, 20], 0.001);
  expectGains(gains(azimuths([1.24, 1.25], { frequencyMHz: 10_000 })), [37, 29.577], 0.001);
});

test.each([25, 37, 45, 60])('the parabolic main lobe of %d dBi falls to the envelope without a step', async (gain) => {
  const gains = await antenna({ model: 's465', gain: `${gain} dBi` });
  const levels = gains(azimuths(steps(0, 20, 0.002), { frequencyMHz: 12_000 }));
  const falls = levels.slice(1).map((level, i) => levels[i] - level);
  expect(levels[0]).toBe(gain);
  expect(Math.min(...falls)).toBeGreaterThanOrEqual(0);
  expect(Math.max(...falls)).toBeLessThan(0.5);
});
