import { expect, test } from 'vitest';
import { describeParameters } from './parameters.js';

const length = { type: 'number', unit: 'm' };
const lines = (properties: any, required: string[] = []) =>
  describeParameters({ type: 'object', properties, required }).map((one) =>
    [one.name, one.takes, one.required && 'required', one.default, one.description].filter(Boolean).join(' | '),
  );

test('gives units, bounds and defaults, also inside lists and mappings', () => {
  const properties = {
    height: { ...length, exclusiveMinimum: 0, maximum: 9, random: true, description: 'Above ground.' },
    span: { type: 'array', items: [length, length], minItems: 1, default: [1, 2] },
    masts: { type: 'array', items: { type: 'object', properties: { top: length }, required: ['top'] } },
    named: { type: 'object', additionalProperties: { type: 'integer', minimum: 1, maximum: 3 } },
  };
  expect(lines(properties, ['height'])).toEqual([
    'height | above 0 and at most 9 m, or a distribution | required | Above ground.',
    'span | [m, optionally m] | [1 m, 2 m]',
    'masts | a list, each a mapping',
    'masts.N.top | m | required',
    'named | a mapping',
    'named.NAME | a whole number, 1 to 3',
  ]);
});

test('says which form a key belongs to', () => {
  const form = (shape, key) => ({ type: 'object', properties: { shape: { const: shape }, [key]: length } });
  expect(lines({ area: { oneOf: [form('disc', 'radius'), form('square', 'side')] } })).toEqual([
    'area | a mapping',
    'area.shape | `disc`',
    'area.radius | m | With `shape: disc`.',
    'area.shape | `square`',
    'area.side | m | With `shape: square`.',
  ]);
});

test('lists equal keys once, and unequal ones again', () => {
  const box = (z) => ({ type: 'object', properties: { x: length, y: length, z } });
  const listed = lines({ a: box(length), b: box(length), c: box({ ...length, unit: 'km' }) });
  expect(listed.slice(4)).toEqual([
    'b | a mapping, with the keys listed under `a`',
    'c | a mapping',
    'c.x | m',
    'c.y | m',
    'c.z | km',
  ]);
});
