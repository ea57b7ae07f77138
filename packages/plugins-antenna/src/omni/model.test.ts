import { expect, test } from 'vitest';
import { antenna, elevations } from '../antenna.fixture.js';

test('the gain is 0 dBi unless given, and a tilt does not change it', async () => {
  const directions = elevations([-90, 0, 90], { azimuthDeg: 140, tiltDeg: -20 });
  expect((await antenna({ model: 'omni' }))(directions)).toEqual([0, 0, 0]);
  expect((await antenna({ model: 'omni', gain: '-3 dBi' }))(directions)).toEqual([-3, -3, -3]);
});
