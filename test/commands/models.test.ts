import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { guardbandHere, guardbandJsonHere, ROOT, tempFolder } from '../support/cli.js';

/** The files of a plugin whose code must never run. */
function plugin(folder: string, name: string, id: string): Record<string, string> {
  const parameters = { type: 'object', properties: {} };
  const model = { kind: 'antenna', id, title: 'A whip', source: 'A data sheet', module: './absent.js', parameters };
  return {
    [`${folder}/package.json`]: JSON.stringify({ name, version: '2.3.4', guardband: './guardband.json' }),
    [`${folder}/guardband.json`]: JSON.stringify({ format: 1, apiVersion: 1, models: [model] }),
  };
}

const cwd = tempFolder({
  'package.json': JSON.stringify({ dependencies: { whips: '*', clash: '*', absent: '*' } }),
  ...plugin('node_modules/whips', 'whips', 'installed-whip'),
  ...plugin('node_modules/clash', 'clash', 'omni'),
  ...plugin('local', 'local-whips', 'local-whip'),
});

test('the list has standard, installed and given plugins, and reports one that it leaves out', async () => {
  const { code, stdout, stderr } = await guardbandHere(['plugins', 'list', '--plugin', 'local'], { cwd });
  expect(code).toBe(0);
  expect(stdout).toMatch(/^antenna +omni +Omnidirectional$/m);
  expect(stdout).toMatch(/installed-whip +A whip +whips 2\.3\.4$/m);
  expect(stdout).toMatch(/local-whip +A whip +local-whips 2\.3\.4$/m);
  expect(stderr).toMatch(/clash is left out.*"omni"/);
});

test('the list as JSON, of one kind', async () => {
  expect(await guardbandJsonHere(['plugins', 'list', '--kind', 'receiver'])).toMatchObject([
    { kind: 'receiver', id: 'generic', package: { name: '@guardband/core' } },
  ]);
});

test('the schema has the same models', async () => {
  const { stdout } = await guardbandHere(['schema', '--plugin', 'local'], { cwd });
  expect(JSON.stringify(JSON.parse(stdout))).toMatch(/"enum":\["omni",[^\]]*"local-whip","installed-whip"\]/);
});

test('show gives source, package, validity and parameters', async () => {
  const { stdout } = await guardbandHere(['plugins', 'show', 'extended-hata']);
  expect(stdout).toMatch(/^Source +ECC Report 252/m);
  expect(stdout).toMatch(/^Package +@guardband\/plugins-propagation \d/m);
  expect(stdout).toMatch(/^Valid +frequency 30 to 3000 MHz; distance 0 to 100 km$/m);
  expect(stdout).toContain('environment: urban, suburban or open; required\n');
  expect(stdout).toContain('floorLoss: 0 to 100 dB; default 18.3 dB\n');
});

test('show gives every kind that has the id, unless one is named', async () => {
  const kinds = async (...flags: string[]) =>
    (await guardbandJsonHere(['plugins', 'show', 'generic', ...flags])).map(({ kind }) => kind);
  expect(await kinds()).toEqual(['system', 'transmitter', 'receiver']);
  expect(await kinds('--kind', 'receiver')).toEqual(['receiver']);
});

test('show names the nearest model', async () => {
  const { code, stderr } = await guardbandHere(['plugins', 'show', 'extnded-hata']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('Did you mean "extended-hata"?')]);
});

test('docs/models.md is up to date; "npm run docs:models" writes it again', () => {
  const script = join(ROOT, 'scripts', 'model-reference.js');
  const { status, stderr } = spawnSync(process.execPath, [script, '--check'], { encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});
