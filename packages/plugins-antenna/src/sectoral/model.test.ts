import { test } from 'vitest';
import { antenna, azimuths, expectGains } from '../antenna.fixture.js';

test('the panel that covers the partner alone sets the gain', async () => {
  const gains = await antenna({ model: 'sectoral', gain: '9 dBi', sectors: 3, beamwidth: '120 deg' });
  const directions = [0, 120, -120, 180];
  expectGains(gains(azimuths(directions, { partnerAzimuthDeg: 59 })), [9, -3, -3, -11]);
  expectGains(gains(azimuths(directions, { partnerAzimuthDeg: 61 })), [-3, 9, -3, 6]);
  expectGains(gains(azimuths(directions, { partnerAzimuthDeg: -179 })), [-3, -3, 9, 6]);
});
