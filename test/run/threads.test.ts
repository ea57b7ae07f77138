import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FOUNDING_STUDY, guardbandHere, guardbandJson, guardbandJsonHere } from '../support/cli.js';
import { longStudyFolder, RUN } from '../support/long-study.js';

test('the founding study gives the same bytes on 1, 2 and 5 threads', async () => {
  const results = [];
  for (const threads of ['1', '2', '5']) {
    results.push(await guardbandJsonHere(['run', FOUNDING_STUDY, '--events', '5000', '--threads', threads]));
  }
  expect(results.map(({ run }) => run.threads)).toEqual([1, 2, 5]);
  expect(results[0].cases).toHaveLength(51);
  expect(new Set(results.map(({ cases }) => JSON.stringify(cases))).size).toBe(1);
});

test('a small run starts no thread', async () => {
  const cwd = longStudyFolder();
  await guardbandJson([...RUN, '--events', '1000'], { cwd, env: { PUPPET_LOG: 'threads' } });
  expect(readFileSync(join(cwd, 'threads'), 'utf8')).toBe('0\n');
});

test('--precision stops at the same event on any number of threads, once every interval is tight', async () => {
  const cwd = longStudyFolder();
  const precise = [...RUN, '--events', '1000', '--precision', '2%'];
  const one = await guardbandJsonHere([...precise, '--threads', '1'], { cwd });
  const three = await guardbandJson([...precise, '--threads', '3'], { cwd, env: { PUPPET_LOG: 'threads' } });
  expect(readFileSync(join(cwd, 'threads'), 'utf8').trim().split('\n')).toHaveLength(3);
  expect(JSON.stringify(three.cases)).toBe(JSON.stringify(one.cases));
  expect(one.run.precision).toEqual({ target: 0.02, reached: true });

  const shares = one.cases.map(({ victims }) => {
    const { value, interval } = victims.link.probability['C/I'].all;
    return (interval[1] - interval[0]) / 2 / value;
  });
  expect(Math.max(...shares)).toBeLessThanOrEqual(0.02);
  // Rounds grow by a quarter, so it cannot have gone far beyond what was needed.
  expect(Math.max(...shares)).toBeGreaterThan(0.02 / 1.2);
});

test('--precision stops at its cap with a warning, which --strict makes an error', async () => {
  const cwd = longStudyFolder();
  const capped = [...RUN, '--precision', '0.1%', '--max-events', '3000'];
  const { run, warnings } = await guardbandJsonHere(capped, { cwd });
  expect(run).toMatchObject({ events: 3000, precision: { reached: false } });
  expect(warnings.map(({ code }) => code)).toEqual(['precision-not-reached']);
  expect(await guardbandHere([...capped, '--strict'], { cwd })).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('[precision-not-reached]'),
  });
});

test.each([
  ['throw', 'a cog fell out'],
  ['nan', 'NaN'],
])('a plugin with the fault "%s" stops the run with its id and the same event on any threads', async (fault, cause) => {
  const faulty = [...RUN, '--set', `interference.0.propagation.fault=${fault}`];
  const one = await guardbandHere([...faulty, '--threads', '1'], { cwd: longStudyFolder() });
  expect(one).toMatchObject({ code: 1, stdout: '' });
  for (const words of ['puppet', /event \d+/, cause]) expect(one.stderr).toMatch(words);
  expect(await guardbandHere([...faulty, '--threads', '2'], { cwd: longStudyFolder() })).toEqual(one);
});
