import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { openStudy } from '@guardband/cli';
import { runStudy } from '@guardband/core/node';
import { expect, test } from 'vitest';
import { ROOT } from './support/cli.js';

const EXAMPLES = readdirSync(join(ROOT, 'examples')).filter((name) => name.endsWith('.yaml'));

test.each(EXAMPLES)('%s runs without a warning, and has a figure for every victim', async (name) => {
  const { cases, warnings } = await runStudy(await openStudy(join(ROOT, 'examples', name), { events: 64 }), {
    threads: 1,
  });
  expect(warnings).toEqual([]);
  for (const victim of cases.flatMap(({ victims }) => Object.values(victims))) {
    const figures = [
      ...Object.values(victim.probability).map(({ all }) => all),
      ...Object.values(victim.estimates ?? {}),
    ];
    expect(figures[0]?.value).toBeGreaterThanOrEqual(0);
    expect(victim.signals['iRSS.all'].mean).toBeTypeOf('number');
  }
});
