import { expect } from 'vitest';
import { InputError } from '../errors.js';
import { discoverPlugins } from '../node/open/discover.js';
import { checkModelManifest } from '../registry/check-manifest.js';
import { Registry } from '../registry/registry.js';
import { loadStudy } from './load.js';

export function entry(kind, id, properties, rest = {}) {
  const parameters = { type: 'object', properties, ...rest };
  const manifest = checkModelManifest({ kind, id, title: id, source: 'A test', module: './model.js', parameters });
  return { manifest, package: { name: 'test-models', version: '1.0.0' }, moduleUrl: 'file:///model.js' };
}

const gain = { type: 'number', unit: 'dBi', default: 0 };

/** Core's own models, and manifests without code for the kinds that core leaves to plugins. */
export const registry = new Registry([
  ...discoverPlugins().models,
  entry('antenna', 'flat', { gain }),
  entry(
    'antenna',
    'beam',
    { gain, beamwidth: { type: 'number', unit: 'deg', maximum: 360 } },
    { required: ['beamwidth'] },
  ),
  entry('propagation', 'slope', {
    ground: { enum: ['land', 'sea'], default: 'land' },
    fading: { type: 'boolean', default: false },
  }),
]);

export const BASE = `format: 1
systems:
  base:
    frequency: 400 MHz
    receiver:
      height: 30 m
      antenna: { model: flat, gain: 9 dBi }
      bandwidth: 12.5 kHz
      criteria: { I/N: -6 dB, C/I: 21 dB }
  mobile:
    frequency: { uniform: [399 MHz, 401 MHz] }
    transmitter:
      power: 1 W
      height: 1.5 m
      antenna: { model: flat }
interference:
  - from: mobile
    to: base
    placement: { model: disc, radius: 7800m }
    propagation: { model: slope }
`;

export const POWER = 'systems.mobile.transmitter.power';

export function load(text, overrides = {}, others = {}) {
  const files = new Map(Object.entries({ 'study.yaml': text, ...others }));
  const read = (path) => files.has(path) && Buffer.from(files.get(path));
  return loadStudy({ workspace: 'study.yaml', read, registry, overrides });
}

/** The problems with which a step is refused. */
export function problemsOf(step) {
  try {
    step();
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
  return expect.fail('The input was accepted.');
}

/** The one problem with which a step is refused, as its message and hint. */
export function refusal(step) {
  const problems = problemsOf(step);
  expect(problems).toHaveLength(1);
  return `${problems[0].message} ${problems[0].hint ?? ''}`;
}

export const transmitterOf = ({ scenario }) => scenario.systems.mobile.parameters.transmitter;
export const receiverOf = ({ scenario }) => scenario.systems.base.parameters.receiver;
