import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addExactly, roundedSum } from './exact-sum.js';

const SCALE = 2 ** 40;

test('a sum is the double nearest to that of whole numbers of any size, in any order', () => {
  const term = fc
    .tuple(fc.integer(), fc.integer({ min: 0, max: 120 }))
    .map(([digits, shift]) => BigInt(digits) << BigInt(shift));
  fc.assert(
    fc.property(fc.array(term, { maxLength: 40 }), (terms) => {
      const expected = Number(terms.reduce((sum, value) => sum + value, 0n)) / SCALE;
      for (const order of [terms, terms.toReversed()]) {
        const parts = [];
        for (const value of order) addExactly(parts, Number(value) / SCALE);
        expect(roundedSum(parts)).toBe(expected);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});
