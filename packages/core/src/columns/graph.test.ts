import { describe, expect, it, vi } from 'vitest';
import type { Batch, Column, Stage } from '../api/column.js';
import type { TermColumn } from './column.js';
import { opaque, valuesOf } from './column.fixture.js';
import { createGraph } from './graph.js';
import { BLOCK_EVENTS } from './program.js';

const graph = createGraph(1);
const uniform = (place: string, min: number, max: number, width = 3) =>
  graph.draw(place, { uniform: [min, max] }, width);
const [x, y] = [uniform('x', 1, 2), uniform('y', 10, 20)];
const SOME_LOSSES = [100, 110, 120];
const fail = (value: number, event: number): never => {
  throw new Error(`${value} in event ${event}`);
};

describe('recipes', () => {
  it('are one column when equal', () => {
    const make = () =>
      uniform('x', 1, 2)
        .gather([2, 0, 1])
        .times(graph.list([1, 2, 3]))
        .lookUp({ x: [0, 9], y: [0, 1] });
    expect(make().id).toBe(make().id);
    expect(x.times(y).id).toBe(y.times(x).id);
    expect(
      new Set([x, y, x.plus(1), x.times(2), x.gather([2, 1, 0]), x.gather([1, 2, 0])].map(({ id }) => id)).size,
    ).toBe(6);
  });

  it('drop what changes nothing', () => {
    const same = [
      x.plus(0),
      x.times(1),
      x.min(y),
      x.max(0),
      x.abs(),
      x.gather([0, 1, 2]),
      x.wrapDeg(),
      x.lessThan(y).choose(x, y),
    ];
    expect(same.map(({ id }) => id)).toEqual(same.map(() => x.id));
  });

  it('wrap an angle only once', () => {
    const wrapped = y.times(100).wrapDeg();
    expect(wrapped.wrapDeg().id).toBe(wrapped.id);
  });

  it('fold to constants of width 1', () => {
    const list = graph.list([1, 10, 100]);
    const folded = [
      graph.of(30).fromDb(),
      list.sum(3),
      list.gather([1, 1]),
      x.times(0),
      x.minus(x),
      x.atLeast(y),
      graph.of(2).sum(9),
      x.plus(1e20),
    ];
    expect(folded.map(({ constant, width }) => [constant, width])).toEqual(
      [1000, 111, 10, 0, 0, 0, 18, 1e20].map((value) => [value, 1]),
    );
  });

  it('share all work on the interferers among the points of a power sweep', () => {
    const nodes = [0, 10, 23.5, 160].map((powerDbm) => {
      const lossDb = graph.guard(opaque(graph, SOME_LOSSES, 3).plus(x.log10().times(20)), 'loss', fail);
      const receivedMw = graph.guard(y.plus(powerDbm).minus(lossDb), 'level', fail).fromDb().times(x);
      return (y.gather([0]).minus(receivedMw.tile(2).sum(6).toDb()) as TermColumn).term.node;
    });
    expect(new Set(nodes).size).toBe(1);
  });

  it('keep a faint power that is added to a difference that cancels', () => {
    const off = x.atMost(1.5).negated().plus(1);
    const [flags, ...sums] = valuesOf([off, off.plus(y.times(1e-20)), off.plus(1e-20)], 20);
    expect(flags).toContain(0);
    for (const sum of sums) expect(Math.min(...sum)).toBeGreaterThanOrEqual(1e-20);
  });

  it('divide exactly before a floor, a comparison or a logarithm', () => {
    const share = opaque(graph, [49]).over(49);
    expect(valuesOf([share.floor(), share.atLeast(1), share.log10()])).toEqual([[1], [1], [0]]);
  });

  it('may be deeper than the call stack', () => {
    let column = graph.eventNumber();
    for (let i = 0; i < 20_000; i++) column = column.plus(1.5).floor();
    expect(valuesOf([column], 2)).toEqual([[20_000, 20_001]]);
  });

  it('take from a long list, and give NaN for a slot that it lacks', () => {
    const sites = graph.list(Array.from({ length: 100_000 }, (_, i) => 2 * i));
    expect(valuesOf([sites.take(opaque(graph, [99_999, 0, 100_000, -1, 0.5, NaN], 2))], 3)).toEqual([
      [199_998, 0, NaN, NaN, NaN, NaN],
    ]);
  });

  it.each<[() => unknown, RegExp]>([
    [() => x.plus(uniform('z', 0, 1, 2)), /widths 3 and 2/],
    [() => x.gather([3]), /no slot 3/],
    [() => x.sum(2), /no runs of 2/],
    [() => x.repeat(0), /whole number/],
    [() => graph.list([]), /length of a list/],
    [() => x.lookUp({ x: [1, 0], y: [0, 0] }), /rising/],
    [() => x.plus(undefined as any), /not undefined/],
    [() => x.plus(createGraph(1).eventNumber()), /of this graph/],
    [() => graph.draw('z', { gaussian: { mean: 0, sd: 1, min: 50 } }, 1), /50 deviations/],
  ])('refuse misuse %#', (misuse, message) => expect(misuse).toThrow(message));
});

