import { expect, test } from 'vitest';
import { antenna, azimuths, steps } from '../antenna.fixture.js';

test.each(['35 dBi', '55 dBi'])('the average pattern of %s is nowhere above the peak pattern', async (gain) => {
  const inputs = [18_000, 80_000].flatMap((frequencyMHz) => azimuths(steps(0.01, 180, 0.05), { frequencyMHz }));
  const average = (await antenna({ model: 'f1245', gain }))(inputs);
  const peak = (await antenna({ model: 'f699', gain }))(inputs);
  expect(inputs.filter((_, i) => average[i] > peak[i] + 1e-9)).toEqual([]);
});
