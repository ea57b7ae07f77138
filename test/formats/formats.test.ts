// Files as a release stored them, a folder for each format version. They are never edited; save.js writes new ones.
// Nothing here may depend on today's package versions or random streams.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readResult } from '@guardband/core/node';
import { describe, expect, test } from 'vitest';
import { guardbandHere, guardbandJsonHere, tempFolder } from '../support/cli.js';

const RUN = ['run', 'study.yaml', '--plugin', 'plugin'];
const MERGE = ['merge', 'saved/shards', '--plugin', 'plugin'];

function copyOf(format: string): string {
  const cwd = tempFolder();
  cpSync(join(import.meta.dirname, format), cwd, { recursive: true });
  return cwd;
}

function edit(file: string, from: string | RegExp, to: string): void {
  const text = readFileSync(file, 'utf8');
  expect(text).toMatch(from);
  writeFileSync(file, text.replace(from, to));
}

describe('format 1', () => {
  const stored = JSON.parse(readFileSync(join(import.meta.dirname, '1/saved/finished/result.json'), 'utf8'));
  const { format, run, study, warnings, cases } = stored;

  test("the workspace runs, with the manifest's plugin, to its closed form", async () => {
    const events = 20_000;
    const today = await guardbandJsonHere([...RUN, '--events', `${events}`], { cwd: copyOf('1') });
    expect(today.cases).toHaveLength(4);
    for (const { variant, sweep, victims } of today.cases) {
      const wantedDbm = sweep['systems.link.transmitter.power'] - 32.44 - 20 * Math.log10(900);
      const couplingLossDb = 35 + 91.5 + 20 * Math.log10({ near: 1, far: 2 }[variant]);
      // The interferer's power is uniform from 20 to 40 dBm, and harms above the level that leaves a C/I of 10 dB.
      const expected = Math.max(0, (40 - (wantedDbm - 10 + couplingLossDb)) / 20);
      const error = Math.abs(victims.link.probability['C/I'].all.value - expected);
      expect(error).toBeLessThanOrEqual(4 * Math.sqrt((expected * (1 - expected)) / events));
    }
  });

  test.each([
    ['finished', stored],
    ['checkpoint', { format, run, study, warnings, cases }],
  ])('the folder "%s" opens whole and makes a report', async (name, result) => {
    const folder = join(copyOf('1'), 'saved', name);
    expect(readResult(folder)).toMatchObject(result);
    expect(await guardbandHere(['report', folder])).toMatchObject({ code: 0, stderr: '' });
    const html = readFileSync(join(folder, 'report.html'), 'utf8');
    const percent = 100 * stored.cases[0].victims.link.probability['C/I'].all.value;
    for (const words of ['A stored study', '<svg', 'offset (kHz)', percent.toFixed(1)]) {
      expect(html.includes(words), words).toBe(true);
    }
  });

  test('the shards merge to the stored result, whatever has become of the plugin since', async () => {
    const cwd = copyOf('1');
    edit(join(cwd, 'plugin/package.json'), '1.0.0', '2.0.0');
    edit(join(cwd, 'plugin/slope.js'), '10 * exponent', '11 * exponent');
    expect(await guardbandJsonHere(MERGE, { cwd })).toMatchObject({ run: { version: run.version }, study, cases });
    const resumed = await guardbandHere([...RUN, '--out', 'saved/checkpoint', '--resume'], { cwd });
    expect(resumed).toMatchObject({ code: 2, stderr: expect.stringContaining('is version 2.0.0, not 1.0.0') });
  });
});

test.each([
  ['study.yaml', RUN],
  ['plugin/guardband.json', RUN],
  ['saved/finished/result.json', ['report', 'saved/finished']],
  ['saved/checkpoint/checkpoint.json', [...RUN, '--out', 'saved/checkpoint', '--resume']],
  ['saved/checkpoint/checkpoint.json', ['report', 'saved/checkpoint']],
  ['saved/shards/shard-2-of-2.json', MERGE],
])('%s in a newer format is named as such by %j', async (file, args) => {
  const cwd = copyOf('1');
  edit(join(cwd, file), /(?<=format"?: ?)1/, '99');
  const { code, stderr } = await guardbandHere(args, { cwd });
  expect(code).toBe(2);
  expect(stderr).toMatch(/format 99, from a newer Guardband.*Upgrade Guardband/s);
});
