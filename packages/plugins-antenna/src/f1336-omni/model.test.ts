import { test } from 'vitest';
import { antenna, elevations, expectGains } from '../antenna.fixture.js';

const OMNI = { model: 'f1336-omni', gain: '10 dBi', k: 0 };

test('behind the antenna an electrical tilt still points down, and a mechanical one up', async () => {
  const behind = { azimuthDeg: 180, frequencyMHz: 900 };
  expectGains((await antenna({ ...OMNI, electricalDowntilt: '10 deg' }))(elevations([-10], behind)), [10]);
  expectGains((await antenna(OMNI))(elevations([10], { ...behind, tiltDeg: -10 })), [10]);
});

test('an electrical tilt leaves the zenith and the nadir alone', async () => {
  const poles = elevations([-90, 90], { frequencyMHz: 900 });
  expectGains((await antenna({ ...OMNI, electricalDowntilt: '10 deg' }))(poles), (await antenna(OMNI))(poles));
});
