import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../errors.js';
import { readCsv } from '../files/csv.js';
import { parseQuantity } from '../units/quantity.js';
import { BASE, load, POWER } from './workspace.fixture.js';

const RUNS = Number(process.env.GUARDBAND_PROPERTY_RUNS ?? 200);

const WORKSPACE = `${BASE}    minimumCouplingLoss: { gaussian: { mean: 70 dB, sd: 3 dB, min: 60 dB } }
    frequency: { cdf: [[1 GHz, 0], [2 GHz, 1]] }
variants:
  a: &a { systems.base.receiver.blocking: { mode: attenuation, mask: { include: mask.yaml } } }
  b: { <<: *a, interference.0.placement.count: 2 }
sweep:
  ${POWER}: { from: 0 dBm, to: 10 dBm, step: 10 dB }
`;
const FILES = { 'mask.yaml': 'points: [[0 MHz, 0 dB], [1 MHz, 40 dB]]' };
const CSV = 'Sites;;\nname;x (m);power\n"North; high";1,5;1 W\nSouth;-2.000,5;30 dBm\n';
const COLUMNS = {
  name: { names: ['name'] },
  x: { names: ['x'], unit: 'km' },
  power: { names: ['power'], unit: 'dBm' },
};

const VALUES = [
  '',
  'null',
  'true',
  '[]',
  '{}',
  '[[]]',
  '[a: b]',
  '.nan',
  '-.inf',
  '1e999',
  '1e308',
  '1e-320',
  '0',
  '-1',
  '0 W',
  '1e308 km',
  '*a',
  '!!binary AA==',
  '!!set { a }',
  '!!omap [a: 1]',
  'toString',
  '__proto__',
  '{ include: study.yaml }',
];
const splinter = fc.oneof(
  fc.constantFrom(...VALUES, ...'\n\t\0"\',;:-?&*#[]{}|'),
  fc.string({ unit: 'binary', maxLength: 3 }),
);

/** The text with a few of its words or marks replaced. */
function damaged(text) {
  const parts = text.match(/\{[^{}]*\}|[\w.]+(?: [a-zA-Z]+)?|[^]/g);
  const finer = text.match(/[\w.]+|[^]/g);
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), splinter), { minLength: 1, maxLength: 2 });
  return fc.tuple(fc.constantFrom(parts, finer), edits, fc.boolean()).map(([tokens, changes, anywhere]) => {
    const places = [...tokens.keys()].filter((i) => anywhere || /\w/.test(tokens[i]));
    return changes.reduce((result, [at, token]) => result.with(places[at % places.length], token), tokens).join('');
  });
}

/** Every input gives finite numbers or an InputError, and the inputs are such that both happen. */
function expectResultOrRefusal(inputs, read) {
  const outcomes = new Set();
  const finite = (_, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`The result holds ${value}.`);
    return value;
  };
  const property = fc.property(inputs, (input) => {
    try {
      expect(JSON.stringify(read(input), finite)).toBeDefined();
      outcomes.add('read');
    } catch (error) {
      if (!(error instanceof InputError) || error.problems.length === 0) throw error;
      outcomes.add('refused');
    }
  });
  fc.assert(property, { seed: 8, numRuns: RUNS });
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
}

test('a damaged workspace is read or refused', () => {
  expectResultOrRefusal(damaged(WORKSPACE), (text) => load(text, {}, FILES).cases);
});

test('any value at any path is read or refused', () => {
  const pathsOf = (value, path) => [
    path,
    ...(typeof value === 'object'
      ? Object.entries(value).flatMap(([key, inner]) => pathsOf(inner, key === 'parameters' ? path : `${path}.${key}`))
      : []),
  ];
  const paths = Object.entries(load(WORKSPACE, {}, FILES).cases[0].scenario).flatMap(([key, value]) =>
    pathsOf(value, key),
  );
  const settings = fc.tuple(fc.constantFrom(...paths), fc.constantFrom(...VALUES));
  expectResultOrRefusal(settings, ([path, value]) => load(WORKSPACE, { set: [`${path}=${value}`] }, FILES).cases);
});

test('a damaged quantity is read or refused', () => {
  const units = fc.constantFrom('', 'W', 'dBm', 'dBW', 'km', 'mm', 'rad', 'deg', 'K', '°C', '%');
  const written = fc.oneof(
    damaged('-12.5e3 km'),
    fc.tuple(fc.double(), units).map((parts) => parts.join(' ')),
  );
  expectResultOrRefusal(fc.tuple(written, units), ([text, unit]) => parseQuantity(text, unit));
});

test('a damaged CSV file is read or refused', () => {
  const bytes = fc.oneof(
    damaged(CSV).map((text) => Buffer.from(text)),
    fc.uint8Array(),
  );
  expectResultOrRefusal(bytes, (content) => readCsv({ name: 'sites.csv', bytes: content }, COLUMNS));
});
