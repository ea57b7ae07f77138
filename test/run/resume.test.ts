import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readResult } from '@guardband/core/node';
import { beforeAll, describe, expect, test } from 'vitest';
import { guardband, guardbandHere, startGuardband, type Finished } from '../support/cli.js';
import * as long from '../support/long-study.js';
import { BRAKED, casesOf, EVENTS, expectedCases, longStudyFolder, RUN, savedEvents } from '../support/long-study.js';
import { until } from '../support/until.js';

const SAVING = [...RUN, '--out', 'out', '--json'];
const RESUME = [...SAVING, '--resume'];

test.concurrent('kill -9 at several moments loses nothing that was saved, and neither do more events', async () => {
  const cwd = longStudyFolder();
  const killWhen = async (threads: string, ready: () => unknown) => {
    const args = [...RESUME, '--events', '300001', '--threads', threads];
    const { child, finished } = startGuardband(args, { cwd, env: { ...BRAKED, PUPPET_LOG: 'computing' } });
    await until('the moment', ready);
    child.kill('SIGKILL');
    expect((await finished).code).toBeNull();
    return savedEvents(cwd);
  };
  await killWhen('1', () => existsSync(join(cwd, 'out')));
  await killWhen('1', () => existsSync(join(cwd, 'computing')));
  const first = await killWhen('1', () => savedEvents(cwd) > 0);
  const second = await killWhen('3', () => savedEvents(cwd) > first);
  expect(JSON.stringify(readResult(join(cwd, 'out')).cases)).toBe(await expectedCases(second));
  writeFileSync(join(cwd, 'out/.checkpoint.json.0123abcd.tmp'), '{"format":1,"sha');

  const resumed = await guardband(RESUME, { cwd });
  expect(resumed.stderr).toContain(`Resuming after ${second.toLocaleString('en')} events`);
  expect(casesOf(resumed.stdout)).toBe(await expectedCases(300_001));
  expect(readdirSync(join(cwd, 'out')).filter((name) => name.endsWith('.tmp'))).toEqual([]);

  const longer = await guardband([...RESUME, '--events', `${EVENTS}`], { cwd });
  expect(longer).toMatchObject({ code: 0, stderr: expect.stringContaining('Resuming after 300,001 events') });
  expect(casesOf(readFileSync(join(cwd, 'out/result.json'), 'utf8'))).toBe(await expectedCases());
});

test.concurrent('a worker thread that dies is reported, and the checkpoint stays good', async () => {
  const cwd = longStudyFolder();
  const { finished } = startGuardband([...SAVING, '--threads', '2'], { cwd, env: { ...BRAKED, PUPPET_DIES: 'now' } });
  await until('a checkpoint', () => savedEvents(cwd));
  writeFileSync(join(cwd, 'now'), '');
  expect(await finished).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('A worker thread died'),
  });
  expect(casesOf((await guardband(RESUME, { cwd })).stdout)).toBe(await expectedCases());
});

describe('after Ctrl-C', () => {
  const stopped = longStudyFolder();
  let interrupted: Finished;

  beforeAll(async () => {
    const { child, finished } = startGuardband(SAVING, { cwd: stopped, env: { ...BRAKED, PUPPET_LOG: 'computing' } });
    await until('the first events', () => existsSync(join(stopped, 'computing')));
    child.kill('SIGINT');
    interrupted = await finished;
  });

  /** Tries something on a copy of the stopped run, which must fail and leave the checkpoint alone. */
  async function failure(
    args: string[],
    files: Record<string, string> = {},
    env?: Record<string, string>,
  ): Promise<Finished> {
    const cwd = longStudyFolder(files);
    cpSync(join(stopped, 'out'), join(cwd, 'out'), { recursive: true, force: false });
    const before = readFileSync(join(cwd, 'out/checkpoint.json'), 'utf8');
    const finished = await (env ? guardband(args, { cwd, env }) : guardbandHere(args, { cwd }));
    expect(readdirSync(join(cwd, 'out'))).toEqual(['checkpoint.json']);
    expect(readFileSync(join(cwd, 'out/checkpoint.json'), 'utf8')).toBe(before);
    return finished;
  }

  test('what is known is saved and printed as partial, and equals a shorter run', async () => {
    const { run } = JSON.parse(interrupted.stdout);
    expect(interrupted).toMatchObject({ code: 130, stderr: expect.stringContaining('--resume') });
    expect(run).toMatchObject({ partial: true, events: savedEvents(stopped) });
    expect(casesOf(interrupted.stdout)).toBe(await expectedCases(run.events));
    expect(readResult(join(stopped, 'out'))).toEqual(JSON.parse(interrupted.stdout));
  });

  const model = long.puppetPlugin()['plugin/model.js'];
  test.each([
    ['the workspace differs', RESUME, { 'study.yaml': long.WORKSPACE.replace('3 km', '4 km') }],
    ['the file mask.csv differs', RESUME, { 'mask.csv': long.MASK.replace('-35', '-36') }],
    ['the seed is 8, not 7', [...RESUME, '--seed', '8'], {}],
    ['--variant quiet', [...RESUME, '--variant', 'quiet'], {}],
    ['puppets is version 1.0.1, not 1.0.0', RESUME, long.puppetPlugin('1.0.1')],
    ['the code of the plugin puppets differs', RESUME, { 'plugin/model.js': model.replace('92', '93') }],
    ['more than the 10 asked for', [...RESUME, '--events', '10'], {}],
    ['An earlier run is saved here', SAVING, {}],
    ['format 2, from a newer Guardband', RESUME, { 'out/checkpoint.json': '{"format":2}' }],
    ['it is not complete JSON', RESUME, { 'out/checkpoint.json': '{"format":1,"sha' }],
  ])('the run is refused with "%s"', async (words, args, files) => {
    expect(await failure(args, files)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(words) });
  });

  test('a disk that fills in the middle of a file is reported', async () => {
    const fullDisk = `const fs = require('node:fs');
      const write = fs.writeFileSync;
      fs.writeFileSync = (file, content) => {
        write(file, content.slice(0, 100));
        if (content.length > 100) throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
      };`;
    const { code, stderr } = await failure(RESUME, { 'full.cjs': fullDisk }, { NODE_OPTIONS: '--require ./full.cjs' });
    expect(code).toBe(1);
    expect(stderr).toContain('Error: Cannot write out/checkpoint.json: the disk is full.');
  });
});
