import { expect, test } from 'vitest';
import { createGraph } from '../columns/graph.js';
import { evaluator } from '../engine/evaluate.js';
import { Book } from './book.js';
import { probability } from './estimates.js';
import { mergeSummary } from './summary.js';

function tallied(describe) {
  const [graph, book] = [createGraph(1), new Book()];
  const asked = describe(graph, book);
  const program = graph.compile(book.sinks);
  const run = (first, events) => (program.run(first, events), book.take(events));
  return { ...asked, run, read: (summary) => book.reading(summary, asked.read), evaluate: evaluator(graph) };
}

test('summaries merge to the same bytes in any order and grouping, and through JSON', () => {
  const { run, read } = tallied((graph, book) => {
    const level = graph.draw('level', { gaussian: { mean: 0, sd: 30 } }, 3);
    const [histogram, total] = [book.histogram(level, { unit: 'dB' }), book.total(level.fromDb())];
    const [groups, peak] = [book.totalsByGroup(level, 3), book.peakEvent(level.largest(3))];
    return { read: () => JSON.stringify([histogram().statistics(), total(), groups(), peak()]) };
  });
  const pieces = [run(2048, 500), run(0, 256), run(768, 1280), run(256, 512)].map((one) =>
    JSON.parse(JSON.stringify(one)),
  );
  expect(read(pieces.reduce(mergeSummary, undefined))).toBe(read(run(0, 2548)));
});

test('statistics agree with the sorted values, with silent and uncounted ones among them', () => {
  const { run, read, level, where, evaluate } = tallied((graph, book) => {
    const uniform = (name) => graph.draw(name, { uniform: [0, 1] }, 4);
    const level = uniform('on').lessThan(0.8).times(uniform('power')).toDb();
    const where = uniform('counted').lessThan(0.5);
    const histogram = book.histogram(level, { unit: 'dBm', where });
    return { level, where, read: () => histogram().statistics() };
  });
  const [levels, counted] = evaluate([level, where], 0, 5000);
  const sorted = levels.filter((_, i) => counted[i]).sort();
  const finite = sorted.filter(Number.isFinite);
  const mean = finite.reduce((sum, value) => sum + value) / finite.length;
  const sd = Math.sqrt(finite.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (finite.length - 1));
  const { percentiles, ...rest } = read(run(0, 5000));
  expect(rest).toEqual({
    unit: 'dBm',
    mean: expect.closeTo(mean, 9),
    sd: expect.closeTo(sd, 9),
    min: finite[0],
    max: finite.at(-1),
    infinite: sorted.length - finite.length,
  });
  expect(percentiles[10]).toBeNull();
  for (const percent of [25, 50, 95, 99.9]) {
    expect(Math.abs(percentiles[percent] - sorted[Math.ceil((percent / 100) * sorted.length) - 1])).toBeLessThanOrEqual(
      0.1,
    );
  }
});

test('intervals for receivers that fare alike within an event cover about 95 % of the time', () => {
  const { run, read } = tallied((graph, book) => {
    const eligible = graph.draw('in use', { uniform: [0, 1] }, 20).lessThan(0.7);
    const harmed = graph.draw('own', { uniform: [0, 1] }, 20).lessThan(graph.draw('shared', { uniform: [0, 0.6] }, 1));
    const count = { harmed: harmed.and(eligible).sum(20), eligible: eligible.sum(20), single: false };
    const estimates = [probability(book, count), book.ratio(count.harmed, count.eligible)];
    return { read: () => estimates.map((estimate) => estimate().interval) };
  });
  const runs = Array.from({ length: 1000 }, (_, i) => read(run(256 * i, 256)));
  for (const which of [0, 1]) {
    const covered = runs.filter((intervals) => intervals[which][0] <= 0.3 && 0.3 <= intervals[which][1]).length / 1000;
    expect(Math.abs(covered - 0.95)).toBeLessThan(4 * Math.sqrt((0.95 * 0.05) / 1000));
  }
});

test('a value that is not a number is refused with its event', () => {
  for (const ask of [
    (book, column) => book.total(column),
    (book, column) => book.histogram(column, { unit: '', where: column.graph.eventNumber().atLeast(280) }),
  ]) {
    const { run } = tallied((graph, book) => ({ read: ask(book, graph.eventNumber().negated().plus(300).sqrt()) }));
    expect(() => run(0, 512)).toThrow(/NaN in event 301/);
  }
});
