import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readResult } from '@guardband/core/node';
import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  BIN,
  FOUNDING_STUDY,
  guardband,
  guardbandHere,
  guardbandJsonHere,
  ROOT,
  startGuardband,
  tempFolder,
  type Finished,
} from '../support/cli.js';
import { BRAKED, casesOf, expectedCases, longStudyFolder, MASK, RUN, WORKSPACE } from '../support/long-study.js';
import { says } from '../support/until.js';

test('the founding study prints a row a power and a column an antenna, with the figures of its JSON', async () => {
  const run = ['run', FOUNDING_STUDY, '--events', '2000'];
  const [{ stdout }, { cases }] = [await guardbandHere(run), await guardbandJsonHere(run)];
  const [heading, , ...rows] = stdout.split('\n\n')[2]!.split('\n');
  expect(heading!.trim().split(/ +/)).toEqual(['power', 'omni', 'three-sector', 'switched-beam']);
  expect(rows).toHaveLength(17);
  rows.forEach((row, point) => {
    const [power, ...printed] = row.match(/[\d.]+/g)!.map(Number);
    const estimates = [0, 1, 2].map((variant) => cases[17 * variant + point].victims.fm.probability['C/I'].all);
    expect(power).toBe(10 * point);
    expect(printed).toEqual(
      estimates.flatMap(({ value, interval }) => [value, ...interval]).map((share) => +(100 * share).toFixed(1)),
    );
  });
});

describe('--out and --export-events', () => {
  const cwd = longStudyFolder({ 'study.yaml': WORKSPACE.replace('quiet:', '"=1+1, \\"é\\"":') });
  const run = [...RUN, '--events', '20000', '--out', 'out', '--export-events', 'events.csv'];
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
  const table = (name: string) => parse<any>(read(name), { columns: true, bom: true });
  let finished: Finished;

  beforeAll(async () => void (finished = await guardbandHere(run, { cwd })));

  test('the run ends by saying where the report is', () => {
    expect(finished.code, finished.stderr).toBe(0);
    expect(finished.stderr.trim().split('\n').at(-1)).toContain(join('out', 'report.html'));
    expect(read('out/report.html')).toContain('<svg');
  });

  test('the CSV holds the figures of the result, and a name never becomes a formula', () => {
    const rows = table('out/probabilities.csv').filter(({ mechanism }) => mechanism === 'all');
    expect(rows.map(({ variant }) => variant)).toEqual(['plain', `'=1+1, "é"`]);
    expect(rows.map((row) => ({ value: +row.probability, interval: [+row.low, +row.high] }))).toEqual(
      readResult(join(cwd, 'out')).cases.map(({ victims }) => victims.link.probability['C/I'].all),
    );
  });

  test('the exported events are those that the run counted', () => {
    const { probability, signals } = readResult(join(cwd, 'out')).cases[0].victims.link;
    const events = table('events.csv').filter(({ variant }) => variant === 'plain');
    expect(events.map(({ event }) => +event)).toEqual([...Array(20_000).keys()]);
    const eligible = events.filter((row) => row['dRSS (dBm)'] > -100);
    const harmed = eligible.filter((row) => row['dRSS (dBm)'] - row['unwanted from other (dBm)'] < 10);
    expect(events.filter((row) => row['harmed by C/I'] === '1')).toEqual(harmed);
    expect(harmed.length / eligible.length).toBe(probability['C/I'].all.value);
    expect(events.reduce((sum, row) => sum + +row['dRSS (dBm)'], 0) / 20_000).toBeCloseTo(signals.dRSS.mean, 5);
  });

  test('an earlier result is replaced only with --overwrite', async () => {
    const before = read('out/result.json');
    const again = await guardbandHere([...run, '--seed', '8'], { cwd });
    expect(again).toMatchObject({ code: 2, stderr: expect.stringContaining('--overwrite') });
    expect(read('out/result.json')).toBe(before);
    expect((await guardbandHere([...run, '--seed', '8', '--overwrite'], { cwd })).code).toBe(0);
    expect(readResult(join(cwd, 'out')).study.seed).toBe(8);
  });
});

test('--resume does not replace a result that has no checkpoint', async () => {
  const cwd = longStudyFolder({ 'out/result.json': 'precious' });
  expect((await guardbandHere([...RUN, '--out', 'out', '--resume'], { cwd })).code).toBe(2);
  expect(readFileSync(join(cwd, 'out/result.json'), 'utf8')).toBe('precious');
});

test('a folder that cannot be written is reported before any event is computed', async () => {
  const cwd = longStudyFolder();
  const { code, stderr } = await guardband([...RUN, '--out', 'mask.csv/out'], {
    cwd,
    env: { PUPPET_LOG: 'computing' },
  });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^Error: Cannot write mask.csv.*a file stands where a folder is needed.\n$/);
  expect(existsSync(join(cwd, 'computing'))).toBe(false);
});

