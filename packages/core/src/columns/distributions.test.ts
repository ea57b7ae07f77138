import { describe, expect, it } from 'vitest';
import type { Distribution } from '../api/distribution.js';
import { normalCdf } from '../math/normal.js';
import { opaque, valuesOf } from './column.fixture.js';
import { medianOf } from './distributions.js';
import { createGraph } from './graph.js';
import { quantile } from './laws.js';

const COUNT = 40_000;
const UNIT: Distribution = { uniform: [0, 1] };
// Each test may fail by chance once in 10,000 seeds, so all of them together once in about 250.
const KOLMOGOROV_LIMIT = Math.sqrt(-Math.log(1e-4 / 2) / 2);
/** Wilson and Hilferty's quantile; 3.719 is the normal value for 1e-4. */
const chiSquareLimit = (freedom: number) =>
  freedom * (1 - 2 / (9 * freedom) + 3.719 * Math.sqrt(2 / (9 * freedom))) ** 3;
const chiSquare = (counts: number[], shares: number[]) =>
  counts.reduce((sum, count, i) => sum + (count - COUNT * shares[i]!) ** 2 / (COUNT * shares[i]!), 0);

const sample = (law: Distribution) => valuesOf([createGraph(1).draw(JSON.stringify(law), law, 4)], COUNT / 4)[0]!;
const confined = (cdf: (x: number) => number, min: number, max: number) => (x: number) =>
  (cdf(x) - cdf(min)) / (cdf(max) - cdf(min));
const rayleigh = (x: number) => 1 - Math.exp((-((x - 1) ** 2) * (4 - Math.PI)) / (4 * 3 ** 2));
const logNormal = (x: number) => normalCdf(Math.log(x / 5) / 0.7);

describe.each<[Distribution, (x: number) => number, number, number]>([
  [{ uniform: [0.1, 0.3] }, (x) => (x - 0.1) / 0.2, 0.1, 0.3],
  [{ gaussian: { mean: 3, sd: 2 } }, (x) => normalCdf((x - 3) / 2), -Infinity, Infinity],
  [{ gaussian: { mean: 3, sd: 2, min: 2, max: 7 } }, confined((x) => normalCdf((x - 3) / 2), 2, 7), 2, 7],
  [{ gaussian: { mean: 0, sd: 1, min: -1 } }, confined(normalCdf, -1, 40), -1, Infinity],
  [{ gaussian: { mean: 0, sd: 1, min: 9 } }, (x) => 1 - normalCdf(-x) / normalCdf(-9), 9, Infinity],
  [{ rayleigh: { min: 1, sd: 3 } }, rayleigh, 1, Infinity],
  [{ rayleigh: { min: 1, sd: 3, max: 6 } }, confined(rayleigh, 1, 6), 1, 6],
  [{ logNormal: { median: 5, sigma: 0.7 } }, logNormal, 0, Infinity],
  [{ logNormal: { median: 5, sigma: 0.7, max: 8 } }, (x) => logNormal(x) / logNormal(8), 0, 8],
  [{ polarDistance: 7.8 }, (x) => (x / 7.8) ** 2, 0, 7.8],
  [{ polarAngle: 60 }, (x) => (1 + Math.sin((x * Math.PI) / 180) / Math.sin(Math.PI / 3)) / 2, -60, 60],
  [{ polarAngle: 90 }, (x) => (1 + Math.sin((x * Math.PI) / 180)) / 2, -90, 90],
  [
    {
      cdf: [
        [0, 0],
        [1, 0.8],
        [4, 0.8],
        [6, 1],
      ],
    },
    (x) => (x < 1 ? 0.8 * x : 0.8 + Math.max(0, x - 4) / 10),
    0,
    6,
  ],
])('%j', (law, cdf, min, max) => {
  it('passes the Kolmogorov–Smirnov test', () => {
    const sorted = Float64Array.from(sample(law)).sort();
    const gap = sorted.reduce((worst, x, i) => Math.max(worst, Math.abs(cdf(x) - (i + 0.5) / COUNT)), 0);
    expect(gap * Math.sqrt(COUNT)).toBeLessThan(KOLMOGOROV_LIMIT);
  });

  it('has its median, and stays in its range at the outermost draws', () => {
    expect(cdf(medianOf(law))).toBeCloseTo(0.5, 10);
    const graph = createGraph(0);
    const { bounds } = graph.draw('x', law, 1);
    const ends = valuesOf([quantile(opaque(graph, [2 ** -53, 1 - 2 ** -53]), law)], 2)[0]!;
    expect([min, bounds.min, ...ends, bounds.max, max]).toSatisfy((all: number[]) =>
      all.every((x, i) => i === 0 || x >= all[i - 1]!),
    );
    expect(ends.every(Number.isFinite)).toBe(true);
  });
});

