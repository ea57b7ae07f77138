import { describe, expect, test } from 'vitest';
import { at, expectShare, expectWithin, freeSpaceDb, pair, phi, simulate } from '../support/study.js';

const EVENTS = 100_000;

/** The victim of `pair` is harmed by an interferer within this distance, in free space. */
const harmedWithin = (distanceKm) => ({ receiver: { noiseFloor: `${30 - freeSpaceDb(distanceKm)} dBm` } });
const fading = (sdDb) => ({ model: 'free-space', variation: true, sd: `${sdDb} dB` });
const headline = async (changes) =>
  (await simulate(pair({ events: EVENTS, ...changes }))).victim.probability['I/N'].all.value;

describe('whole studies agree with a closed form', () => {
  test('one interferer in a ring', async () => {
    const entry = { placement: { model: 'disc', radius: '5 km', protectionDistance: '1 km' } };
    expectShare(await headline({ victim: harmedWithin(2), entry }), 3 / 24, EVENTS);
  });

  test('the closest of a Poisson field', async () => {
    const entry = { placement: { model: 'closest', density: '2 /km2', protectionDistance: '100 m' } };
    expectShare(await headline({ victim: harmedWithin(0.3), entry }), 1 - Math.exp(-2 * Math.PI * 0.08), EVENTS);
  });

  test('a hopping interferer that is sometimes on', async () => {
    const interferer = {
      frequency: { discrete: { from: '999 MHz', to: '1000.8 MHz', step: '200 kHz' } },
      transmitter: { dutyCycle: '40 %' },
    };
    expectShare(await headline({ interferer }), 0.04, EVENTS);
  });

  test("the sum of a field with a fourth-power loss, by Lévy's law", async () => {
    // P(Σ r⁻⁴ > x) = erf(π^1.5 ρ / (2 √x)) for a Poisson field (Sousa and Silvester, 1990). With x = d⁻⁴ and a
    // probability near 0.17, 400 points in a disc differ from the whole field by far less than the tolerance.
    const propagation = { model: 'log-distance', exponent: 4, referenceDistance: '1 m' };
    const placement = { model: 'uniform-density', count: 400, density: '5 /km2' };
    const victim = { receiver: { noiseFloor: `${30 - freeSpaceDb(0.001) - 80} dBm` } };
    const expected = 2 * phi((Math.SQRT2 * Math.PI ** 1.5 * 5 * 0.1 ** 2) / 2) - 1;
    expectShare(await headline({ victim, entry: { placement, propagation }, events: 10_000 }), expected, 10_000);
  });

  test('log-normal wanted and interfering signals, with their moments and percentiles', async () => {
    const meanDbm = 30 - freeSpaceDb(1);
    const victim = {
      dRSS: { gaussian: { mean: `${meanDbm + 30} dBm`, sd: '6 dB' } },
      receiver: { criteria: { 'I/N': undefined, 'C/I': '18 dB' } },
    };
    const { probability, signals } = (
      await simulate(pair({ victim, entry: { propagation: fading(8) }, events: EVENTS }))
    ).victim;
    expectShare(probability['C/I'].all.value, phi(-1.2), EVENTS);
    const { mean, sd, percentiles } = signals['C/I'];
    expectWithin(mean, 30, (4 * 10) / Math.sqrt(EVENTS));
    expectWithin(sd, 10, (4 * 10) / Math.sqrt(2 * EVENTS));
    for (const percent of [1, 5, 50, 95, 99.9])
      expectShare(phi((percentiles[percent] - 30) / 10), percent / 100, EVENTS);
  });

  test('events at or below the sensitivity leave numerator and denominator', async () => {
    const interferenceDbm = 30 - freeSpaceDb(1);
    const victim = {
      dRSS: { uniform: [`${interferenceDbm} dBm`, `${interferenceDbm + 40} dBm`] },
      receiver: { sensitivity: `${interferenceDbm + 10} dBm`, criteria: { 'I/N': undefined, 'C/I': '16 dB' } },
    };
    const { eligible, probability } = (await simulate(pair({ victim, events: EVENTS }))).victim;
    expectShare(eligible / EVENTS, 0.75, EVENTS);
    expectShare(probability['C/I'].all.value, 6 / 30, eligible);
  });

  test("each interferer's share of the harm", async () => {
    const workspace = pair({ interferer: { transmitter: { dutyCycle: '50 %' } }, events: EVENTS });
    workspace.interference.push({ ...workspace.interference[0], name: 'far', placement: at(2) });
    const [near, far] = (await simulate(workspace)).victim.interferers;
    // Near alone, far alone and both are equally likely, and together the near one has 4/5 of the power.
    expectShare(near.share, (1 + 0 + 0.8) / 3, 0.75 * EVENTS);
    expectWithin(near.share + far.share, 1, 1e-9);
    expectShare(far.alone.value, 0.5, EVENTS);
  });
});

