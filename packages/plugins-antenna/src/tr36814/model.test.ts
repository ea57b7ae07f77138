import { test } from 'vitest';
import { antenna, elevations, expectGains } from '../antenna.fixture.js';

test('electrical and mechanical downtilts add up straight ahead', async () => {
  const gains = await antenna({ model: 'tr36814', gain: '14 dBi', electricalDowntilt: '6 deg' });
  expectGains(gains(elevations([-15, -10, -5, 10], { tiltDeg: -4 })), [11, 14, 11, -6]);
});
