import { probeAntenna } from '@guardband/core';
import { expect, test } from 'vitest';
import { registry } from '../antenna.fixture.js';
import { countBeams } from './count-beams.js';
import { fitSwitchedBeam } from './fit.js';

const LOBES = {
  model: 'switched-beam',
  beamwidth: '30 deg',
  mainLobe: '-2.5 dB',
  sideLobe: '-20 dB',
  backLobe: '-40 dB',
};
const near = (value) => expect.closeTo(value, 4);

test('fitting the statistical model gives it back, relative to its own peak', async () => {
  const gains = await probeAntenna(registry, { ...LOBES, gain: '9 dBi' });
  expect(fitSwitchedBeam(gains, { sectors: 3, beams: 4 })).toEqual({
    gainDbi: 6.5,
    sectors: 3,
    beamwidthDeg: 30,
    mainLobeDb: near(0),
    sideLobeDb: near(-17.5),
    backLobeDb: near(-37.5),
  });
});

test('each region is averaged in power', () => {
  // A power of 1 + cos φ has the integral φ + sin φ.
  const cardioid = (inputs) =>
    inputs.map(({ azimuthDeg }) => 10 * Math.log10(1 + Math.cos((azimuthDeg * Math.PI) / 180)));
  const meanDb = (from, to) => 10 * Math.log10((1 + (Math.sin(to) - Math.sin(from)) / (to - from)) / 2);
  expect(fitSwitchedBeam(cardioid, { sectors: 3, beams: 1 })).toMatchObject({
    gainDbi: near(10 * Math.log10(2)),
    mainLobeDb: near(meanDb(0, Math.PI / 3)),
    sideLobeDb: near(meanDb(Math.PI / 3, Math.PI / 2)),
    backLobeDb: near(meanDb(Math.PI / 2, Math.PI)),
  });
});

test('a beam that fills the front half leaves no side lobe to average', () => {
  const fit = fitSwitchedBeam((inputs) => inputs.map(({ azimuthDeg }) => (Math.abs(azimuthDeg) < 90 ? 3 : -7)), {
    sectors: 2,
    beams: 1,
  });
  expect(fit).toMatchObject({ mainLobeDb: near(0), sideLobeDb: near(0), backLobeDb: near(-10) });
});

test.each([
  [1, { model: 'sectoral', beamwidth: '65 deg' }],
  [4, { model: 'butler', beams: 4 }],
  // The outermost of sixteen come on at asin(7/8), which is 61 degrees.
  [14, { model: 'butler', beams: 16 }],
  [undefined, { ...LOBES, steering: 'tracking' }],
])('%s beams are counted in a sector of %j', async (beams, value) => {
  expect(countBeams(await probeAntenna(registry, { gain: '9 dBi', ...value }), { sectors: 3 })).toBe(beams);
});
