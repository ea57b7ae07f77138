import { describe, expect, test } from 'vitest';
import { simulate } from '../support/study.js';
import { Dice, plainEvent } from './plain-event.js';
import { richStudy, type Vary } from './rich-studies.js';

const seeds = (count: number) => Array.from({ length: count }, (_, i) => i + 1);
/** Raise it for a longer search, with more studies and more events. */
const SCALE = Number(process.env.CROSS_CHECK_SCALE ?? 1);

/** Runs a study, and gives for each victim its result and its signals event by event. */
async function victimsOf(workspace, events: number) {
  const { plan, cases } = await simulate({ ...workspace, events });
  return Object.entries<any>(cases[0].victims).map(([name, result], index) => {
    const signals = Object.entries<any>(plan.victims[0][index].signals);
    const values = plan.evaluate(
      signals.map(([, { value }]) => value),
      0,
      events,
    );
    return { name, result, signals: Object.fromEntries(signals.map(([signal], i) => [signal, values[i]])) };
  });
}

const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v, k)]));

describe('a study with nothing random gives the plain figures', () => {
  // The engine folds constants while it plans. A distribution too narrow to matter sends them through the kernels.
  describe.each([
    ['as constants', (value: number, unit: string) => `${value} ${unit}`],
    ['as columns', (value: number, unit: string) => ({ uniform: [`${value} ${unit}`, `${value + 1e-12} ${unit}`] })],
  ])('%s', (_, write) => {
    test.each(seeds(12 * SCALE))('study %d', async (seed) => {
      const dice = new Dice(seed);
      const workspace = richStudy(dice, (low, high, unit) => write(low + dice.uniform() * (high - low), unit), false);
      for (const { name, result, signals } of await victimsOf(workspace, 3)) {
        const own = new Dice(seed);
        const plain = plainEvent(workspace, name, own);
        // Two indoor ends 20 to 50 m apart share a building by chance, even with the variation off.
        if (own.tosses > 0) continue;
        expect(mapValues(signals, (values) => values[2])).toEqual(
          mapValues(plain.signals, (level) => expect.closeTo(level, 5)),
        );
        const counted = (harmed) => (plain.eligible ? Number(harmed) : null);
        expect(mapValues(result.probability, (each) => mapValues(each, ({ value }) => value))).toEqual(
          mapValues(plain.harmed, (each) => mapValues(each, counted)),
        );
        expect(result.interferers.map(({ share, alone }) => [share, alone.value])).toEqual(
          plain.entries.map(({ share, alone }) => [
            plain.eligible && plain.headline ? expect.closeTo(share, 6) : null,
            counted(alone),
          ]),
        );
      }
    });
  });
});

/** Every law in turn, each with about the given bounds. */
function everyLaw(dice: Dice): Vary {
  return (low, high, unit) => {
    const at = (part: number) => `${+(low + part * (high - low)).toPrecision(9)} ${unit}`;
    const span = (part: number) => `${+(part * (high - low)).toPrecision(9)} ${unit === 'dBm' ? 'dB' : unit}`;
    const steps = [0, 0.3, 1].map((part, i) => [at(part), [0, 0.6, 1][i]]);
    const laws: object[] = [
      { uniform: [at(0), at(1)] },
      { choice: [at(0), at(0.2), at(1)] },
      { discrete: { from: at(0), to: at(1), step: span(0.25) } },
      { discrete: { from: at(0), to: at(1), step: span(0.5), shift: span(0.25) } },
      { gaussian: { mean: at(0.3), sd: span(0.4), min: at(0), max: at(1) } },
      { rayleigh: { min: at(0), sd: span(0.3), max: at(1) } },
      { cdf: steps },
      { stair: steps.slice(1) },
    ];
    if (unit === 'deg') laws.push({ polarAngle: `${Math.min(high, 80)} deg` });
    if (unit === 'm') laws.push({ logNormal: { median: at(0.5), sigma: 0.4, max: at(1) } });
    if (unit === 'km' && low >= 0) laws.push({ polarDistance: at(1) });
    return laws[Math.floor(dice.uniform() * laws.length)];
  };
}

/** The largest gap between two samples' cumulative shares. Values within rounding of each other count as equal. */
function largestGap(first: ArrayLike<number>, second: ArrayLike<number>): number {
  const [a, b] = [first, second].map((values) => Float64Array.from(values).sort());
  const lead = (ahead: Float64Array, behind: Float64Array) => {
    let passed = 0;
    return ahead.reduce((most, value, i) => {
      while (behind[passed] <= value + 1e-5) passed++;
      return Math.max(most, (i + 1) / ahead.length - passed / behind.length);
    }, 0);
  };
  return Math.max(lead(a, b), lead(b, a));
}

describe('a random study agrees with plain events', () => {
  const [PLAIN, ENGINE] = [3000 * SCALE, 20_000 * SCALE];
  // About 500 figures are compared. Each may stray with a chance of 1e-5, so all pass 99.5 times in 100.
  const [LEVEL, STANDARD_ERRORS] = [1e-5, 4.42];

  test.each(seeds(6 * Math.ceil(SCALE / 3)))('study %d', async (seed) => {
    const dice = new Dice(seed);
    const workspace = richStudy(dice, everyLaw(dice), true);
    for (const { name, result, signals } of await victimsOf(workspace, ENGINE)) {
      const events = Array.from({ length: PLAIN }, () => plainEvent(workspace, name, dice));
      const eligible = events.filter((event) => event.eligible);
      const harmed = eligible.filter((event) => event.headline);

      // No figure between 0 and 1 varies more than a coin with the same mean.
      const expectMean = (what: string, mean: number, count: number, values: (number | boolean)[]) => {
        const total = values.reduce<number>((sum, value) => sum + Number(value), 0);
        const pooled = (mean * count + total + 2) / (count + values.length + 4);
        const error = Math.sqrt(pooled * (1 - pooled) * (1 / count + 1 / values.length));
        const message = `${name}: ${what} is ${mean}, and plainly ${total / values.length}`;
        expect(Math.abs(mean - total / values.length), message).toBeLessThan(STANDARD_ERRORS * error);
      };

      expectMean(
        'eligible',
        result.eligible / ENGINE,
        ENGINE,
        events.map((event) => event.eligible),
      );
      for (const [criterion, mechanisms] of Object.entries(events[0].harmed))
        for (const mechanism of Object.keys(mechanisms)) {
          const plain = eligible.map((event) => event.harmed[criterion][mechanism]);
          expectMean(
            `${criterion} ${mechanism}`,
            result.probability[criterion][mechanism].value,
            result.eligible,
            plain,
          );
        }
      const harmedCount = result.eligible * result.probability['C/(N+I)'].all.value;
      result.interferers.forEach(({ share, alone }, i) => {
        expectMean(
          `share ${i}`,
          share,
          harmedCount,
          harmed.map((event) => event.entries[i].share),
        );
        expectMean(
          `alone ${i}`,
          alone.value,
          result.eligible,
          eligible.map((event) => event.entries[i].alone),
        );
      });

      // Kolmogorov and Smirnov's test for two samples.
      const limit = Math.sqrt((-Math.log(LEVEL / 2) / 2) * (1 / PLAIN + 1 / ENGINE));
      for (const signal of Object.keys(events[0].signals)) {
        const plain = events.map((event) => event.signals[signal]);
        expect(largestGap(signals[signal], plain), `${name}: ${signal}`).toBeLessThan(limit);
      }
    }
  });
});
