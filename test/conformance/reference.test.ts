import { expect, test } from 'vitest';
import { runConformance } from './runner/run.js';

const folder = process.env.GUARDBAND_REFERENCE;
const NOT_RUN = 'The full set of reference rows was not run: GUARDBAND_REFERENCE is not set. See docs/validation.md.';

if (!folder) process.stderr.write(`${NOT_RUN}\n`);

test.skipIf(!folder)('every reference row is within its tolerance', async () => {
  expect((await runConformance({ folder })).failures).toEqual([]);
});
