import { describe, expect, it } from 'vitest';
import type { Column } from '../api/column.js';
import { inverseNormal } from '../math/normal.js';
import { lookUp } from '../math/table.js';
import { opaque, valuesOf } from './column.fixture.js';
import { createGraph } from './graph.js';

const RADIANS = Math.PI / 180;
const spread = (from: number, to: number, count = 20_001) =>
  Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
const POSITIVE = [...spread(-323, 308).map((power) => 10 ** power), ...spread(0.5, 2), 1 + 1e-15, 1 - 1e-15];
const EDGES = [0, 5e-324, 1e-310, 1, 1e308, Number.MAX_VALUE, Infinity].flatMap((x) => [x, 0 - x]).concat(NaN);
const ANGLES = [...spread(-720, 720, 28_801), ...spread(-1e9, 1e9, 1002), 1e-300, -1e-20, Infinity, NaN];

function through(kernel: (...columns: Column[]) => Column, ...inputs: number[][]): number[] {
  const graph = createGraph(0);
  return valuesOf([kernel(...inputs.map((values) => opaque(graph, values)))], inputs[0]!.length)[0]!;
}

/** Errors count relative to the expected value, or to `floor` if that is larger. */
function expectWithin(bound: number, got: number[], expected: number[], floor = 1e-300) {
  const errors = expected.map((value, i) =>
    got[i] === value || Object.is(got[i], value) ? 0 : Math.abs(got[i]! - value) / Math.max(Math.abs(value), floor),
  );
  const wrong = errors.findIndex((error) => !(error <= bound));
  expect(wrong, `${got[wrong]} in place of ${expected[wrong]}`).toBe(-1);
}

describe('the error bounds of docs/columns.md', () => {
  const levels = [...spread(-3300, 3100), ...spread(-3, 3), ...EDGES];
  const probabilities = [...spread(0, 1), ...spread(-300, -1, 2000).map((power) => 10 ** power), 1 - 2 ** -53];
  it.each<[keyof Column, number, number[], (x: number) => number, number?]>([
    ['abs', 0, levels, Math.abs],
    ['floor', 0, levels, Math.floor],
    ['squared', 0, levels, (x) => x * x],
    ['sqrt', 0, levels, Math.sqrt],
    ['ln', 5e-12, [...POSITIVE, ...EDGES], Math.log],
    ['log10', 5e-12, [...POSITIVE, ...EDGES], Math.log10],
    ['toDb', 5e-12, [...POSITIVE, ...EDGES], (x) => 10 * Math.log10(x)],
    ['exp', 2e-12, [...spread(-750, 712), ...levels], Math.exp],
    ['fromDb', 2e-12, levels, (x) => 10 ** (x / 10)],
    ['sinDeg', 1e-13, ANGLES, (x) => Math.sin((x % 360) * RADIANS), 1],
    ['cosDeg', 1e-13, ANGLES, (x) => Math.cos((x % 360) * RADIANS), 1],
    ['inverseNormal', 2e-12, [...probabilities, -0.1, 1.1, NaN], inverseNormal, 1e-3],
  ])('%s stays within %d', (name, bound, inputs, reference, floor) => {
    const got = through((x) => (x[name] as () => Column)(), inputs);
    expectWithin(bound, got, inputs.map(reference), floor);
  });

  const pairs = (as: number[], bs: number[]) => [as.flatMap((a) => bs.map(() => a)), as.flatMap(() => bs)] as const;
  const mixed = [...EDGES, ...spread(-7, 7, 141)];
  it.each<[keyof Column, number, (a: number, b: number) => number | boolean]>([
    ['plus', 0, (a, b) => a + b],
    ['minus', 0, (a, b) => a - b],
    ['times', 0, (a, b) => a * b],
    ['over', 0, (a, b) => a / b],
    ['min', 0, Math.min],
    ['max', 0, Math.max],
    ['lessThan', 0, (a, b) => a < b],
    ['atMost', 0, (a, b) => a <= b],
    ['greaterThan', 0, (a, b) => a > b],
    ['atLeast', 0, (a, b) => a >= b],
    ['equals', 0, (a, b) => a === b],
    ['atan2Deg', 1e-12, (y, x) => Math.atan2(y, x) / RADIANS],
  ])('%s stays within %d, of columns and of constants', (name, bound, reference) => {
    const apply = (a: Column, b: Column | number) => (a[name] as (other: Column | number) => Column)(b);
    const [as, bs] = pairs(mixed, mixed);
    expectWithin(
      bound,
      through(apply, as, bs),
      as.map((a, i) => Number(reference(a, bs[i]!))),
    );
    for (const c of [0, 1, -2, 5e-324, Infinity, -Infinity, NaN]) {
      const [right, left] = [through((x) => apply(x, c), mixed), through((x) => apply(x.graph.of(c), x), mixed)];
      expectWithin(
        bound,
        right,
        mixed.map((x) => Number(reference(x, c))),
      );
      expectWithin(
        bound,
        left,
        mixed.map((x) => Number(reference(c, x))),
      );
    }
  });

  it('pow stays within 2e-12 · (1 + |exponent|)', () => {
    const bases = [0, 1, Infinity, ...spread(-20, 20, 997).map((power) => 10 ** power)];
    for (const exponent of [-10, -1, 0, 0.5, 0.8, 1, 2, 3.5]) {
      const [bound, expected] = [2e-12 * (1 + Math.abs(exponent)), bases.map((x) => x ** exponent)];
      expectWithin(
        bound,
        through((x) => x.pow(exponent), bases),
        expected,
      );
      expectWithin(
        bound,
        through(
          (x, y) => x.pow(y),
          bases,
          bases.map(() => exponent),
        ),
        expected,
      );
    }
  });
});

