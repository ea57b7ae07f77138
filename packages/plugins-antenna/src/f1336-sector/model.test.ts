import { expect, test } from 'vitest';
import { antenna, azimuths, elevations, expectGains, steps } from '../antenna.fixture.js';

const SECTOR = { model: 'f1336-sector', gain: '18 dBi', azimuthBeamwidth: '65 deg' };

test.each([2000, 26_000])('at %d MHz the width in elevation follows from the gain', async (frequencyMHz) => {
  const halfWidthDeg = 31_000 / 10 ** 1.8 / 65 / 2;
  expectGains((await antenna(SECTOR))(elevations([-halfWidthDeg, 0, halfWidthDeg], { frequencyMHz })), [15, 18, 15]);
});

test('a sector wider than 120 degrees needs its width in elevation', async () => {
  await expect(antenna({ ...SECTOR, azimuthBeamwidth: '180 deg' })).rejects.toThrow(/Give elevationBeamwidth/);
});

test.each([
  [65, 22.5],
  [180, 60],
  [360, 5],
])('a beam of %d by %d degrees is finite and nowhere above its peak', async (azimuth, elevation) => {
  const gains = await antenna({
    ...SECTOR,
    azimuthBeamwidth: `${azimuth} deg`,
    elevationBeamwidth: `${elevation} deg`,
  });
  const sphere = [2000, 26_000].flatMap((frequencyMHz) =>
    steps(-90, 90, 18).flatMap((elevationDeg) => azimuths(steps(-180, 180, 20), { elevationDeg, frequencyMHz })),
  );
  expect(gains(sphere).filter((gain) => !(gain <= 18 && gain > -30))).toEqual([]);
});
