import { expect, test } from 'vitest';
import { antenna, azimuths, expectGains, steps } from '../antenna.fixture.js';

test('the size follows the frequency when there is a diameter, and the gain when there is none', async () => {
  const behind = [3000, 30_000].map((frequencyMHz) => ({ azimuthDeg: 180, frequencyMHz }));
  const sized = await antenna({ model: 'f699', gain: '27.7 dBi', diameter: '0.999308 m' });
  expectGains(sized(behind), [0, -10], 0.001);
  expectGains((await antenna({ model: 'f699', gain: '27.7 dBi' }))(behind), [0, 0], 0.001);
});

test.each(['f699', 'f1245', 's465'])('%s stays at or below a gain that is too low for the diameter', async (model) => {
  const gains = await antenna({ model, gain: '20 dBi', diameter: '3 m' });
  expect(Math.max(...gains(azimuths(steps(0, 180, 0.25), { frequencyMHz: 6000 })))).toBe(20);
});