describe('intervals cover the truth about 95 % of the time', () => {
  const [RUNS, RUN_EVENTS] = [1000, 512];

  /** Blocks are independent, so each stretch of events is a run of its own. */
  async function coverage(workspace, pick, truth) {
    const { plan } = await simulate(workspace);
    const intervals = Array.from(
      { length: RUNS },
      (_, run) => pick(plan.read(plan.simulate(run * RUN_EVENTS, RUN_EVENTS)).cases).interval,
    );
    return { share: intervals.filter(([low, high]) => low <= truth && truth <= high).length / RUNS, intervals };
  }
  const faded = (rest = {}) => pair({ victim: harmedWithin(1), entry: { propagation: fading(10) }, ...rest });

  test.each([30, 20, 12])('for a probability, at %d dBm', async (powerDbm) => {
    const workspace = faded({ interferer: { transmitter: { power: `${powerDbm} dBm` } } });
    const { share } = await coverage(
      workspace,
      ([only]) => only.victims.victim.probability['I/N'].all,
      phi((powerDbm - 30) / 10),
    );
    expectShare(share, 0.95, RUNS);
  });

  test('for the difference between variants, which shared draws make narrow', async () => {
    const workspace = faded({ variants: { first: {}, weaker: { 'systems.interferer.transmitter.power': '28 dBm' } } });
    const truth = phi(-0.2) - 0.5;
    const { share, intervals } = await coverage(
      workspace,
      ([, weaker]) => weaker.victims.victim.difference.probability['I/N'].all,
      truth,
    );
    expectShare(share, 0.95, RUNS);
    const unpairedWidth = 2 * 1.96 * Math.sqrt((0.25 + phi(-0.2) * phi(0.2)) / RUN_EVENTS);
    expect(Math.max(...intervals.map(([low, high]) => high - low))).toBeLessThan(0.6 * unpairedWidth);
  });

  test('for a difference whose variants count different events', async () => {
    const victim = {
      dRSS: { uniform: ['-60 dBm', '-20 dBm'] },
      receiver: { sensitivity: '-60 dBm', criteria: { 'I/N': undefined, 'C/I': `${freeSpaceDb(1) - 70} dB` } },
    };
    const workspace = pair({
      victim,
      variants: { first: {}, deafer: { 'systems.victim.receiver.sensitivity': '-50 dBm' } },
    });
    const { share } = await coverage(
      workspace,
      ([, deafer]) => deafer.victims.victim.difference.probability['C/I'].all,
      1 / 3 - 1 / 2,
    );
    expectShare(share, 0.95, RUNS);
  });

  test('and stay sound at 0 and 1', async () => {
    const estimate = async (distanceKm) =>
      (await simulate(pair({ victim: harmedWithin(distanceKm), events: 100 }))).victim.probability['I/N'].all;
    // Wilson's bound for 0 of 100 is z² / (n + z²).
    expect(await estimate(0.5)).toEqual({ value: 0, interval: [0, expect.closeTo(0.036993, 6)] });
    expect(await estimate(2)).toEqual({ value: 1, interval: [expect.closeTo(0.963007, 6), 1] });
  });
});