it('has the normal quantiles of SciPy far into the tail', () => {
  const got = through((p) => p.inverseNormal(), [0.975, 1e-9, 1e-20, 1e-100, 5e-324]);
  expectWithin(
    2e-12,
    got,
    [1.959963984540054, -5.9978070150076865, -9.262340089798409, -21.273453560965322, -38.467405617144344],
  );
});

it('is exact at right angles, whether or not the angle is constant', () => {
  const angles = spread(-720, 720, 17);
  for (const [name, exact] of [
    ['sinDeg', Math.sin],
    ['cosDeg', Math.cos],
  ] as const) {
    const expected = angles.map((x) => Math.round(exact(x * RADIANS)));
    expectWithin(
      0,
      through((x) => x[name](), angles),
      expected,
    );
    expectWithin(
      0,
      angles.map((x) => createGraph(0).of(x)[name]().constant!),
      expected,
    );
  }
  expect(through((y, x) => y.atan2Deg(x), [0, 1, 1, 0, -1, 0], [1, 1, 0, -1, 0, 0])).toEqual([0, 45, 90, 180, -90, 0]);
});

it('wraps angles exactly, and never to 180', () => {
  const angles = [180, -180, 540, 179.99999999999997, -180.00000000000003, 359.5, 1e12 + 0.25, Infinity];
  const expected = [-180, -180, -180, 179.99999999999997, 179.99999999999997, -0.5, -79.75, NaN];
  expect(through((x) => x.wrapDeg(), angles)).toEqual(expected);
});

it.each([
  { x: [2], y: [5] },
  { x: [0, 0], y: [1, 2] },
  { x: [-3, -3, 0, 1e-9, 2e-9, 1, 1, 1, 4, 4], y: [9, 1, 2, -5, 7, 7, 0, 3, -2, 8] },
  { x: spread(-2, 2, 3001).map((x) => x ** 3), y: spread(0, 300, 3001).map(Math.sin) },
])('looks up table %# as the plain form does', (table) => {
  const inputs = [...spread(-9, 9), ...table.x, 1.5e-9, ...EDGES];
  expectWithin(
    1e-14,
    through((x) => x.lookUp(table), inputs),
    inputs.map((x) => lookUp(table, x)),
    1,
  );
});

it('gives a value the same bits whatever shares its vector', () => {
  const ordinary = spread(0.001, 0.999, 200);
  const beside = ordinary.flatMap((x, i) => [x, EDGES[i % EDGES.length]!]);
  for (const kernel of [
    (x: Column) => x.ln(),
    (x: Column) => x.exp(),
    (x: Column) => x.inverseNormal(),
    (x: Column) => x.atan2Deg(0.3),
  ]) {
    expect(through(kernel, beside).filter((_, i) => i % 2 === 0)).toEqual(through(kernel, ordinary));
  }
});
