import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { Registry } from '../registry/registry.js';
import { checkModel } from './check-model.js';
import { entry, refusal, registry } from './workspace.fixture.js';

const random = (unit, rest = {}) => ({ type: 'number', unit, random: true, ...rest });
const own = new Registry([
  ...registry.models,
  entry('antenna', 'any', {
    power: random('dBm'),
    height: random('m', { minimum: 0, maximum: 100 }),
    tilt: random('deg'),
    heat: random('K'),
    count: { type: 'integer', random: true },
    inner: { kind: 'antenna' },
    size: { anyOf: [{ type: 'number', unit: 'm' }, { enum: ['auto'] }] },
  }),
  entry(
    'antenna',
    'either',
    { a: { type: 'number' }, b: { type: 'number' } },
    { oneOf: [{ required: ['a'] }, { required: ['b'] }] },
  ),
]);
const check = (text) => checkModel(own, 'antenna', { model: 'any', ...parse(text) });

describe('a distribution', () => {
  test.each([
    ['height: { uniform: [0 m, 0.1 km] }', { uniform: [0, 100] }],
    ['height: { discrete: { from: 0 m, to: 1 m, step: 10 cm } }', { discrete: { from: 0, to: 1, step: 0.1 } }],
    ['power: { choice: [1 W, 0 dBm] }', { choice: [30, 0] }],
    ['power: { gaussian: { mean: 0 dBW, sd: 3 dB } }', { gaussian: { mean: 30, sd: 3 } }],
    ['power: { gaussian: { mean: 0 dBW, sd: 3 dBW } }', { gaussian: { mean: 30, sd: 3 } }],
    ['heat: { gaussian: { mean: 0 °C, sd: 2 °C } }', { gaussian: { mean: 273.15, sd: 2 } }],
    ['height: { gaussian: { mean: 5 m, sd: 3 m, min: 1 m } }', { gaussian: { mean: 5, sd: 3, min: 1 } }],
    ['height: { gaussian: { mean: 5 m, sd: 0 m } }', 5],
    ['height: { rayleigh: { min: 1 m, sd: 2 m } }', { rayleigh: { min: 1, sd: 2 } }],
    ['height: { logNormal: { median: 5 m, sigma: 1, max: 50 m } }', { logNormal: { median: 5, sigma: 1, max: 50 } }],
    ['height: { polarDistance: 20 m }', { polarDistance: 20 }],
    ['tilt: { polarAngle: 30° }', { polarAngle: 30 }],
    ['height: { cdf: [[1 m, 0], [2 m, 1]] }', parse('cdf: [[1, 0], [2, 1]]')],
    ['count: { stair: [[1, 0.5], [2, 1]] }', parse('stair: [[1, 0.5], [2, 1]]')],
  ])('%s is read', (text, law) => {
    const { choice, warnings } = check(text);
    expect([Object.values(choice.parameters), warnings]).toEqual([[law], []]);
  });

  test.each([
    ['height: { uniform: [2 m, 1 m] }', /lower end/],
    ['height: { uniform: [1 m, 1 km] }', /up to or past 100 m/],
    ['height: { gausian: { mean: 5 m, sd: 1 m } }', /Did you mean "gaussian"/],
    ['height: { gaussian: { mean: 5 m, sd: 3 m } }', /Truncate it with a "min"/],
    ['height: { gaussian: { mean: 5 m, sd: 1 m, min: 50 m } }', /next to nothing/],
    ['height: { logNormal: { median: 5 m, sigma: 1 } }', /Truncate it with a "max"/],
    ['height: { discrete: { from: 0 m, to: 1 m, step: 0 m } }', /above 0 m/],
    ['height: { cdf: [[1 m, 0.1], [2 m, 1]] }', /must be 0/],
    ['height: { cdf: [[1 m, 0], [2 m, 0.6], [3 m, 0.5], [4 m, 1]] }', /point 3 falls/],
    ['height: { stair: [[1 m, 0.5], [2 m, 0.5]] }', /must be 1/],
    ['height: { choice: [1 m], uniform: [1 m, 2 m] }', /one key/],
    ['height: [1 m, 2 m]', /uniform/],
    ['power: { gaussian: { mean: 30 dBm, sd: 1 W } }', /dB/],
    ['count: { uniform: [1, 5] }', /whole numbers/],
  ])('%s is refused', (text, message) => {
    expect(refusal(() => check(text))).toMatch(message);
  });

  test('in watts that is drawn in dBm gets a warning', () => {
    expect(check('power: { uniform: [1 W, 10 W] }').warnings).toMatchObject([{ code: 'distribution-in-decibels' }]);
  });
});

test('a nested model is checked and listed', () => {
  const { choice, models } = check('inner: { model: flat }');
  expect(choice.parameters.inner).toMatchObject({ path: 'antenna.inner', parameters: { gain: 0 } });
  expect(models.map(({ manifest }) => manifest.id)).toEqual(['any', 'flat']);
});

test('propagation is always a list, with each range on its choice', () => {
  expect(checkModel(own, 'propagation', { model: 'slope' }).choice).toHaveLength(1);
  const { choice } = checkModel(own, 'propagation', parse('[{ model: slope, range: [0 m, 500 m] }, { model: slope }]'));
  expect(choice).toMatchObject([{ range: [0, 0.5], path: 'propagation.0' }, { path: 'propagation.1' }]);
});

test("a manifest's alternatives and rules across keys hold", () => {
  expect(['size: auto', 'size: 1 km'].map((text) => check(text).choice.parameters.size)).toEqual(['auto', 1000]);
  expect(checkModel(own, 'antenna', { model: 'either', b: 1 }).choice.parameters).toEqual({ b: 1 });
  expect(refusal(() => checkModel(own, 'antenna', { model: 'either', a: 1, b: 1 }))).toMatch(/just one of a or b/);
});
