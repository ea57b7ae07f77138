import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { BIN, guardband, tempFolder } from './support/cli.js';
import { smallWorkspace } from './support/report.js';

const cwd = tempFolder({ "Ann's study.json": JSON.stringify(smallWorkspace()) });
const read = (...path: string[]) => readFileSync(join(cwd, ...path), 'utf8');

beforeAll(async () => {
  const flags = ['--events', '300', '--seed', '3', '--set', 'systems.radar.transmitter.power=2 W'];
  expect(await guardband(['run', "Ann's study.json", ...flags, '--out', 'first'], { cwd })).toMatchObject({ code: 0 });
});

test('result.json alone gives the same report and plots', async () => {
  const elsewhere = tempFolder({ 'saved.json': read('first', 'result.json') });
  expect(await guardband(['report', 'saved.json', '--out', join(cwd, 'second')], { cwd: elsewhere })).toMatchObject({
    code: 0,
    stderr: '',
  });
  const plots = readdirSync(join(cwd, 'first', 'plots')).map((name) => join('plots', name));
  expect(plots.length).toBeGreaterThan(5);
  for (const file of ['report.html', ...plots]) expect(read('second', file)).toBe(read('first', file));
});

test('an edited report is not replaced unasked', async () => {
  const edited = `${read('first', 'report.html')}<!-- edited -->`;
  writeFileSync(join(cwd, 'first', 'report.html'), edited);
  expect(await guardband(['report', 'first'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--overwrite'),
  });
  expect(read('first', 'report.html')).toBe(edited);
});

test.skipIf(process.platform === 'win32')('the command in the report gives the same cases', () => {
  const [, command] = /<pre id="command">(.*?)<\/pre>/.exec(read('first', 'report.html'))!;
  const script = `guardband() { "$NODE" "$BIN" "$@"; }; ${command.replace('--out again', '--json')}`;
  const again = execFileSync('sh', ['-c', script], {
    cwd,
    env: { ...process.env, NODE: process.execPath, BIN },
    stdio: 'pipe',
  });
  expect(JSON.parse(String(again)).cases).toEqual(JSON.parse(read('first', 'result.json')).cases);
});
