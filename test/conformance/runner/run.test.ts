import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../support/cli.js';
import { allSuites, runConformance } from './run.js';

process.stderr.write(
  'The full set of reference rows was not run. "npm run conformance" runs it, from the folder in GUARDBAND_REFERENCE.\n',
);

const BLANK_PAGE = 'Before\n\n<!-- conformance: -->\n<!-- end of conformance -->\n\nAfter\n';

const freeSpace = {
  file: 'free/loss.csv',
  uses: ['free/notes'],
  model: 'free-space',
  edition: 'P.525',
  source: 'Closed form',
  check: (row) => ({
    propagation: { model: 'free-space' },
    input: { frequencyMHz: row.number('f_MHz'), distanceKm: 1, txHeightM: 1, rxHeightM: 1 },
    expected: row.text('loss_dB') === 'invalid' ? 'invalid' : row.number('loss_dB'),
    tolerance: 0.01,
  }),
};

function setUp(rows, more = {}, suites = [freeSpace]) {
  const folder = tempFolder({ 'free/loss.csv': `f_MHz,loss_dB\n${rows}\n`, 'page.md': BLANK_PAGE, ...more });
  return { folder, page: join(folder, 'page.md'), suites };
}

const failures = async (...args) => (await runConformance({ ...setUp(...args), write: true })).failures;

test('prints the rows and the worst error of each file, and names the files that are absent', async () => {
  const suites = [freeSpace, { ...freeSpace, file: 'other.csv' }];
  const options = setUp('1000,92.448\n100,72.441\n10,invalid', { 'free/notes/a.csv': '' }, suites);
  const { lines, failures } = await runConformance({ ...options, write: true });
  expect(failures).toEqual([]);
  expect(lines.join('\n')).toMatch(/free\/loss.csv +free-space +3 +0.0080 dB +0.01 dB +pass/);
  expect(lines).toContain('Not in the folder, and so not run: other.csv.');
});

test('a row outside its tolerance fails in both forms, by line', async () => {
  expect(await failures('1000,92.44\n1000,92.451')).toEqual([
    expect.stringMatching(/^free\/loss.csv:3: simple form: .* off by 0.0110 dB/),
    expect.stringMatching(/^free\/loss.csv:3: column form: /),
  ]);
});

test.each([
  ['an invalid row that is accepted', '1000,invalid', /:2: .*should be refused/],
  ['a good row that is refused', '10,52.44', /:2: simple form: /],
  ['an empty cell', ',92.44', /:2: f_MHz is "", which is not a number/],
  ['a ragged file', '1000,92.44,1', /^free\/loss.csv: .*line 2/],
])('fails on %s', async (_, rows, message) => {
  expect((await failures(rows))[0]).toMatch(message);
});

test('errors in per cent are relative, and NaN never passes', async () => {
  const check = (row) => ({ actual: Number(row.text('f_MHz')), expected: row.number('loss_dB'), tolerance: 1 });
  const found = await failures('1005,1000\n0.0102,0.01\nNaN,1', {}, [{ ...freeSpace, unit: '%', check }]);
  expect(found).toEqual([expect.stringMatching(/:3: .*2.00 %/), expect.stringMatching(/:4: Gave NaN/)]);
});

test('fails on a file that no suite covers, and on a folder with no rows', async () => {
  expect(await failures('1000,92.44', { 'new/gain.csv': 'a\n1' })).toEqual([
    'new/gain.csv: No suite covers this file.',
  ]);
  expect((await failures('')).at(-1)).toMatch(/holds no reference rows/);
  expect((await runConformance({ folder: tempFolder() })).failures[0]).toMatch(/holds no reference rows/);
  expect((await runConformance({ folder: join(tempFolder(), 'gone') })).failures[0]).toMatch(/is not a folder/);
  expect((await runConformance({})).failures[0]).toMatch(/Set GUARDBAND_REFERENCE/);
});

test('a stale page fails until it is rewritten, and other reference files leave it alone', async () => {
  const options = setUp('1000,92.448');
  const stale = [expect.stringContaining('is stale')];
  expect((await runConformance(options)).failures).toEqual(stale);
  await runConformance({ ...options, write: true });
  const page = readFileSync(options.page, 'utf8');
  expect(page).toMatch(/^Before\n[^]*\| 1 +\| 0.0080 dB [^]*\nAfter\n$/);
  expect((await runConformance(options)).failures).toEqual([]);

  writeFileSync(options.page, page.replace('0.0080', '0.0001'));
  expect((await runConformance(options)).failures).toEqual(stale);
  const other = await runConformance({ ...setUp('100,72.44'), page: options.page });
  expect([other.failures, other.lines.at(-1)]).toEqual([[], expect.stringContaining('other reference files')]);
});

test('the validation page lists every suite', async () => {
  const page = readFileSync(join(import.meta.dirname, '../../../docs/validation.md'), 'utf8');
  const suites = await allSuites();
  expect(suites.length).toBeGreaterThan(0);
  expect(suites.map(({ file }) => file).filter((file) => !page.includes(`\`${file}\``))).toEqual([]);
});
