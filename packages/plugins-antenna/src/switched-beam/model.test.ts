import { expect, test } from 'vitest';
import { antenna, azimuths, expectGains, steps } from '../antenna.fixture.js';

const PAPER = {
  model: 'switched-beam',
  gain: '9 dBi',
  sectors: 3,
  beamwidth: '30 deg',
  mainLobe: '-2.5 dB',
  sideLobe: '-20 dB',
  backLobe: '-40 dB',
};
const [MAIN, SIDE, BACK] = [6.5, -11, -31];

test('a switched beam is the slice of the sector that holds the partner, and the front half is its panel’s', async () => {
  const gains = await antenna(PAPER);
  const directions = azimuths([29, 31, 149, 151, 179, -179, -151, -149], { partnerAzimuthDeg: 170 });
  expectGains(gains(directions), [BACK, SIDE, SIDE, MAIN, MAIN, SIDE, SIDE, BACK]);
});

test('a tracking beam and its front half are centred on the partner', async () => {
  const gains = await antenna({ ...PAPER, steering: 'tracking', beamwidth: '26 deg' });
  const directions = azimuths([79, 81, 156, 158, -178, -176, -101, -99], { partnerAzimuthDeg: 170 });
  expectGains(gains(directions), [BACK, SIDE, SIDE, MAIN, MAIN, SIDE, SIDE, BACK]);
});

test.each([
  [3, 30],
  [1, 45],
  [3, 17.14],
])('the partner is in the main lobe, on every edge too (%d sectors, %d deg)', async (sectors, width) => {
  const gains = await antenna({ ...PAPER, sectors, beamwidth: `${width} deg` });
  const partners = [...steps(-180, 180, 2.5), ...steps(-180, 180, 120 / 7)];
  const towardsPartner = gains(partners.map((angle) => ({ azimuthDeg: angle, partnerAzimuthDeg: angle })));
  expect(new Set(towardsPartner)).toEqual(new Set([MAIN]));
});

test('beams that do not tile a sector are refused, with a width that does', async () => {
  await expect(antenna({ ...PAPER, beamwidth: '25 deg' })).rejects.toThrow(/do not tile a sector of 120 deg[^]*24 deg/);
});