test.each([
  [['run', 'nowhere.yaml'], 'nowhere.yaml'],
  [['validate', 'typo.yaml', '--plugin', 'plugin'], /typo.yaml:12.*bandwith.*bandwidth/s],
  [[...RUN, '--events', '0'], '--events'],
  [[...RUN, '--precision', '5'], 'such as 5%'],
  [[...RUN, '--resume'], '--resume needs --out'],
  [[...RUN, '--shard', '0/4', '--out', 'out'], 'counted from 1'],
  [[...RUN, '--out', 'out', '--export-events', 'out/signals.csv'], 'another file'],
  [['merge', '.'], 'no shard in this folder'],
  [['rnu'], 'no command "rnu"'],
  [['worker', '--cluster', 'host:6379'], 'redis://[USER:PASSWORD@]HOST'],
])('%j is bad input', async (args, words) => {
  const cwd = longStudyFolder({ 'typo.yaml': WORKSPACE.replace('bandwidth:', 'bandwith:') });
  const { code, stdout, stderr } = await guardbandHere(args, { cwd });
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(words);
  expect(stderr).not.toMatch(/\n +at /);
});

test.each([['worker'], ['wroker'], ['run'], RUN])(
  'an address in the wrong place is not quoted: %s',
  async (...args) => {
    const { code, stderr } = await guardbandHere([...args, 'redis://me:sesame@127.0.0.1:1']);
    expect(code).toBe(2);
    expect(stderr).not.toContain('sesame');
  },
);

test('a terminal shows the progress with the time left, and it is gone before the result', async () => {
  const cwd = longStudyFolder({
    'terminal.cjs': 'Object.assign(process.stderr, { isTTY: true, getWindowSize: () => [80, 24] });',
  });
  const env = { ...BRAKED, TERM: 'xterm', NODE_OPTIONS: '--require ./terminal.cjs' };
  const started = startGuardband([...RUN, '--threads', '1'], { cwd, env });
  await says(started, /\d+% of 500,001 events, \d.* left/);
  rmSync(join(cwd, 'brake'));
  const { code, stdout, stderr } = await started.finished;
  expect([code, stderr.slice(-4)]).toEqual([0, '\r\u001b[K']);
  expect(stdout).toMatch(/^A long study\n/);
});

test.each([
  ['binary', Uint8Array.from({ length: 20_000 }, (_, i) => i ** 2), undefined],
  ['small 16-bit numbers, which look like UTF-16', new Uint8Array(Int16Array.of(13, 10, 7, 300).buffer), undefined],
  ['Windows-1252 text', Buffer.from('caf\xe9\r\n', 'latin1'), 'café\n'],
])("a plugin's data file is recorded without loss: %s", async (_, bytes, text) => {
  const cwd = longStudyFolder({ 'study.yaml': WORKSPACE.replace('puppet', 'puppet, file: data.bin') });
  writeFileSync(join(cwd, 'data.bin'), bytes);
  const { study } = await guardbandJsonHere([...RUN, '--events', '10'], { cwd });
  expect(study.base64).toEqual({ 'data.bin': Buffer.from(bytes).toString('base64') });
  expect([study.files['data.bin'], study.files['mask.csv']]).toEqual([text, MASK]);
});

test('validate plans the study and computes nothing', async () => {
  const cwd = longStudyFolder();
  const finished = await guardband(['validate', ...RUN.slice(1)], { cwd, env: { PUPPET_LOG: 'computing' } });
  expect(finished).toEqual({ code: 0, stdout: 'study.yaml is valid: 2 cases of 500,001 events.\n', stderr: '' });
  expect(existsSync(join(cwd, 'computing'))).toBe(false);
});

test('the Slurm example gives the bytes of one thread, with a stand-in for sbatch that runs each task', async () => {
  const cwd = longStudyFolder();
  const sbatch = `last=1
    while [ "$1" != /dev/stdin ]; do case $1 in --array=1-*) last=\${1#*=1-};; esac; shift; done
    shift; cat > job.sh
    for i in $(seq $last); do SLURM_ARRAY_TASK_ID=$i SLURM_CPUS_PER_TASK=1 sh job.sh "$@" >&2 || exit; done
    echo 42`;
  const scripts = { sbatch, guardband: `exec "${process.execPath}" "${BIN}" "$@" --plugin plugin` };
  const bin = tempFolder();
  for (const [name, text] of Object.entries(scripts))
    writeFileSync(join(bin, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  const args = [join(ROOT, 'examples/slurm.sh'), 'study.yaml', 'my results', '2', '--events', '1000'];
  execFileSync('sh', args, { cwd, env: { ...process.env, PATH: `${bin}:${process.env.PATH}` }, stdio: 'pipe' });
  expect(casesOf(readFileSync(join(cwd, 'my results/result.json'), 'utf8'))).toBe(await expectedCases(1000));
});
