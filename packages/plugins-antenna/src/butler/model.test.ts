import { expect, test } from 'vitest';
import { antenna, azimuths, phasorSum, sin, steps } from '../antenna.fixture.js';

/** The power of the beam of one port, over its own peak, from the matrix's phases. */
function portPower(port, beams, spacing, azimuthDeg) {
  const stepDeg = 360 * spacing * sin(azimuthDeg) - ((2 * port + 1 - beams) * 180) / beams;
  return phasorSum(steps(0, beams - 1, 1).map((element) => element * stepDeg)) / beams;
}

test.each([
  [2, 0.5],
  [4, 0.5],
  [8, 0.8],
])('of %d beams at a spacing of %d, the strongest towards the partner is on', async (beams, spacing) => {
  const gains = await antenna({ model: 'butler', gain: '0 dBi', sectors: 1, beams, spacing, frontToBack: '0 dB' });
  const around = steps(-178, 180, 7);
  for (const partnerAzimuthDeg of steps(-88, 88, 7)) {
    const powers = steps(0, beams - 1, 1).map((port) => portPower(port, beams, spacing, partnerAzimuthDeg));
    const port = powers.indexOf(Math.max(...powers));
    const errors = gains(azimuths(around, { partnerAzimuthDeg })).map(
      (gain, i) => 10 ** (gain / 10) - portPower(port, beams, spacing, around[i]),
    );
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-9);
  }
});

test.each([2, 4, 16])('the strongest of %d beams has the stated gain', async (beams) => {
  const gains = await antenna({ model: 'butler', gain: '9 dBi', beams });
  const served = gains(steps(0, 60, 0.02).map((angle) => ({ azimuthDeg: angle, partnerAzimuthDeg: angle })));
  expect(Math.max(...served)).toBeCloseTo(9, 3);
});
