import fc from 'fast-check';
import { expect, test } from 'vitest';
import { associate, EMPTY } from './association.js';

const share = fc.integer({ min: 1, max: 999 }).map((thousandths) => thousandths / 1000);
const candidate = fc.record({
  lossDb: fc.array(fc.integer({ min: 80, max: 90 }), { minLength: 4, maxLength: 4 }),
  pick: share,
  rank: share,
});

test('each cell serves the lowest ranks among the candidates that picked it within the margin', () => {
  const inputs = [fc.array(candidate, { maxLength: 30 }), fc.integer({ min: 1, max: 4 }), fc.nat(6)];
  fc.assert(
    fc.property(...inputs, (candidates, perCell, marginDb) => {
      const rank = candidates.map((one, index) => one.rank + index * 1e-6);
      const picked = candidates.map(({ lossDb, pick }) => {
        const within = [0, 1, 2, 3].filter((cell) => lossDb[cell] <= Math.min(...lossDb) + marginDb);
        return within[Math.floor(pick * within.length)];
      });
      const expected = [0, 1, 2, 3].flatMap((cell) => {
        const queue = [...picked.keys()].filter((index) => picked[index] === cell).sort((a, b) => rank[a] - rank[b]);
        return Array.from({ length: perCell }, (_, slot) => queue[slot] ?? EMPTY);
      });
      const all = (key) => Float64Array.from(candidates.flatMap((one) => one[key]));
      const served = new Float64Array(4 * perCell);
      const sizes = { cells: 4, candidates: candidates.length, perCell, marginDb };
      associate(sizes, { lossDb: all('lossDb'), pick: all('pick'), rank: Float64Array.from(rank) }, served);
      expect([...served]).toEqual(expected);
    }),
    { seed: 1 },
  );
});
