import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Column } from '../api/column.js';
import { lookUp } from '../math/table.js';
import { opaque, valuesOf } from './column.fixture.js';
import { createGraph } from './graph.js';

const [EVENTS, WIDTH, RADIANS] = [37, 6, Math.PI / 180];
const TABLE = { x: [-2, 0, 0, 0.5, 3, 3], y: [1, 4, -1, -1, 2, 7] };
const SLOTS = [4, 0, 0, 5, 2, 2];

/** A column's value in a slot of the event at hand. */
type Reader = (slot: number) => number;
interface Operation {
  build(a: Column, b: Column, c: Column): Column;
  plain(slot: number, a: Reader, b: Reader, c: Reader): number;
}

const each = (build: Operation['build'], plain: (a: number, b: number, c: number) => number | boolean): Operation => ({
  build,
  plain: (slot, a, b, c) => Number(plain(a(slot), b(slot), c(slot))),
});
const run = (slot: number, size: number, a: Reader) => Array.from({ length: size }, (_, i) => a(slot * size + i));
const total = (values: number[]) => values.reduce((sum, value) => sum + value);
const wrap = (x: number) => (x % 360) - 360 * Math.floor(((x % 360) + 180) / 360);

// prettier-ignore
const OPERATIONS: Record<string, Operation> = {
  plus: each((a, b) => a.plus(b), (a, b) => a + b),
  minus: each((a, b) => a.minus(b), (a, b) => a - b),
  times: each((a, b) => a.times(b), (a, b) => a * b),
  over: each((a, b) => a.over(b), (a, b) => a / b),
  min: each((a, b) => a.min(b), (a, b) => Math.min(a, b)),
  max: each((a, b) => a.max(b), (a, b) => Math.max(a, b)),
  clamp: each((a, b, c) => a.clamp(b, c), (a, b, c) => Math.min(Math.max(a, b), c)),
  negated: each((a) => a.negated(), (a) => -a),
  abs: each((a) => a.abs(), Math.abs),
  floor: each((a) => a.floor(), Math.floor),
  squared: each((a) => a.squared(), (a) => a * a),
  sqrt: each((a) => a.sqrt(), Math.sqrt),
  pow: each((a) => a.abs().pow(1.7), (a) => Math.abs(a) ** 1.7),
  toDb: each((a) => a.toDb(), (a) => 10 * Math.log10(a)),
  fromDb: each((a) => a.fromDb(), (a) => 10 ** (a / 10)),
  sinDeg: each((a) => a.sinDeg(), (a) => Math.sin(wrap(a) * RADIANS)),
  cosDeg: each((a) => a.cosDeg(), (a) => Math.cos(wrap(a) * RADIANS)),
  atan2Deg: each((a, b) => a.atan2Deg(b), (a, b) => Math.atan2(a, b) / RADIANS),
  wrapDeg: each((a) => a.wrapDeg(), wrap),
  lookUp: each((a) => a.lookUp(TABLE), (a) => lookUp(TABLE, a)),
  lessThan: each((a, b) => a.lessThan(b), (a, b) => a < b),
  equals: each((a, b) => a.equals(b), (a, b) => a === b),
  choose: each((a, b, c) => a.atLeast(b).choose(c, a), (a, b, c) => (a >= b ? c : a)),
  chooseNot: each((a, b, c) => a.greaterThan(0.5).not().choose(b, c), (a, b, c) => (a > 0.5 ? c : b)),
  and: each((a, b, c) => a.atMost(1).and(b.atMost(c)), (a, b, c) => a <= 1 && b <= c),
  or: each((a, b, c) => a.atMost(b).or(c.lessThan(0)).choose(b, 0), (a, b, c) => (a <= b || c < 0 ? b : 0)),
  gather: { build: (a) => a.gather(SLOTS), plain: (slot, a) => a(SLOTS[slot]!) },
  take: { build: (a, b) => a.take(b.atMost(0.5).choose(1, 4)), plain: (slot, a, b) => a(b(slot) <= 0.5 ? 1 : 4) },
  sum: { build: (a) => a.sum(WIDTH), plain: (_, a) => total(run(0, WIDTH, a)) },
  sumRepeat: { build: (a) => a.sum(3).repeat(3), plain: (slot, a) => total(run(Math.floor(slot / 3), 3, a)) },
  largestTile: { build: (a) => a.largest(2).tile(2), plain: (slot, a) => Math.max(...run(slot % 3, 2, a)) },
};