it.each<[Distribution, number[], number[]?]>([
  [{ discrete: { from: 0, to: 1, step: 0.1 } }, [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]],
  [{ discrete: { from: 0, to: 0.3, step: 0.1 } }, [0, 0.1, 0.2, 0.3]],
  [{ discrete: { from: 0, to: 10, step: 2, shift: 1 } }, [1, 3, 5, 7, 9]],
  [{ choice: [7, -1, 7, 2.5] }, [-1, 2.5, 7], [0.25, 0.25, 0.5]],
  [
    {
      stair: [
        [-9, 0],
        [1, 0.1],
        [50, 0.1],
        [2, 0.7],
        [4, 1],
        [60, 1],
      ],
    },
    [1, 2, 4],
    [0.1, 0.6, 0.3],
  ],
])(
  'draws only the values of %j, each as often as it should',
  (law, values, shares = values.map(() => 1 / values.length)) => {
    const drawn = sample(law);
    const counts = values.map((value) => drawn.filter((x) => Math.abs(x - value) < 1e-15).length);
    expect(counts.reduce((sum, count) => sum + count)).toBe(COUNT);
    expect(chiSquare(counts, shares)).toBeLessThan(chiSquareLimit(values.length - 1));
    expect(createGraph(0).draw('x', law, 1).bounds).toEqual({ min: values[0], max: values.at(-1), tight: true });
  },
);

it('knows the medians of constants and of laws given by name', () => {
  expect([medianOf(4), medianOf('uniform'), medianOf('normal'), medianOf({ choice: [3, 5, 9] })]).toEqual([
    4, 0.5, 0, 5,
  ]);
});

describe('random streams', () => {
  const stream = ({ seed = 1, place = 'link.0', slot = 0, first = 0 }) =>
    valuesOf([createGraph(seed).draw(place, UNIT, 3).gather([slot])], COUNT, first)[0]!;

  it.each([
    [{}, { place: 'link.1' }],
    [{ place: 'ab' }, { place: 'ba' }],
    [{}, { slot: 1 }],
    [{ slot: 1 }, { slot: 2 }],
    [{ slot: 1 }, { first: 1 }],
    [{}, { first: 1 }],
    [{}, { first: 2 ** 32 }],
    [{}, { seed: 2 }],
    [{}, { seed: -1 }],
    [{}, { seed: 2 ** 32 + 1 }],
  ])('%j and %j are independent, in their first and last bits', (one, other) => {
    const [a, b] = [stream(one), stream(other)];
    for (const digit of [16, 2 ** 52]) {
      const counts = new Array<number>(256).fill(0);
      a.forEach((x, i) => counts[(Math.floor(x * digit) % 16) * 16 + (Math.floor(b[i]! * digit) % 16)]!++);
      expect(
        chiSquare(
          counts,
          counts.map(() => 1 / 256),
        ),
      ).toBeLessThan(chiSquareLimit(255));
    }
  });

  it('keep the first nine slots when a tenth is added', () => {
    const [nine, ten] = [9, 10].map((width) => valuesOf([createGraph(5).draw('x', UNIT, width)], 300, 2 ** 40)[0]!);
    expect(ten!.filter((_, i) => i % 10 < 9)).toEqual(nine);
  });

  it('pair the draws of different laws in one place', () => {
    const graph = createGraph(5);
    const [u, r] = valuesOf([graph.draw('x', UNIT, 2), graph.draw('x', { polarDistance: 1 }, 2)], 50);
    expect(r).toEqual(u!.map(Math.sqrt));
  });
});
