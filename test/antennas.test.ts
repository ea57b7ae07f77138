import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { standardRegistry } from '@guardband/cli';
import { probeAntenna } from '@guardband/core';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { FOUNDING_STUDY, guardband, guardbandJson, ROOT, tempFolder } from './support/cli.js';

const BUTLER_STUDY = join(ROOT, 'examples', 'butler.yaml');
const ANTENNA = 'systems.fm.receiver.antenna';
const example = parse(readFileSync(BUTLER_STUDY, 'utf8'));

const registry = standardRegistry();

test.each(registry.ofKind('antenna').map(({ manifest }) => manifest))(
  '$id gives the figures that its manifest cites',
  async ({ id, reference }) => {
    expect(reference.length).toBeGreaterThan(0);
    for (const { source, parameters, inputs, expected, tolerance } of reference) {
      const probe = await probeAntenna(registry, { model: id, ...parameters });
      for (const form of ['simple', 'column']) {
        expect(Math.abs(probe([inputs], form)[0] - expected), source).toBeLessThanOrEqual(tolerance);
      }
    }
  },
);

/** The example's array, element by element, at the middle of every tenth of a degree. */
function butlerPowers(phaseStepDeg) {
  return Array.from({ length: 3600 }, (_, i) => {
    const azimuthDeg = (i + 0.5) / 10 - 180;
    const step = Math.PI * (Math.sin((azimuthDeg * Math.PI) / 180) - phaseStepDeg / 180);
    const total = (part) => [0, 1, 2, 3].reduce((sum, element) => sum + part(element * step), 0);
    const element = 10 ** (-Math.min(12 * (azimuthDeg / 90) ** 2, 30) / 10);
    return { azimuthDeg, power: element * (total(Math.cos) ** 2 + total(Math.sin) ** 2) };
  });
}

test('the fit of the Butler array is the mean power of its beams in each region', async () => {
  const samples = [-135, -45, 45, 135].flatMap((phaseStepDeg, beam) =>
    butlerPowers(phaseStepDeg).map(({ azimuthDeg, power }) => {
      const outside = Math.abs(azimuthDeg) < 90 ? 'side' : 'back';
      return { power, lobe: Math.abs(azimuthDeg - (30 * beam - 45)) < 15 ? 'main' : outside };
    }),
  );
  const peak = Math.max(...samples.map(({ power }) => power));
  const level = (name) => {
    const powers = samples.filter(({ lobe }) => lobe === name).map(({ power }) => power / peak);
    return expect.closeTo(10 * Math.log10(powers.reduce((sum, power) => sum + power) / powers.length), 6);
  };
  expect(await guardbandJson(['antenna', 'fit', BUTLER_STUDY])).toMatchObject({
    station: 'fm.receiver',
    averagedIn: 'power',
    beams: 4,
    beamwidthDeg: 30,
    mainLobeDb: level('main'),
    sideLobeDb: level('side'),
    backLobeDb: level('back'),
  });
});

test('the example and the manual hold what the fit prints', async () => {
  const { stdout } = await guardband(['antenna', 'fit', BUTLER_STUDY]);
  expect(stdout).toContain('averaged in power');
  expect(parse(stdout).antenna).toEqual(example.variants.fitted[ANTENNA]);
  expect(readFileSync(join(ROOT, 'docs', 'antennas.md'), 'utf8')).toContain(stdout);
});

test('the example is the founding study with other antennas', () => {
  const { systems, interference } = parse(readFileSync(FOUNDING_STUDY, 'utf8'));
  expect({ systems: example.systems, interference: example.interference }).toEqual({ systems, interference });
});

test('a set of beams in files is fitted at the elevation that is asked for', async () => {
  const beams = ['-45 deg', '45 deg'].map((azimuth) => ({ file: 'beam.csv', symmetric: true, azimuth }));
  const variants = { measured: { [ANTENNA]: { model: 'beam-set', gain: '14 dBi', sectors: 2, beams } } };
  const cwd = tempFolder({
    'study.yaml': stringify({ ...example, variants }),
    'beam.csv': 'angle,horizontal,vertical\n-90,,-20\n-6,,0\n0,0,-3\n45,0,\n45.01,-20,\n90,,-20\n180,-20,\n',
  });
  expect((await guardbandJson(['antenna', 'fit', 'study.yaml', '--elevation=-6deg'], { cwd })).antenna).toEqual({
    model: 'switched-beam',
    gain: '14.00 dBi',
    sectors: 2,
    beamwidth: '90 deg',
    mainLobe: '0.00 dB',
    sideLobe: '-20.00 dB',
    backLobe: '-20.00 dB',
  });
});

test.each([
  [[], /beam-set or butler[^]*fm\.receiver, tetra\.transmitter/],
  [['--station', 'fm.receiver'], /3 antennas[^]*--variant/],
  [['--station', 'fm.receiver', '--variant', 'omni', '--set', `${ANTENNA}={ model: m2101 }`], /--beams/],
])('a fit of the founding study with %j says what it needs', async (flags, message) => {
  const { code, stderr } = await guardband(['antenna', 'fit', FOUNDING_STUDY, ...flags]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});
