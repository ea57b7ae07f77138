import fc from 'fast-check';
import { expect, test } from 'vitest';
import { antenna, azimuths, cos, expectGains, phasorSum, sin, steps } from '../antenna.fixture.js';

const angle = (limitDeg) => fc.integer({ min: -10 * limitDeg, max: 10 * limitDeg }).map((tenths) => tenths / 10);
const direction = fc.record({
  azimuthDeg: angle(180),
  elevationDeg: angle(89),
  partnerAzimuthDeg: angle(90),
  partnerElevationDeg: angle(60),
});

/** M.2101-0, Table 4, term by term. */
function summedFactor({ rows, columns, horizontalSpacing, verticalSpacing }, input) {
  const pathDeg = (row, column, azimuth, elevation) =>
    360 * (row * verticalSpacing * sin(elevation) + column * horizontalSpacing * cos(elevation) * sin(azimuth));
  return phasorSum(
    steps(0, rows - 1, 1).flatMap((row) =>
      steps(0, columns - 1, 1).map(
        (column) =>
          pathDeg(row, column, input.azimuthDeg, input.elevationDeg) -
          pathDeg(row, column, input.partnerAzimuthDeg, input.partnerElevationDeg),
      ),
    ),
  );
}

test.each([
  { rows: 8, columns: 8, horizontalSpacing: 0.5, verticalSpacing: 0.5 },
  { rows: 16, columns: 1, horizontalSpacing: 0.5, verticalSpacing: 0.9 },
  { rows: 3, columns: 5, horizontalSpacing: 1.3, verticalSpacing: 2.1 },
])('the closed form is the sum over $rows by $columns elements', async (array) => {
  const inputs = fc.sample(direction, { seed: 1, numRuns: 500 });
  const composite = (await antenna({ model: 'm2101', ...array }))(inputs);
  const element = (await antenna({ model: 'm2101-element' }))(inputs);
  const errors = inputs.map((input, i) => 10 ** ((composite[i] - element[i]) / 10) - summedFactor(array, input));
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-7);
});

test('a grating lobe has the whole array gain, and a null is deep but finite', async () => {
  const gains = await antenna({ model: 'm2101', rows: 1, columns: 10, horizontalSpacing: 2, frontToBack: '0 dB' });
  expectGains(gains(azimuths([0, 30, -30, 90])), [15, 15, 15, 15]);
  const [nullDbi] = gains(azimuths([(Math.asin(0.25) * 180) / Math.PI]));
  expect(nullDbi).toBeLessThan(-100);
  expect(nullDbi).toBeGreaterThan(-200);
});

test('a fixed beam is the one that a partner there would get, wherever the partner is', async () => {
  const fixed = await antenna({ model: 'm2101', beam: { azimuth: '25 deg', elevation: '-10 deg' } });
  const steered = await antenna({ model: 'm2101' });
  const around = steps(-175, 175, 10);
  expectGains(
    fixed(azimuths(around, { elevationDeg: -7, partnerAzimuthDeg: -40 })),
    steered(azimuths(around, { elevationDeg: -7, partnerAzimuthDeg: 25, partnerElevationDeg: -10 })),
  );
});
