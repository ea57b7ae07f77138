import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readResult } from '@guardband/core/node';
import { beforeAll, describe, expect, test } from 'vitest';
import { guardbandHere, guardbandJsonHere, startGuardband } from '../support/cli.js';
import { BRAKED, expectedCases, longStudyFolder, puppetPlugin, RUN } from '../support/long-study.js';
import { until } from '../support/until.js';

const cwd = longStudyFolder();
const shard = (part: string, out: string, ...more: string[]) => [...RUN, '--shard', part, '--out', out, ...more];
const MERGE = ['merge', '--plugin', 'plugin'];

beforeAll(async () => {
  for (const args of [shard('1/3', 'a'), shard('2/3', 'a'), shard('3/3', 'b')]) {
    await guardbandJsonHere(args, { cwd });
  }
});

async function refusal(args: string[], folder = cwd): Promise<string> {
  const { code, stdout, stderr } = await guardbandHere(args, { cwd: folder });
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  return stderr;
}

test('shards merge, in any order and without the workspace, to the bytes of one thread', async () => {
  const elsewhere = longStudyFolder({ 'study.yaml': '', 'mask.csv': '' });
  const { cases } = await guardbandJsonHere([...MERGE, join(cwd, 'b'), join(cwd, 'a')], { cwd: elsewhere });
  expect(JSON.stringify(cases)).toBe(await expectedCases());
});

test('more shards than blocks leave some empty, and still merge', async () => {
  for (const part of ['1/2', '2/2']) await guardbandJsonHere(shard(part, 'tiny', '--events', '100'), { cwd });
  const { cases } = await guardbandJsonHere([...MERGE, 'tiny'], { cwd });
  expect(JSON.stringify(cases)).toBe(await expectedCases(100));
});

test('merge refuses shards that are missing or repeated', async () => {
  cpSync(join(cwd, 'b'), join(cwd, 'copy'), { recursive: true });
  const message = await refusal([...MERGE, 'b', 'copy']);
  expect(message).toContain('Missing shards: 1-2 of 3');
  expect(message).toContain('Shard 3 of 3 is repeated');
});

test('merge refuses a shard from another study', async () => {
  await guardbandJsonHere(shard('3/3', 'foreign', '--seed', '8'), { cwd });
  expect(await refusal([...MERGE, 'a', 'foreign'])).toMatch(/foreign.*another study.*the seed is 8, not 7/);
});

test('merge refuses a shard that was changed', async () => {
  const text = readFileSync(join(cwd, 'b/shard-3-of-3.json'), 'utf8');
  writeFileSync(join(cwd, 'changed.json'), text.replace(/"totals":\[\[/, '$&1'));
  expect(await refusal([...MERGE, 'a', 'changed.json'])).toContain('checksum does not match');
});

test('merge names a plugin that is missing', async () => {
  expect(await refusal(['merge', 'a', 'b'])).toContain('the plugin puppets 1.0.0 is missing');
});

describe('after an upgrade', () => {
  const merge = [...MERGE, join(cwd, 'a'), join(cwd, 'b')];
  const plugin = puppetPlugin('1.1.0');

  test('shards merge to the figures of the version that computed them, which cannot be resumed', async () => {
    const upgraded = longStudyFolder({ ...plugin, 'plugin/model.js': plugin['plugin/model.js'].replace('92', '99') });
    const { cases, study } = await guardbandJsonHere([...merge, '--out', 'out'], { cwd: upgraded });
    expect(JSON.stringify(cases)).toBe(await expectedCases());
    expect(study.models.find(({ id }) => id === 'puppet').version).toBe('1.0.0');
    expect(readResult(join(upgraded, 'out')).figures).toBeUndefined();
    expect(await refusal([...RUN, '--out', 'out', '--resume'], upgraded)).toContain('is version 1.1.0, not 1.0.0');
  });

  test('shards are refused if the new version would read their sums as other figures', async () => {
    const saved = JSON.parse(readFileSync(join(cwd, 'b/shard-3-of-3.json'), 'utf8'));
    saved.content.harvest.whole.bins.reverse();
    saved.sha256 = createHash('sha256').update(JSON.stringify(saved.content)).digest('hex');
    const upgraded = longStudyFolder({ ...plugin, 'reordered.json': JSON.stringify(saved) });
    const message = await refusal([...MERGE, join(cwd, 'a'), 'reordered.json'], upgraded);
    expect(message).toMatch(/puppets is version 1.1.0.*guardband report/s);
  });
});

test('a shard that is stopped as Slurm does it is refused until it has been resumed', async () => {
  const env = { ...BRAKED, PUPPET_LOG: 'computing' };
  const { child, finished } = startGuardband(shard('3/3', 'stopped', '--resume'), { cwd, env });
  await until('the first events', () => existsSync(join(cwd, 'computing')));
  child.kill('SIGTERM');
  expect((await finished).code).toBe(130);
  expect(await refusal([...MERGE, 'a', 'stopped'])).toContain('Shard 3 of 3 is unfinished');
  await guardbandJsonHere(shard('3/3', 'stopped', '--resume'), { cwd });
  const { cases } = await guardbandJsonHere([...MERGE, 'a', 'stopped'], { cwd });
  expect(JSON.stringify(cases)).toBe(await expectedCases());
});
