import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { guardband, guardbandJson, startGuardband } from '../support/cli.js';
import { BRAKED, expectedCases, longStudyFolder, puppetPlugin, RUN, savedEvents } from '../support/long-study.js';
import { until } from '../support/until.js';

const cwd = longStudyFolder();
const shard = (part: string, out: string, ...more: string[]) => [...RUN, '--shard', part, '--out', out, ...more];
const MERGE = ['merge', '--plugin', 'plugin'];

beforeAll(async () => {
  await Promise.all(
    [shard('1/3', 'a'), shard('2/3', 'a'), shard('3/3', 'b')].map((args) => guardbandJson(args, { cwd })),
  );
});

async function refusal(args: string[], folder = cwd): Promise<string> {
  const { code, stdout, stderr } = await guardband(args, { cwd: folder });
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  return stderr;
}

test('shards merge, in any order and without the workspace, to the bytes of one thread', async () => {
  const elsewhere = longStudyFolder({ 'study.yaml': '', 'mask.csv': '' });
  const { cases } = await guardbandJson([...MERGE, join(cwd, 'b'), join(cwd, 'a')], { cwd: elsewhere });
  expect(JSON.stringify(cases)).toBe(await expectedCases());
});

test('more shards than blocks leave some empty, and still merge', async () => {
  await Promise.all(['1/2', '2/2'].map((part) => guardbandJson(shard(part, 'tiny', '--events', '100'), { cwd })));
  const { cases } = await guardbandJson([...MERGE, 'tiny'], { cwd });
  expect(JSON.stringify(cases)).toBe(await expectedCases(100));
});

test('merge refuses shards that are missing or repeated', async () => {
  cpSync(join(cwd, 'b'), join(cwd, 'copy'), { recursive: true });
  const message = await refusal([...MERGE, 'b', 'copy']);
  expect(message).toContain('Missing shards: 1-2 of 3');
  expect(message).toContain('Shard 3 of 3 is repeated');
});

test('merge refuses a shard from another study', async () => {
  await guardbandJson(shard('3/3', 'foreign', '--seed', '8'), { cwd });
  expect(await refusal([...MERGE, 'a', 'foreign'])).toMatch(/foreign.*another study.*the seed is 8, not 7/);
});

test('merge refuses a shard that was changed, and a plugin that differs', async () => {
  const text = readFileSync(join(cwd, 'b/shard-3-of-3.json'), 'utf8');
  writeFileSync(join(cwd, 'changed.json'), text.replace(/"totals":\[\[/, '$&1'));
  expect(await refusal([...MERGE, 'a', 'changed.json'])).toContain('checksum does not match');
  const upgraded = longStudyFolder(puppetPlugin('1.1.0'));
  expect(await refusal([...MERGE, join(cwd, 'a'), join(cwd, 'b')], upgraded)).toContain('puppets is version 1.1.0');
});

test('a shard that is stopped as Slurm does it is refused until it has been resumed', async () => {
  const { child, finished } = startGuardband(shard('3/3', 'stopped', '--resume'), { cwd, env: BRAKED });
  await until('a checkpoint', () => savedEvents(cwd, 'stopped/shard-3-of-3.json'));
  child.kill('SIGTERM');
  expect((await finished).code).toBe(130);
  expect(await refusal([...MERGE, 'a', 'stopped'])).toContain('Shard 3 of 3 is unfinished');
  await guardbandJson(shard('3/3', 'stopped', '--resume'), { cwd });
  const { cases } = await guardbandJson([...MERGE, 'a', 'stopped'], { cwd });
  expect(JSON.stringify(cases)).toBe(await expectedCases());
});
