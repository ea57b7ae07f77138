import { solve } from '@guardband/core/node';
import { expect, test } from 'vitest';
import { folderWithExamples, FOUNDING_STUDY, guardband, guardbandJson } from '../support/cli.js';
import { expectWithin, freeSpaceDb, pair, studyOf } from '../support/study.js';

const POWER = 'systems.interferer.transmitter.power';
const harmedWithin = (distanceKm) => ({ receiver: { noiseFloor: `${30 - freeSpaceDb(distanceKm)} dBm` } });
const solved = (changes, question) => solve(studyOf(pair({ events: 20_000, ...changes })), question, { threads: 1 });

/** The interval is about 3.92 standard errors wide, so this allows four of them. */
function expectSolution({ value, interval: [low, high] }, truth, standardError) {
  expectWithin(value, truth, 4 * standardError);
  expect(low).toBeLessThan(value);
  expect(high).toBeGreaterThan(value);
  expect((high - low) / standardError).toSatisfy((width) => width > 3.92 / 2 && width < 3.92 * 2);
}

const errorOf = (probability, slope) => Math.sqrt((probability * (1 - probability)) / 20_000) / slope;

test('a power, with the interval that the slope implies', async () => {
  const entry = { propagation: { model: 'free-space', variation: true, sd: '10 dB' } };
  const { solutions } = await solved(
    { victim: harmedWithin(1), entry },
    { path: POWER, from: '-20 dBm', to: '10 W', target: 0.05 },
  );
  expect(solutions).toMatchObject([{ unit: 'dBm', metFor: 'below', victim: 'victim' }]);
  // The normal density at its 5 % point is 0.10314.
  expectSolution(solutions[0] as any, 30 - 16.4485, errorOf(0.05, 0.010314));
});

test('a protection distance that the workspace leaves to its default, and a density', async () => {
  const changes = { victim: harmedWithin(0.3), entry: { placement: { model: 'closest', density: '2 /km2' } } };
  const area = -Math.log(0.9) / Math.PI;
  const [distance] = (
    await solved(changes, { path: 'interference.0.placement.protectionDistance', from: '1 km', to: '0 m', target: 0.1 })
  ).solutions;
  const distanceKm = Math.sqrt(0.09 - area / 2);
  expect(distance).toMatchObject({ unit: 'km', metFor: 'above' });
  expectSolution(distance as any, distanceKm, errorOf(0.1, 0.9 * 4 * Math.PI * distanceKm));
  const [density] = (
    await solved(changes, { path: 'interference.0.placement.density', from: '0.001 /km2', to: '100 /km2', target: 0.1 })
  ).solutions;
  expectSolution(density as any, area / 0.09, errorOf(0.1, 0.9 * Math.PI * 0.09));
});

test('a frequency in a study with nothing random, for each point of another axis', async () => {
  const changes = {
    victim: harmedWithin(2),
    sweep: { [POWER]: ['30 dBm', '40 dBm'] },
    events: 100,
    silence: ['no-leakage'],
  };
  const { solutions } = await solved(changes, {
    path: 'systems.victim.frequency',
    from: '1000 MHz',
    to: '1001 MHz',
    target: 0.5,
  });
  // Harm ends when the overlap falls to a quarter, or a fortieth, of 200 kHz.
  expect(solutions.map(({ sweep, value }) => [sweep[POWER], value])).toEqual([
    [30, expect.closeTo(1000.15, 5)],
    [40, expect.closeTo(1000.195, 5)],
  ]);
});

test.each([
  [POWER, '1 nW', '1 W', 30 - 20 * Math.log10(500)],
  ['interference.0.placement.x', '0 m', '40000 km', 0.002],
])(
  'where the probability jumps, the interval holds the jump, however wide the range: %s',
  async (path, from, to, truth) => {
    const victim = harmedWithin(path === POWER ? 500 : 0.002);
    const [{ value, interval }] = (await solved({ victim, events: 200 }, { path, from, to, target: 0.05 }))
      .solutions as any;
    expectWithin(value, truth, 1e-6 * Math.abs(truth));
    expect(interval[0]).toBeLessThan(truth);
    expect(interval[1]).toBeGreaterThan(truth);
  },
);

test('a count gives the largest whole number that meets the target', async () => {
  const changes = { interferer: { transmitter: { dutyCycle: '10 %' } } };
  // 1 − 0.9ⁿ is 0.41 for five and 0.47 for six.
  const { solutions } = await solved(changes, {
    path: 'interference.0.placement.count',
    from: 1,
    to: 40,
    target: 0.44,
  });
  expect(solutions).toMatchObject([{ value: 5, interval: [5, 5], unit: '' }]);
});

test('a second crossing is reported', async () => {
  const { warnings } = await solved(
    { victim: harmedWithin(2), events: 100 },
    { path: 'interference.0.placement.x', from: '-7 km', to: '6 km', target: 0.5 },
  );
  expect(warnings.map(({ code }) => code)).toEqual(['several-solutions']);
});

const founding = (...more) => [
  'solve',
  FOUNDING_STUDY,
  '--variant',
  'omni',
  '--for',
  'systems.tetra.transmitter.power',
  ...more,
];

test('the command gives the power at which the founding study has its tabulated probability', async () => {
  const { value, unit, interval } = await guardbandJson(
    founding('--from', '-10 dBm', '--to', '60 dBm', '--target', '8.611%'),
  );
  expect(unit).toBe('dBm');
  // Between 20 and 40 dBm the table rises by about 0.01 a decibel.
  expectSolution({ value, interval }, 30, errorOf(0.08611, 0.01));
});

test('a range that does not bracket the target shows both ends', async () => {
  const { code, stderr } = await guardband(founding('--from', '0 dBm', '--to', '10 dBm', '--target', '5%'));
  expect(code).toBe(2);
  expect(stderr).toMatch(/does not bracket 5%.* [\d.]+% \(.*\) at 0 dBm and [\d.]+% \(.*\) at 10 dBm/);
});

test('the protection distance of the example gives its target when run', async () => {
  const cwd = folderWithExamples();
  const [study, path] = [
    ['examples/protection-distance.yaml', '--events', '10000'],
    'interference.0.placement.protectionDistance',
  ];
  const { value } = await guardbandJson(
    ['solve', ...study, '--for', path, '--from', '10 m', '--to', '5 km', '--target', '1%'],
    { cwd },
  );
  const { cases } = await guardbandJson(['run', ...study, '--set', `${path}=${value} km`], { cwd });
  expectWithin(cases[0].victims.link.probability['I/N'].all.value, 0.01, 3 / 10_000);
});
