import { InputError } from '@guardband/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { antenna, azimuths, steps } from '../antenna.fixture.js';
import { csvText, msiText, radioMobileText } from './files.fixture.js';

const SCRAPS = [
  '',
  '\n',
  '-',
  ',',
  ';',
  '.',
  '"',
  '\t',
  '\0',
  '0',
  '360',
  '1e308',
  '1e999',
  'NaN',
  'VERTICAL 0\n',
  'GAIN ',
];
const damage = fc.record({
  at: fc.integer({ min: 0, max: 9999 }),
  remove: fc.constantFrom(0, 0, 1, 1, 2, 8, 200, Infinity),
  insert: fc.oneof(
    fc.constantFrom(...SCRAPS).map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 4 }),
  ),
});
const SPHERE = steps(-90, 90, 45).flatMap((elevationDeg) => azimuths(steps(-170, 170, 34), { elevationDeg }));

function damaged(bytes, { at, remove, insert }) {
  const start = Math.floor((at / 10_000) * bytes.length);
  return Buffer.concat([bytes.subarray(0, start), insert, bytes.subarray(start + remove)]);
}

test.each([
  ['MSI', msiText(30), {}],
  ['Radio Mobile', radioMobileText(), { gain: '15 dBi' }],
  ['CSV', csvText(30), { gain: '15 dBi' }],
])('a damaged %s file gives finite gains or an input error that names it', async (_, text, more) => {
  const outcomes = new Set();
  const property = fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 3 }), async (damages) => {
    const files = { 'panel.dat': damages.reduce(damaged, Buffer.from(text)) };
    const loaded = await antenna({ model: 'pattern', file: 'panel.dat', ...more }, files).catch((error) => error);
    if (typeof loaded === 'function') {
      expect(loaded(SPHERE).filter((gain) => !Number.isFinite(gain))).toEqual([]);
    } else {
      expect(loaded).toBeInstanceOf(InputError);
      expect(loaded.message).toContain('panel.dat');
    }
    outcomes.add(typeof loaded);
  });
  await fc.assert(property, { seed: 8, numRuns: 150 });
  expect(outcomes.size).toBe(2);
});