function leaves(seed: number): Column[] {
  const graph = createGraph(seed);
  const odd = [0, 1, -1, 0.5, Infinity, 3, -Infinity, NaN, 2.25, -7, 0];
  return [
    ...[0, 1, -1, 0.5, 3, -20, 180, Infinity, NaN].map((value) => graph.of(value)),
    graph.list([1, -2, 0, 0.5, 3, 200]),
    graph.draw('a', { uniform: [0, 1] }, WIDTH),
    graph.draw('b', { uniform: [-3, 400] }, WIDTH),
    graph.draw('c', { uniform: [-5, -1] }, 1),
    graph.draw('d', { gaussian: { mean: 1, sd: 2 } }, WIDTH),
    graph.draw('e', { discrete: { from: -2, to: 3, step: 0.5 } }, WIDTH),
    graph.eventNumber(),
    opaque(
      graph,
      Array.from({ length: EVENTS * WIDTH }, (_, i) => odd[i % odd.length]!),
      WIDTH,
    ),
  ];
}

const index = fc.noBias(fc.nat(1e6));
const name = fc.noBias(fc.constantFrom(...Object.keys(OPERATIONS), 'plus', 'minus', 'times', 'times', 'min', 'max'));
const recipes = fc.array(fc.tuple(name, index, index, index), { minLength: 30, maxLength: 30 });

function build(seed: number, steps: (readonly [string, ...number[]])[]) {
  const columns = leaves(seed);
  const made = steps.map(([name, ...picks]) => {
    const operands = picks.map((pick) => pick % columns.length);
    const [a, b, c] = operands.map((i) => columns[i]!);
    return { name, operands, at: columns.push(OPERATIONS[name]!.build(a!, b!, c!)) - 1 };
  });
  return { columns, made };
}

/** Each step is held to its operands as they were computed, so a last digit cannot grow into a different branch. */
function check(seed: number, steps: (readonly [string, ...number[]])[]) {
  const { columns, made } = build(seed, steps);
  const values = valuesOf(columns, EVENTS);
  const reader = (i: number, event: number) => (slot: number) =>
    values[i]![columns[i]!.width === 1 ? event : event * WIDTH + slot]! + 0;

  for (const { name, operands, at } of made) {
    const { min, max } = columns[at]!.bounds;
    for (let event = 0; event < EVENTS; event++) {
      const [a, b, c] = operands.map((i) => reader(i, event));
      for (let slot = 0; slot < WIDTH; slot++) {
        const [got, expected] = [reader(at, event)(slot), OPERATIONS[name]!.plain(slot, a!, b!, c!)];
        const size = Math.max(...[a!(slot), b!(slot), expected].filter(Number.isFinite).map(Math.abs), 1);
        if (got < min || got > max) throw new Error(`${name} at ${at} gave ${got}, outside ${min} to ${max}`);
        // Where an operand is astronomical, overflow and whole turns depend on the order of the operations.
        if (Object.is(got, expected) || Math.abs(got - expected) <= 1e-9 * size || size > 1e15) continue;
        throw new Error(`${name}(${[a, b, c].map((x) => x!(slot)).join()}) at ${at} gave ${got}, not ${expected}`);
      }
    }
  }
}

it('computes random recipes as plain arithmetic does, within their bounds', () => {
  fc.assert(fc.property(fc.nat(), recipes, check), { seed: 1, numRuns: 300, endOnFailure: true });
});

it('gives a column the same bits alone, among others, and however the events are cut', () => {
  const property = fc.property(
    fc.nat(),
    recipes,
    recipes,
    fc.integer({ min: 1, max: EVENTS - 1 }),
    (seed, steps, others, cut) => {
      const alone = build(seed, steps).columns.at(-1)!;
      const { columns } = build(seed, [...steps, ...others]);
      const wide = columns[0]!.graph.draw('wide', { uniform: [0, 1] }, 700);
      const among = valuesOf([wide, ...columns.toReversed()], EVENTS)[1 + others.length];
      expect([...valuesOf([alone], cut)[0]!, ...valuesOf([alone], EVENTS - cut, cut)[0]!]).toEqual(among);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 60 });
});
