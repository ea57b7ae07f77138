import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLOCK_EVENTS } from '../columns/program.js';
import { roundedSum } from '../tally/exact-sum.js';
import type { Summary } from '../tally/summary.js';
import type { EventRange } from './executor.js';
import { eventsIn, Ledger, summaryOf } from './ledger.js';
import { shardRange } from './shards.js';

/** Its one total is the sum of the events' numbers. */
function summarise({ firstEvent, events }: EventRange): Summary {
  return { events, totals: [[events * firstEvent + (events * (events - 1)) / 2]], bins: [], peaks: [] };
}

test('in any order and with any repeats, the harvest is always the first events, each once', () => {
  const sizes = fc.array(fc.integer({ min: 0, max: 2000 }), { minLength: 1 });
  const property = fc.property(fc.integer({ min: 1, max: 9000 }), sizes, fc.array(fc.nat()), (events, sizes, picks) => {
    const ledger = new Ledger();
    ledger.aimAt(events);
    const ranges: EventRange[] = [];
    for (let range; (range = ledger.take(sizes[ranges.length % sizes.length]!));) ranges.push(range);
    for (const range of [...picks.map((pick) => ranges[pick % ranges.length]!), ...ranges.toReversed()]) {
      ledger.deliver(range, summarise(range));
      const done = eventsIn(ledger.harvest);
      expect(roundedSum(summaryOf(ledger.harvest)?.totals[0] ?? [])).toBe(Math.abs(done * (done - 1)) / 2);
    }
    expect(eventsIn(ledger.harvest)).toBe(events);
  });
  fc.assert(property, { seed: 1 });
});

test('shards start on blocks and cover every event once', () => {
  const property = fc.property(fc.integer({ min: 1, max: 1e9 }), fc.integer({ min: 1, max: 50 }), (events, count) => {
    let next = 0;
    for (let index = 1; index <= count; index++) {
      const range = shardRange({ index, count }, events);
      expect([range.firstEvent, range.firstEvent % BLOCK_EVENTS]).toEqual([next, 0]);
      next += range.events;
    }
    expect(next).toBe(events);
  });
  fc.assert(property, { seed: 1 });
});
