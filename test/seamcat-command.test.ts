import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { guardband, tempFolder } from './support/cli.js';
import { link, model, path, results, scenario, zipped } from './support/seamcat.js';

const IMPORT = ['import', 'a.sws', '--out', 'a.yaml'];

test('writes a workspace that is valid, and replaces none unasked', async () => {
  const cwd = tempFolder({ 'a.sws': zipped(scenario()), 'a.yaml': 'mine' });
  expect(await guardband(IMPORT, { cwd })).toMatchObject({ code: 2, stderr: expect.stringContaining('--overwrite') });
  expect(readFileSync(join(cwd, 'a.yaml'), 'utf8')).toBe('mine');
  expect(await guardband([...IMPORT, '--overwrite'], { cwd })).toMatchObject({
    code: 0,
    stdout: 'The workspace is in a.yaml.\nTo run it: guardband run a.yaml --events 20000\n',
  });
  expect((await guardband(['validate', 'a.yaml'], { cwd })).code).toBe(0);
});

test('stops at a model that is lacking, until the flag that it suggests is given', async () => {
  const cwd = tempFolder({
    'a.sws': zipped(scenario({ links: [link({ models: path(model('P528PropagationModel', {})) })] })),
  });
  const { code, stderr } = await guardband(IMPORT, { cwd });
  expect([code, existsSync(join(cwd, 'a.yaml'))]).toEqual([2, false]);
  const [, suggested] = /--substitute "(P528.*)"/.exec(stderr)!;
  const again = await guardband([...IMPORT, '--substitute', suggested], { cwd });
  expect(again).toMatchObject({ code: 0, stderr: expect.stringContaining('Substituted:') });
});

test('keeps a workspace that needs mending, and gives the line', async () => {
  const cwd = tempFolder({ 'a.sws': zipped(scenario({ frequencies: [1000, 1005] })) });
  const { code, stderr } = await guardband(IMPORT, { cwd });
  expect([code, existsSync(join(cwd, 'a.yaml'))]).toEqual([2, true]);
  expect(stderr).toMatch(/a\.yaml:\d+: .*mask[^]*a\.yaml is written/i);
});

test("shows SEAMCAT's results beside ours", async () => {
  const stored = results(
    { dRSS: [-52, -54, -56], 'iRSS Unwanted (summation)': [-50, -1000, 'NaN'] },
    { 'I / N [unwanted]': 12.5 },
  );
  const cwd = tempFolder({ 'a.sws': zipped(scenario(), { 'results.xml': stored }) });
  const { code, stdout } = await guardband([...IMPORT, '--events', '50'], { cwd });
  expect(code).toBe(0);
  expect(stdout).toContain('SEAMCAT ran 3 events and Guardband 50 events');
  expect(stdout).toMatch(/^dRSS +-54\.00 +2\.00 +-53\.47 +0\.00 +0\.53$/m);
  expect(stdout).toMatch(/^iRSS\.unwanted \(in 1 event\) +-50\.00 +n\/a +-54\.49/m);
  expect(stdout).toMatch(/^I\/N +unwanted +12\.5% +100\.0%/m);
});
