import { standardRegistry } from '@guardband/cli';
import { createPlan, GuardbandError, InputError, loadStudy } from '@guardband/core';
import { importSeamcat } from '@guardband/seamcat';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  environment,
  generic,
  interferer,
  law,
  link,
  network,
  points,
  results,
  scenario,
  tag,
  zipped,
} from './support/seamcat.js';

const registry = standardRegistry();
const read = (bytes: Uint8Array) => importSeamcat(bytes, { file: 'a.swr', registry });

const stair = law(
  7,
  {},
  tag(
    'user-defined-stair',
    {},
    points([
      [1, 0.5],
      [2, 1],
    ]),
  ),
);
const own = {
  x: stair,
  y: law(4, { min: 1, 'std-dev': 2 }),
  azimuth: law(8, { min: 0, max: 90, step: 10 }),
  settings: { useCorrelatedDistance: false },
};
const where =
  environment(2, { prop: 0.5 }) + environment(law(3, { mean: 9, 'std-dev': 2 }), { prop: 0.5, environment: 0 });
const XML = scenario({
  v: generic('v', { name: 'Récepteur', link: own, rx: { where } }),
  i: interferer() + network('n'),
  links: [
    link({ item: { simulationRadius: 2, extendRadius: true }, protection: 1 }),
    link({ mode: 'Uniform' }),
    link({ from: 'n' }),
  ],
});
const RESULTS = results({ dRSS: [-50, -52] }, { 'C / I [unwanted]': 50 });
const CLEAN = read(zipped(XML, { 'results.xml': RESULTS }));

/** What the work gives, unless it ends in an error of this kind. */
async function unlessRefused<T>(work: () => T | Promise<T>, Kind: any = InputError): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Kind)) throw error;
    expect(error.message).not.toMatch(/undefined|\[object/);
    return undefined;
  }
}

function finite(key: string, value: unknown): unknown {
  if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
  return value;
}

describe('damaged input ends in a result or a typed error', () => {
  const VALUES = [
    '',
    '0',
    '-1',
    '1',
    '2',
    '0.5',
    '7',
    '1e19',
    '-1e308',
    '1e-320',
    '1.7976931348623157E308',
    'NaN',
    'Infinity',
    'true',
    '1,5',
    'v',
    '__proto__',
  ];
  const PIECES = [/(?<==")[^"]*(?=")/g, / [\w-]+="[^"]*"/g, /<(\w+)[^<>]*>(?:<(\w+)[^<>]*><\/\2>)*<\/\1>/g, /[<>"/]/g];
  const edit = fc.tuple(
    fc.constantFrom(0, 0, 0, 0, 0, 1, 2, 2, 3),
    fc.noBias(fc.nat(9999)),
    fc.constantFrom(...VALUES),
    fc.boolean(),
  );

  /** Changes a value, or drops or repeats an attribute, an element or a mark. */
  function damaged(xml: string, [kind, position, value, repeat]: [number, number, string, boolean]): string {
    const matches = [...xml.matchAll(PIECES[kind])];
    const { index, 0: piece } = matches[position % matches.length];
    return xml.slice(0, index) + (kind === 0 ? value : repeat ? piece + piece : '') + xml.slice(index + piece.length);
  }

  test('in the scenario, through to a run', async () => {
    const seen = { refused: 0, imported: 0, run: 0 };
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 2 }), async (edits) => {
      const done = await unlessRefused(() => read(zipped(edits.reduce(damaged, XML))));
      seen[done ? 'imported' : 'refused']++;
      if (!done) return;
      expect(done.workspace).not.toMatch(/(NaN|Infinity) \w|\.nan|\.inf|undefined/);
      if (seen.imported % 4 > 0) return;
      const cases = await unlessRefused(async () => {
        const plan = await createPlan(
          loadStudy({ workspace: 'a.yaml', read: () => strToU8(done.workspace), registry }),
        );
        return plan.read(plan.simulate(0, 1)).cases;
      }, GuardbandError);
      if (!cases) return;
      expect(JSON.stringify(cases, finite)).toContain('iRSS');
      seen.run++;
    });
    await fc.assert(property, { seed: 6, numRuns: 300 });
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(10);
  });

  test('in the results, which never stop the import', () => {
    const property = fc.property(edit, (change) => {
      const { results: stored, notes } = read(zipped(scenario(), { 'results.xml': damaged(RESULTS, change) }));
      expect(notes).toHaveLength(stored ? 0 : 1);
      JSON.stringify(stored, finite);
    });
    fc.assert(property, { seed: 6, numRuns: 60 });
  });

  test.each([0, 6] as const)('in an archive of level %i, which never gives other numbers', async (level) => {
    const bytes = zipSync({ 'scenario.xml': strToU8(XML) }, { level, mtime: '2024-01-01T12:00:00' });
    const position = fc.oneof(
      fc.noBias(fc.nat(bytes.length - 1)),
      fc.integer({ min: bytes.length - 80, max: bytes.length - 1 }),
    );
    const property = fc.asyncProperty(
      position,
      fc.integer({ min: 1, max: 255 }),
      fc.boolean(),
      async (at, flip, cut) => {
        const done = await unlessRefused(() => read(cut ? bytes.slice(0, at) : bytes.with(at, bytes[at] ^ flip)));
        if (done) expect(done.workspace).toBe(CLEAN.workspace);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 150 });
  });
});

test.each([
  ['indented, with CRLF', zipped(XML.replaceAll('><', '>\r\n  <'))],
  ['with a byte-order mark', zipped(`\ufeff${XML}`)],
  ['in UTF-16', zipped(Buffer.from(`\ufeff${XML}`, 'utf16le'))],
  ['in Windows-1252', zipped(Buffer.from(XML, 'latin1'))],
  ['beside other entries', zipped(XML, { '../plugin.jar': 'code' })],
  ['taken out of its archive', strToU8(XML)],
])('a scenario %s gives the same workspace', (_name, bytes) => {
  expect(read(bytes).workspace).toBe(CLEAN.workspace);
});

/** The archive with another unpacked size in its directory. */
function stating(sizeBytes: number): Uint8Array {
  const bytes = Buffer.from(zipped(XML));
  bytes.writeUInt32LE(sizeBytes, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  [
    'another version',
    zipped(scenario({ settings: { workspace_format_version: 43, seamcat_version: 'SEAMCAT 5.1.1' } })),
    /version "43", from "SEAMCAT 5.1.1"/,
  ],
  ['an entity', zipped(XML.replace('\n', '<!DOCTYPE Workspace [<!ENTITY a "b">]>')), /declares a document type/],
  ['deep nesting', zipped(scenario({ more: '<a>'.repeat(5000) + '</a>'.repeat(5000) })), /limit of 64 levels/],
  ['a large entry', zipSync({ 'scenario.xml': new Uint8Array(2 ** 25 + 1) }, { level: 0 }), /more than 32 MiB/],
  ['an entry that is larger than it says', stating(100), /damaged/],
  ['a decimal comma', zipped(XML.replaceAll('"-110"', '"-110,5"')), /system récepteur: .*noiseFloor is "-110,5"/],
  ['another archive', zipSync({ 'sheet.xml': strToU8('<a/>') }), /holds no scenario.xml/],
  ['other XML', strToU8('<html/>'), /not a SEAMCAT workspace/],
  ['an empty file', new Uint8Array(), /it is empty/],
])('%s is refused by name', (_name, bytes, message) => {
  expect(() => read(bytes)).toThrow(InputError);
  expect(() => read(bytes)).toThrow(message);
});
