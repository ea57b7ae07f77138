import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { openStudy, runStudy, solve } from '@guardband/cli';
import { describe, expect, test } from 'vitest';
import { folderWithExamples, FOUNDING_STUDY, ROOT } from '../support/cli.js';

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

describe("the manual's programs", () => {
  const blocks = readFileSync(join(ROOT, 'docs/library.md'), 'utf8').matchAll(/```ts\n([^]*?)```/g);
  const [running, solving] = [...blocks].map(([, program]) => program);
  const cwd = folderWithExamples();

  function printed(program: string): string {
    const built = (name: string) => pathToFileURL(join(ROOT, 'packages', name, 'dist/index.js')).href;
    const input = program.replace(/'guardband(?:\/(\w+))?'/g, (_, name = 'cli') => `'${built(name)}'`);
    return String(execFileSync(process.execPath, ['--input-type=module'], { input, cwd, stdio: 'pipe' }));
  }

  test('print a probability for each power', () => {
    expect(printed(running).match(/value: [\d.]+,/g)).toHaveLength(17);
  });

  test('solve, and write a report', () => {
    expect(printed(solving)).toMatch(/^2\d\.\d+ dBm/);
    expect(readFileSync(join(cwd, 'report.html'), 'utf8')).toContain('TETRA mobiles');
  });
});

test('changes that are not a list of texts are refused', async () => {
  await expect(openStudy(FOUNDING_STUDY, { set: { events: 5 } as any })).rejects.toThrow(/list of texts/);
});

test('solve warns when the events are too few for the target', async () => {
  const question = { path: 'systems.tetra.transmitter.power', from: '-40 dBm', to: '60 dBm' };
  const study = await openStudy(FOUNDING_STUDY, { events: 2000, variant: 'omni' });
  const codes = async (target: number) =>
    (await solve(study, { ...question, target })).warnings.map(({ code }) => code);
  expect(await codes(0.001)).toContain('too-few-events');
  expect(await codes(0.05)).not.toContain('too-few-events');
});