describe('bounds', () => {
  const sign = graph.draw('sign', { choice: [-1, 1] }, 3);
  const offsets = graph.list([0, 5, 100]);

  it.each<[string, Column, number, number]>([
    ['a draw less a constant', x.minus(3), -2, -1],
    ['independent draws', x.minus(y), -19, -8],
    ['a rising map', y.toDb(), 10, 13.0103],
    ['a size', x.minus(1.25).abs(), 0, 0.75],
    ['a draw and a list', x.plus(offsets), 1, 102],
    ['a repeated draw', uniform('one', 0, 1, 1).plus(x).tile(2), 1, 3],
    ['a table', x.lookUp({ x: [0, 1.5, 3], y: [0, 3, 0] }), 2, 3],
  ])('are tight for %s', (_, column, min, max) => {
    expect(column.bounds).toEqual({ min: expect.closeTo(min, 4), max: expect.closeTo(max, 4), tight: true });
    const values = valuesOf([column], 2000)[0]!;
    expect(Math.max(...values) - Math.min(...values)).toBeGreaterThan(0.95 * (max - min));
  });

  it.each<[string, Column]>([
    ['two uses of a draw', x.squared().minus(x)],
    ['two laws in one place', uniform('x', 0, 1, 1).minus(x)],
    ['two lists', x.plus(offsets).minus(y.plus(offsets.squared()).sqrt())],
    ['the size of values with a gap', sign.abs()],
    ['a table over values with a gap', sign.lookUp({ x: [-1, 0, 1], y: [0, 5, 1] })],
    ['some slots of a list', x.plus(offsets).gather([0, 1])],
    ['a floor whose end is never drawn', y.times(1e3).plus(1e9).floor()],
    ['a choice', x.atMost(1.5).choose(x, 0)],
    ['an endless normal tail', graph.draw('n', { gaussian: { mean: 0, sd: 1 } }, 1)],
    ['an endless Rayleigh tail', graph.draw('n', { rayleigh: { min: 0, sd: 1 } }, 1)],
  ])('are not tight for %s', (_, column) => expect(column.bounds.tight).toBe(false));
});

describe('stages', () => {
  const sumAndProduct = (inputs: Column[]): Stage => ({
    key: sumAndProduct,
    inputs,
    widths: [1, 1],
    compute: vi.fn(([a, b], [sum, product], { events }) => {
      for (let e = 0; e < events; e++) [sum![e], product![e]] = [a![e]! + b![e]!, a![e]! * b![e]!];
    }),
  });

  it('get constants as arrays, and run once for all who ask', () => {
    const [first, second] = [0, 1].map(() => sumAndProduct([graph.eventNumber().plus(1), graph.of(10)]));
    expect(valuesOf([graph.stage(first!)[0]!, graph.stage(second!)[1]!], 3)).toEqual([
      [11, 12, 13],
      [10, 20, 30],
    ]);
    expect(first!.compute).toHaveBeenCalledOnce();
    expect(second!.compute).not.toHaveBeenCalled();
  });

  it('fold when no input varies', () => {
    expect(graph.stage(sumAndProduct([graph.of(2), graph.of(5)])).map(({ constant }) => constant)).toEqual([7, 10]);
  });

  it('do not run when no sink needs them', () => {
    const stage = sumAndProduct([graph.eventNumber(), graph.of(3)]);
    valuesOf([x.atMost(5).choose(y, graph.stage(stage)[0]!)]);
    expect(stage.compute).not.toHaveBeenCalled();
  });
});

describe('guards', () => {
  it.each([NaN, Infinity, -Infinity])('hand over the first %d, with its event', (bad) => {
    const values = Array.from({ length: 3000 }, (_, i) => (i === 2102 || i === 2200 ? bad : i));
    const guarded = graph.guard(opaque(graph, values, 3).negated().plus(1), 'key', fail);
    expect(valuesOf([guarded], 700)[0]).toEqual(values.slice(0, 2100).map((value) => 1 - value));
    expect(() => valuesOf([guarded.fromDb().sum(3)], 1000)).toThrow(`${-bad} in event 700`);
    expect(() => valuesOf([guarded], 1, 700)).toThrow('in event 700');
  });

  it('fail at once for what does not vary', () => {
    expect(() => graph.guard(graph.list([1, 0]).ln(), 'key', fail)).toThrow('-Infinity');
  });

  it("do not take a stage's bounds on trust", () => {
    const compute: Stage['compute'] = (_, [output]) => void output!.fill(NaN);
    const [liar] = graph.stage({
      key: compute,
      inputs: [x],
      widths: [1],
      bounds: [{ min: 0, max: 1, tight: false }],
      compute,
    });
    expect(() => valuesOf([graph.guard(liar!.max(2), 'key', fail)])).toThrow('NaN in event 0');
  });
});

describe('programs', () => {
  it.each([1, 9, 900, 5000])('feed sinks in order, in batches that stay inside a block, at width %d', (width) => {
    const calls: [number, Batch][] = [];
    const sinks = [uniform('x', 0, 1, width), graph.of(1)].map((column, i) => ({
      inputs: [column],
      consume: (_: unknown, batch: Batch) => void calls.push([i, { ...batch }]),
    }));
    graph.compile(sinks).run(250, 300);
    let next = 250;
    calls.forEach(([sink, { firstEvent, events }], i) => {
      expect([sink, firstEvent]).toEqual([i % 2, next]);
      expect((firstEvent % BLOCK_EVENTS) + events).toBeLessThanOrEqual(BLOCK_EVENTS);
      if (sink === 1) next += events;
    });
    expect(next).toBe(550);
  });

  it('do not disturb one another', () => {
    const seen: number[] = [];
    const consume = ([values]: readonly Float64Array[]) => {
      valuesOf([uniform('wide', 0, 1, 50_000)]);
      seen.push(...values!.subarray(0, 3));
    };
    graph.compile([{ inputs: [x], consume }]).run(0, 1);
    expect(seen).toEqual(valuesOf([x])[0]);
  });
});
