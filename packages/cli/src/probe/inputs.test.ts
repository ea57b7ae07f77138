import { expect, test } from 'vitest';
import { plotOf } from './layout.js';
import { readModels } from './model-words.js';
import { combinations, readInputs } from './values.js';

const DISTANCE = { field: 'distanceKm', flag: 'distance', title: 'Distance', unit: 'km', min: 0, logarithmic: true };
const AZIMUTH = { field: 'azimuthDeg', flag: 'azimuth', title: 'Azimuth', unit: 'deg' };
const read = (input: any, text: string) => readInputs([{ ...input, text }])[0]!;

test.each([
  [DISTANCE, '7800m', [7.8]],
  [DISTANCE, '1 km, 500 m', [1, 0.5]],
  [DISTANCE, '100 m to 0.35 km step 100 m', [0.1, 0.2, 0.3]],
  [DISTANCE, '30 m to 1 km', [0.03, 0.05, 0.1, 0.2, 0.5, 1]],
  [DISTANCE, '1 km to 1000 m', [1]],
  [AZIMUTH, '−30°', [-30]],
  [AZIMUTH, '0,30,60', [0, 30, 60]],
  [AZIMUTH, '0.3 to -0.1 step 0.1', [0.3, 0.2, 0.1, 0, -0.1]],
  [AZIMUTH, '65 to -3', [65, 60, 55, 50, 45, 40, 35, 30, 25, 20, 15, 10, 5, 0, -3]],
])('reads $1', (input, text, values) => {
  expect(read(input, text).listed).toEqual(values);
});

test.each([
  [DISTANCE, '5', /--distance: 5 needs a unit/],
  [DISTANCE, '1 to 5 km', /1 needs a unit/],
  [DISTANCE, '5 MHz', /unit of frequency/],
  [DISTANCE, '-1 m', /below 0 km/],
  [DISTANCE, '', /not a number/],
  [AZIMUTH, '22,5 deg', /decimal comma/],
  [AZIMUTH, '0 to 10 step -1', /never leads/],
  [AZIMUTH, '0 to 10 step 1e-9', /more than 10000/],
])('refuses "$1"', (input, text, message) => {
  expect(() => read(input, text)).toThrow(message);
});

test('several lists give every combination, up to a limit', () => {
  const both = (distances, azimuths) =>
    readInputs([
      { ...DISTANCE, text: distances },
      { ...AZIMUTH, text: azimuths },
    ]);
  expect(combinations(both('1km, 2km', '5, 6')).map(Object.values).join(' ')).toBe('1,5 1,6 2,5 2,6');
  expect(() => both('1m to 1km step 1m', '1 to 11 step 1')).toThrow(/11000 combinations/);
});

test('a plot runs along the longest input, with a curve for each value of the others', () => {
  const product = (points) => [
    { title: '', unit: '', decimals: 0, values: points.map((point) => point.distanceKm * point.azimuthDeg) },
  ];
  const { curves, layout } = plotOf([read(DISTANCE, '1 km to 100 km'), read(AZIMUTH, '2, 3')], product);
  expect(layout).toBe('log-x');
  expect(curves.map(({ label, points }) => [label, points.at(-1)])).toEqual([
    ['azimuth 2 deg', [100, 200]],
    ['azimuth 3 deg', [100, 300]],
  ]);
  expect(plotOf([read(AZIMUTH, '0 to 360')], product).layout).toBe('polar');
  expect(() => plotOf([read(AZIMUTH, '0')], product)).toThrow(/several values/);
});

test('words make a stack of models, as a workspace writes it', () => {
  expect(readModels(['a', 'file=007', 'on=false', 'n=3', 'range=[0 m, 1 km]', '[{ model: b }]', 'x=a=b #1'])).toEqual([
    { model: 'a', file: '007', on: false, n: 3, range: ['0 m', '1 km'] },
    { model: 'b', x: 'a=b #1' },
  ]);
  expect(() => readModels(['n=3', 'a'])).toThrow(/before any model/);
  expect(() => readModels(['a', 'n=3', 'n=4'])).toThrow(/second time/);
  expect(() => readModels(['a', 'n='])).toThrow(/not NAME=VALUE/);
  expect(() => readModels(['{ model: a'])).toThrow(/not valid YAML/);
});
