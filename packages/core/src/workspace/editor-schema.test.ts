import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { workspaceSchema } from './editor-schema.js';
import { BASE, POWER, registry } from './workspace.fixture.js';

const validate = new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } }).compile(
  workspaceSchema(registry),
);

test.each([
  ['format: 1', `$schema: a.json\nvariants: { a: {} }\nsweep: { ${POWER}: { from: 1 W, to: 2 W, step: 1 W } }`, true],
  ['power: 1 W', 'include: radio.yaml', true],
  ['1 W', '{ gaussian: { mean: 30 dBm, sd: 3 dB } }', true],
  ['{ model: slope }', '[{ model: slope, range: [0 km, 1 km] }]', true],
  ['1 W', '30', false],
  ['1 W', '1 km', false],
  ['power: 1 W', '', false],
  ['height: 30 m', 'hieght: 30 m', false],
  ['disc', 'disk', false],
  ['slope', 'slope, ground: ice', false],
  ['flat, gain', 'beam, gain', false],
])("to an editor's schema, %j as %j is valid: %s", (before, after, valid) => {
  expect(validate(parse(BASE.replace(before, after)))).toBe(valid);
});
