import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { guardband, guardbandHere, ROOT, tempFolder } from '../support/cli.js';
import { pair } from '../support/study.js';
import { pluginFolder, type Sketch } from './plugin.js';

const loss = (sketch: Partial<Sketch>) =>
  pluginFolder({ kind: 'propagation', code: 'export default () => ({ lossDb: () => 100 });', ...sketch });

function run(folder: string, parameters = {}, ...flags: string[]) {
  const study = { format: 1, events: 20_000, ...pair({ entry: { propagation: { model: 'mine', ...parameters } } }) };
  const cwd = tempFolder({ 'study.json': JSON.stringify(study, null, 1) });
  return (flags.includes('--threads') ? guardband : guardbandHere)(
    ['run', 'study.json', '--plugin', folder, ...flags],
    { cwd },
  );
}

function expectStop({ code, stdout, stderr }, exitCode: number, words: RegExp) {
  expect({ code, stdout }).toEqual({ code: exitCode, stdout: '' });
  expect(stderr).toMatch(words);
  expect(stderr).not.toMatch(/^\s+at /m);
}

test.each([
  [
    'a duplicate id',
    { model: { id: 'free-space' } },
    /acme offers .*"free-space", which @guardband\/plugins-propagation/,
  ],
  ['an older API', { plugin: { apiVersion: 0 } }, /acme: .*API version 0[^]*Upgrade the plugin/],
  ['a newer API', { plugin: { apiVersion: 2, novelty: true } }, /acme: .*API version 2[^]*Upgrade Guardband/],
  [
    'a manifest that is not JSON',
    { files: { 'guardband.json': '{\n"format": 1,\n}' } },
    /guardband.json:3: Plugin acme: .*not valid JSON/,
  ],
  [
    'a limit on a misspelt input',
    { model: { valid: { distance: [1, 2] } } },
    /acme: .*"distance"[^]*Did you mean "distanceKm"/,
  ],
  ['a module that fails to load', { code: 'import "not-installed";' }, /"mine" of acme failed to load .*not-installed/],
  ['a module without its export', { code: 'export function mine() {}' }, /"mine" of acme has no factory/],
])('%s is refused in the name of the package', async (_, sketch, words) => {
  expectStop(await run(loss(sketch)), 2, words);
});

test('a model that throws or gives NaN stops the run at the same event, on any thread', async () => {
  const rarely = (fault: string) =>
    loss({
      code: `export default () => ({ draws: { u: 'uniform' }, lossDb(_, { u }) { if (u < 0.0005) ${fault}; return 100; } });`,
    });
  const thrown = await run(rarely('throw new Error("No table.")'), {}, '--threads', '1');
  expectStop(thrown, 1, /"mine" of acme, at interference.0.propagation, failed in event [1-9]\d*: No table\./);
  const event = /event \d+/.exec(thrown.stderr)[0];
  const events = String(Number(event.slice(6)) + 1);
  expectStop(
    await run(rarely('return NaN'), {}, '--threads', '2', '--events', events),
    1,
    new RegExp(`"mine" of acme, .* NaN in ${event}\\.`),
  );
});

test('plugins test exits with 1 for a failed check, and with 2 for a folder that holds no plugin', async () => {
  const folder = loss({ code: 'export default () => ({ lossDb: () => Math.random() });' });
  expect(await guardband(['plugins', 'test', folder])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/FAILED +seed/),
  });
  expectStop(await guardbandHere(['plugins', 'test', tempFolder()]), 2, /no package.json/);
});

describe('a plugin with its own copy of core', () => {
  const folder = loss({
    properties: { fault: { enum: ['refuse', 'throw'] } },
    code: `import { InputError } from '@guardband/core';
      import { toDb } from '@guardband/core/plugin';
      export default ({ fault }, services) => {
        if (fault === 'refuse') services.refuse('Not like this.', { parameter: 'fault' });
        if (fault === 'throw') throw new InputError({ message: 'Not like this.', hint: 'Like that.' });
        return { lossDb: () => toDb(1e10), lossColumn: ({ distanceKm }) => distanceKm.plus(toDb(1e10) - 1) };
      };`,
  });
  const [core, copy] = [join(ROOT, 'packages/core'), join(folder, 'node_modules/@guardband/core')];
  for (const name of ['package.json', 'guardband.json', 'dist'])
    cpSync(join(core, name), join(copy, name), { recursive: true });
  symlinkSync(join(core, 'node_modules'), join(copy, 'node_modules'), 'junction');

  test('runs on threads', async () => {
    const { stdout } = await run(folder, {}, '--threads', '2', '--json');
    expect(JSON.parse(stdout).cases[0].victims.victim.signals['iRSS.unwanted'].mean).toBeCloseTo(30 - 100, 6);
  });

  test('refuses input by file and line', async () => {
    expectStop(
      await run(folder, { fault: 'refuse' }),
      2,
      /study.json:\d+: interference.0.propagation.fault: Not like this/,
    );
  });

  test("has that copy's errors put in its name, with their hints", async () => {
    expectStop(await run(folder, { fault: 'throw' }), 1, /"mine" of acme, .*Not like this.\n +Like that/);
  });
});
