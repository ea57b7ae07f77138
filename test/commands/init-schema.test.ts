import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openStudy } from '@guardband/cli';
import { runStudy } from '@guardband/core/node';
import { Ajv } from 'ajv';
import { beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { FOUNDING_STUDY, guardbandHere, ROOT, tempFolder } from '../support/cli.js';

const cwd = tempFolder();
const text = (...path: string[]) => readFileSync(join(...path), 'utf8');
let faultsOf: (workspace: string) => unknown;

beforeAll(async () => {
  expect(await guardbandHere(['init', 'new/mine.yaml'], { cwd })).toMatchObject({ code: 0, stderr: '' });
  const [, named] = /^# yaml-language-server: \$schema=(.+)/.exec(text(cwd, 'new/mine.yaml'))!;
  const validate = new Ajv({ strict: false, code: { optimize: false } }).compile(JSON.parse(text(cwd, 'new', named!)));
  faultsOf = (workspace) => (validate(parse(workspace)) ? [] : validate.errors);
});

test('the new study fits its schema, runs without a warning and finds some interference', async () => {
  expect(faultsOf(text(cwd, 'new/mine.yaml'))).toEqual([]);
  const { cases, warnings } = await runStudy(await openStudy(join(cwd, 'new/mine.yaml')), { threads: 1 });
  expect(warnings).toEqual([]);
  expect(cases.at(-1)!.victims['network']!.probability['C/I']!.all!.interval![0]).toBeGreaterThan(0);
});

test.each(readdirSync(join(ROOT, 'examples')).filter((name) => name.endsWith('.yaml')))(
  'the schema accepts %s',
  (name) => expect(faultsOf(text(ROOT, 'examples', name))).toEqual([]),
);

test.each([
  ['events:', 'evnets:'],
  ['sensitivity:', 'sensitivty:'],
  ['roof:', 'rooof:'],
  ['model: disc', 'model: disk'],
  ['7.8 km', '7.8 MHz'],
])('the schema refuses the founding study with %s as %s', (right, wrong) => {
  expect(faultsOf(text(FOUNDING_STUDY).replace(right, wrong))).not.toEqual([]);
});

test('nothing is overwritten unasked', async () => {
  const files = { 'study.yaml': 'mine', 'guardband.schema.json': '{}' };
  const folder = tempFolder(files);
  const run = (...args: string[]) => guardbandHere(args, { cwd: folder });
  expect(await run('init')).toMatchObject({ code: 2, stderr: expect.stringContaining('--overwrite') });
  expect(await run('init', 'other.yaml')).toMatchObject({ code: 0, stderr: expect.stringContaining('Kept') });
  expect((await run('schema', '--out', 'guardband.schema.json')).code).toBe(2);
  for (const [name, content] of Object.entries(files)) expect(text(folder, name)).toBe(content);

  expect((await run('schema', '--out', 'guardband.schema.json', '--overwrite')).code).toBe(0);
  expect(text(folder, 'guardband.schema.json')).toBe(text(cwd, 'new/guardband.schema.json'));
});
