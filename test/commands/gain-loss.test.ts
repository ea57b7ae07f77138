import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { standardRegistry } from '@guardband/cli';
import { probeSpread } from '@guardband/core/internal';
import { expect, test } from 'vitest';
import { guardbandHere, guardbandJsonHere, tempFolder } from '../support/cli.js';

const words = (line: string) => line.split(' ');
const PATH = '--frequency 900MHz --tx-height 30m --rx-height 1.5m';
/** The 95% point of the standard normal law. */
const Z95 = 1.644854;

test("free space gives SEAMCAT's check value", async () => {
  const path = `--frequency 7.315GHz --distance ${Math.hypot(46.6, 133.11)}km --tx-height 11m --rx-height 1500cm`;
  const { points } = await guardbandJsonHere(words(`loss free-space ${path}`));
  expect(points[0].lossDb).toBeCloseTo(152.710597783, 8);
});

test("Hata gives the method's check values, and its shadowing of 9 dB at 1 km", async () => {
  const { stdout } = await guardbandHere(words(`loss extended-hata environment=urban ${PATH} --distance 70m,1km`));
  expect(stdout).toMatch(/^ +0\.07 +81\.21 /m);
  expect(stdout).toMatch(/^ +1 +126\.57 +111\.8 +141\.4$/m);
});

test('a stack takes each model over its range', async () => {
  const hata = (environment, range) => `{ model: extended-hata, environment: ${environment}, range: ${range} }`;
  const stack = [hata('open', '[0 m, 500 m]'), hata('suburban', '[500 m]')];
  const { points } = await guardbandJsonHere(['loss', ...stack, ...words(`${PATH} --distance 100m,1km`)]);
  expect(points.map(({ lossDb }) => lossDb.toFixed(2))).toEqual(['71.86', '116.63']);
});

test('the variations of a stack add in variance', async () => {
  const layer = (sd) => ({ model: 'free-space', variation: true, sd: `${sd} dB` });
  const spread = await probeSpread(standardRegistry(), [layer(3), layer(4)]);
  const path = { frequencyMHz: 1000, distanceKm: 1, txHeightM: 1, rxHeightM: 1 };
  const all = spread(Array(300).fill(path), [5, 50, 95]);
  // The table shows a tenth of a decibel.
  [-Z95, 0, Z95].forEach((z, i) => expect(Math.abs(all[299]![i]! - (2 * 92.44 + 5 * z))).toBeLessThan(0.1));
});

test('where the draws mix, the median is that of the whole', async () => {
  const model = 'p2109 building=mixed efficientShare=30% --rx-indoor';
  const { stdout } = await guardbandHere(words(`loss ${model} ${PATH} --distance 1km`));
  const [median, , , atMedianDraws] = /^-.*\n(.*)/m.exec(stdout)![1]!.trim().split(/ +/).map(Number);
  // The median draw picks a traditional building, and the efficient ones, which lose more, lift the median.
  expect(median).toBeGreaterThan(atMedianDraws! + 1);
});

test('a path outside the valid range is refused', async () => {
  const result = await guardbandHere(words(`loss extended-hata environment=urban ${PATH} --distance 1km,101km`));
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('0 to 100 km') });
});

test("a switched beam follows its partner, with the paper's three levels", async () => {
  const model = 'switched-beam gain=9dBi beamwidth=30deg mainLobe=-2.5dB sideLobe=-20dB backLobe=-40dB';
  const directions = ['--partner-azimuth', '10, -50', '--azimuth', '20, -40, 170'];
  const { points } = await guardbandJsonHere([...words(`gain ${model}`), ...directions]);
  expect(points.map(({ gainDbi }) => gainDbi)).toEqual([6.5, -11, -31, -11, 6.5, -31]);
});

test('a pattern is read from its file and plotted, but not over another plot', async () => {
  const cwd = tempFolder({ 'panel.csv': 'angle (deg),horizontal (dB)\n-180,-30\n-90,-20\n0,0\n90,-10\n180,-30\n' });
  const line = words('gain pattern file=panel.csv gain=10dBd --plot panel.svg');
  const { stdout } = await guardbandHere(line, { cwd });
  expect(stdout).toMatch(/^ +-90 +-7\.85$/m);
  expect(stdout).toMatch(/^ +45 +7\.15$/m);
  expect(readFileSync(join(cwd, 'panel.svg'), 'utf8')).toMatch(/^<svg.*90°.*Gain of pattern/s);
  expect(await guardbandHere(line, { cwd })).toMatchObject({ code: 2, stdout: '' });
});
