import { expect, test } from 'vitest';
import { deviationDb, drawn, expectLosses, path, propagation } from '../propagation.fixture.js';

const tr38901 = (scenario, more = {}) => propagation({ model: 'tr38901', scenario, ...more });
const { exp, hypot, log10 } = Math;
const atStreet = (d, decayM) => 18 / d + exp(-d / decayM) * (1 - 18 / d);
const highRise = (d, h) => ((h - 13) / 10) ** 1.5 * 1.25 * (d / 100) ** 3 * exp(-d / 150);

test.each([
  ['uma', 100, 1.5, 0.3477],
  ['uma', 300, 22.5, atStreet(300, 63) * (1 + highRise(300, 22.5))],
  ['umi', 100, 22.5, 0.231],
  ['rma', 1010, 1.5, 1 / Math.E],
])('%s at %d m, for a terminal at %d m, is in sight with probability %d', async (scenario, d, h, probability) => {
  const input = path(3500, d / 1000, 25, h);
  const either = [probability - 1e-4, probability + 1e-4].map((lineOfSight) => drawn(input, { lineOfSight }));
  const [inSight] = (await tr38901(scenario, { lineOfSight: true }))(either[1]);
  const [hidden] = (await tr38901(scenario, { lineOfSight: false }))(either[0]);
  expect(hidden).toBeGreaterThan(inSight + 1);
  expectLosses((await tr38901(scenario))(...either), [inSight, hidden]);
});

test('an urban terminal within 18 m is always in sight', async () => {
  const losses = await tr38901('uma');
  const expected = 28 + 22 * log10(hypot(18, 23.5));
  expectLosses(losses(drawn(path(1000, 0.018, 25, 1.5), { lineOfSight: 0.999999 })), [expected]);
});

test.each([
  ['uma', true, 1, 4],
  ['uma', false, 1, 6],
  ['umi', true, 1, 4],
  ['umi', false, 1, 7.82],
  ['rma', true, 1.09, 4],
  ['rma', true, 1.11, 6],
  ['rma', false, 1, 8],
])('%s with lineOfSight %s at %d km is shadowed by %d dB', async (scenario, lineOfSight, distanceKm, sdDb) => {
  const losses = await tr38901(scenario, { lineOfSight });
  expect(deviationDb(losses, path(1000, distanceKm, 35, 1.5), 'shadowing')).toBeCloseTo(sdDb);
});

test('TR 38.900 has free space up to the breakpoint and 40 dB a decade beyond', async () => {
  const losses = await tr38901('uma', { document: 'tr38900', lineOfSight: true });
  const at1MDb = 20 * log10(3500) - 27.55;
  expectLosses(losses(path(3500, 0.5, 25, 1.5), path(3500, 0.9, 25, 1.5)), [
    at1MDb + 20 * log10(hypot(500, 23.5)),
    at1MDb + 40 * log10(hypot(900, 23.5)) - 10 * log10(560 ** 2 + 23.5 ** 2),
  ]);
});

test('a high UMa terminal has roofs at 12 to 21 m beneath it, each as likely, or none', async () => {
  const losses = await tr38901('uma', { lineOfSight: true });
  const none = 1 / (1 + highRise(900, 22.5));
  const draws = [none - 0.001, ...[0.01, 0.26, 0.74, 0.76, 0.999].map((share) => none + share * (1 - none))];
  const expected = [1, 12, 15, 18, 21, 21].map((environmentM) => {
    const breakpointM = (4 * (25 - environmentM) * (22.5 - environmentM) * 0.5) / 0.3;
    const logD = log10(hypot(900, 2.5));
    return 28 + 20 * log10(0.5) + (900 <= breakpointM ? 22 * logD : 40 * logD - 18 * log10(hypot(breakpointM, 2.5)));
  });
  expect(new Set(expected).size).toBe(4);
  expectLosses(
    losses(...draws.map((environmentHeight) => drawn(path(500, 0.9, 25, 22.5), { environmentHeight }))),
    expected,
  );
});

test('each scenario has a range of its own', async () => {
  const far = path(900, 8, 35, 1.5);
  expect((await tr38901('rma', { lineOfSight: true }))(far)[0]).toBeGreaterThan(100);
  const [rural, urban] = [await tr38901('rma'), await tr38901('uma', { lineOfSight: true })];
  expect(() => rural(far)).toThrow(/5/);
  expect(() => urban(far)).toThrow(/5/);
  expect(() => rural(path(31_000, 1, 35, 1.5))).toThrow(/30/);
  expect(() => urban(path(900, 1, 25, 1))).toThrow(/1\.5/);
});
