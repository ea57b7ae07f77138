import { join } from 'node:path';
import { openStudy } from '@guardband/cli';
import { createPlan, explain } from '@guardband/core';
import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FOUNDING_STUDY, guardband, guardbandJson, ROOT, tempFolder } from '../support/cli.js';
import { dB, expectWithin, lin } from '../support/study.js';

function expectSame(actual, expected) {
  if (actual !== expected) expectWithin(actual, expected, 1e-6);
}

test.each(['three-systems', 'imt-earth-station', 'imt-adjacent-networks'])(
  'the budgets of %s add up to the signals',
  async (name) => {
    const plan = await createPlan(await openStudy(join(ROOT, 'examples', `${name}.yaml`)));
    for (const { name: victim } of plan.victims[0]) {
      const { wanted, interferers, signals } = explain(plan, { event: 7, victim });
      const transmitters = interferers.flatMap((one) => one.transmitters);
      const budgets = [wanted, ...transmitters.flatMap(({ unwanted, blocking }) => [unwanted, blocking])].filter(
        Boolean,
      );
      for (const { terms, totalDbm } of budgets)
        expectSame(
          terms.reduce((sum, { value }) => sum + value, 0),
          totalDbm,
        );
      expect(wanted?.totalDbm).toBe(signals.dRSS?.value);
      for (const mechanism of ['unwanted', 'blocking'].filter((one) => `iRSS.${one}` in signals)) {
        expectSame(
          dB(transmitters.reduce((sum, one) => sum + lin(one[mechanism].totalDbm), 0)),
          signals[`iRSS.${mechanism}`].value,
        );
      }
    }
  },
);

test('--worst and --event show the events that the run counted', async () => {
  const cwd = tempFolder();
  const study = [
    FOUNDING_STUDY,
    '--variant',
    'switched-beam',
    '--set',
    'systems.tetra.transmitter.power=30 dBm',
    '--events',
    '700',
  ];
  await guardbandJson(['run', ...study, '--export-events', 'events.csv'], { cwd });
  const rows: any[] = parse(readFileSync(join(cwd, 'events.csv')), { columns: true, bom: true, cast: true });
  const worst = rows.filter((row) => row.eligible).sort((a, b) => a['C/I (dB)'] - b['C/I (dB)'])[0];

  const [explained] = (await guardbandJson(['explain', ...study, '--worst'])).victims;
  expect(explained.event).toBe(worst.event);
  expectWithin(explained.signals['C/I'].value, worst['C/I (dB)'], 1e-6);

  const { stdout } = await guardband(['explain', ...study, '--event', '513']);
  expect(stdout).toMatch(new RegExp(`= dRSS +dBm +${rows[513]['dRSS (dBm)'].toFixed(2)}`));
  expect(stdout).toContain('From tetra: 9 transmitters');
  expect(await guardband(['explain', ...study, '--event', '700'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('0 to 699'),
  });
});
