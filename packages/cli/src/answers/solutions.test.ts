import type { Solution, Solutions, Study } from '@guardband/core';
import { expect, test } from 'vitest';
import { notBracketed } from './solutions.js';

/** For a target of 1 %, with these probabilities at 0 and 1 km. */
function hintFor(near: number, far: number): string | undefined {
  const trial = (at: number, value: number) => ({ at, value, interval: [value, value] as const });
  const solution: Solution = {
    variant: 'default',
    sweep: {},
    victim: 'v',
    figure: ['probability', 'I/N', 'all'],
    value: null,
    interval: null,
    metFor: null,
    unit: 'km',
    ends: [trial(0, near), trial(1, far)],
  };
  const answer: Solutions = { path: 'x', target: 0.01, events: 1000, seed: 1, solutions: [solution], warnings: [] };
  return notBracketed(solution, answer, { variants: ['default'], axes: [], cases: [] } as unknown as Study).hint;
}

test('a range that misses the answer names the end that is nearer to it', () => {
  expect(hintFor(0.006, 0)).toMatch(/is met at each value.* nearer end is 0 km/);
  expect(hintFor(0.5, 0.2)).toMatch(/is missed at each value.* nearer end is 1 km/);
  expect(hintFor(1, 1)).toMatch(/is missed at each value.* another input/);
});
