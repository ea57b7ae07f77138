import { expect, test } from 'vitest';
import { antenna, azimuths, expectGains, points, steps } from '../antenna.fixture.js';

const LOBE = {
  symmetric: true,
  horizontal: points([
    [0, 0],
    [60, -12],
    [180, -30],
  ]),
};

test('the beam that is strongest towards the partner is on, not the nearest', async () => {
  const beams = [
    { ...LOBE, azimuth: '-30 deg' },
    { ...LOBE, azimuth: '30 deg', gain: '14 dBi' },
  ];
  const gains = await antenna({ model: 'beam-set', gain: '10 dBi', beams });
  expectGains(gains(azimuths([-30, 30], { partnerAzimuthDeg: -11 })), [10, -2]);
  expectGains(gains(azimuths([-30, 30], { partnerAzimuthDeg: -9 })), [2, 14]);
  expectGains(gains(azimuths([90, 150], { partnerAzimuthDeg: 111 })), [2, 14]);
});

test('beams may differ in elevation', async () => {
  const beams = [0, -20].map((peak) => ({
    vertical: points([
      [-90, -30],
      [peak - 20, -10],
      [peak, 0],
      [peak + 20, -10],
      [90, -30],
    ]),
  }));
  const gains = await antenna({ model: 'beam-set', gain: '10 dBi', beams });
  expectGains(gains([-9, -11].map((partnerElevationDeg) => ({ azimuthDeg: 0, partnerElevationDeg }))), [10, 0]);
});

test('the beams of a Butler array, written to files, make the same antenna', async () => {
  const butler = await antenna({ model: 'butler', gain: '9 dBi' });
  const around = steps(-180, 179, 1);
  const files = Object.fromEntries(
    [45, 15, -15, -45].map((partnerAzimuthDeg) => {
      const rows = butler(azimuths(around, { partnerAzimuthDeg })).map(
        (gain, i) => `${around[i]},${(gain - 9).toFixed(8)}`,
      );
      return [`beam${partnerAzimuthDeg}.csv`, ['angle,horizontal', ...rows].join('\n')];
    }),
  );
  const set = await antenna(
    { model: 'beam-set', gain: '9 dBi', beams: Object.keys(files).map((file) => ({ file })) },
    files,
  );
  const inputs = steps(-165, 180, 15).flatMap((partnerAzimuthDeg) =>
    azimuths(steps(-179, 180, 10), { partnerAzimuthDeg }),
  );
  expectGains(set(inputs), butler(inputs));
});

test('a message names the beam that is wrong', async () => {
  const beams = [
    LOBE,
    {
      horizontal: points([
        [0, 0],
        [180, 20],
      ]),
    },
  ];
  await expect(antenna({ model: 'beam-set', gain: '10 dBi', beams })).rejects.toThrow(/beams\.1\.horizontal\.1/);
});
