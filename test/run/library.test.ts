import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openStudy, runStudy } from '@guardband/cli';
import { expect, test } from 'vitest';
import { FOUNDING_STUDY, ROOT } from '../support/cli.js';

const open = (events: number) =>
  openStudy(FOUNDING_STUDY, { events, variant: 'omni', set: ['systems.tetra.transmitter.power=30 dBm'] });

test('a program runs a study and follows its progress to the end', async () => {
  const seen: number[] = [];
  const { run, cases } = await runStudy(await open(10_000), { onProgress: ({ events }) => seen.push(events) });
  expect(run).toMatchObject({ events: 10_000, partial: false });
  expect(cases.map(({ victims }) => victims.fm.events)).toEqual([10_000]);
  expect(seen.length).toBeGreaterThan(1);
  expect(seen).toEqual([...new Set(seen)].sort((a, b) => a - b));
  expect(seen.at(-1)).toBe(10_000);
});

test('a signal stops it with a partial result, which is that of a shorter run', async () => {
  const controller = new AbortController();
  const { run, cases } = await runStudy(await open(1e12), {
    signal: controller.signal,
    onProgress: ({ events }) => events > 1000 && controller.abort(),
  });
  expect(run.partial).toBe(true);
  expect(cases).toEqual((await runStudy(await open(run.events))).cases);
});

test('a signal that aborts before any event is in gives its reason', async () => {
  const reason = new Error('No time.');
  await expect(runStudy(await open(1e12), { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
});

test("the manual's program prints a probability for each power", () => {
  const [, program] = /```ts\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/library.md'), 'utf8'))!;
  const input = program!.replace("'guardband'", "'./packages/cli/dist/index.js'");
  const printed = execFileSync(process.execPath, ['--input-type=module'], { input, cwd: ROOT, stdio: 'pipe' });
  expect(String(printed).match(/value: [\d.]+,/g)).toHaveLength(17);
});
