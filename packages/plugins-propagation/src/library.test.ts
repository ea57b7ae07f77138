import { readFileSync } from 'node:fs';
import { probePropagation } from '@guardband/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectLosses, friisDb, propagation, registry, simulate } from './propagation.fixture.js';

const json = (name) => JSON.parse(readFileSync(new URL(name, new URL('..', import.meta.url)), 'utf8'));
const manifests = json('guardband.json').models.map(json);

describe.each(manifests)('$id', ({ id, reference }) => {
  test('gives the figures that its manifest cites', async () => {
    expect(reference.length).toBeGreaterThan(0);
    for (const { parameters, inputs, expected, tolerance } of reference) {
      expectLosses((await propagation({ model: id, ...parameters }))(inputs), [expected], tolerance);
    }
  });
});

const HATA_DRAWS = { variation: 'normal', sameBuilding: 'uniform' };
const CELL_DRAWS = { shadowing: 'normal', lineOfSight: 'uniform', environmentHeight: 'uniform' };
const STREET = { model: 'p1411-site-general', roof: 'below', environment: 'urban-high-rise', lineOfSight: false };

test.each([
  ...['urban', 'suburban', 'open'].flatMap((environment) => [
    [{ model: 'extended-hata', environment }, [30, 3000], [0.001, 100], [0.1, 200], HATA_DRAWS],
    [{ model: 'extended-hata-srd', environment }, [30, 3000], [0.001, 0.3], [0.1, 20], HATA_DRAWS],
  ]),
  ...['uma', 'umi', 'rma'].map((scenario) => [
    { model: 'tr38901', scenario },
    [500, 3e4],
    [0.01, 5],
    [1.5, 60],
    CELL_DRAWS,
  ]),
  [{ model: 'log-distance', exponent: 3 }, [1, 1e5], [1e-4, 100], [0.1, 100], {}],
  [STREET, [800, 82_000], [0.03, 0.7], [1, 20], { variation: 'normal' }],
  [{ model: 'p1411-street-level', environment: 'urban' }, [300, 3000], [0.001, 2.9], [1, 3], { locations: 'uniform' }],
  [{ model: 'p2108-height-gain', clutter: 'urban', ends: 'both' }, [30, 3000], [1, 2], [0.01, 40], {}],
  [{ model: 'p2108-height-gain', clutter: 'open', ends: 'both' }, [30, 3000], [1, 2], [0.01, 40], {}],
  [{ model: 'p2108-terrestrial' }, [500, 67_000], [0.25, 50], [1, 50], { clutter: 'normal' }],
  [{ model: 'p2108-earth-space' }, [1e4, 1e5], [0.001, 100], [1, 1e4], { locations: 'uniform' }],
  [{ model: 'p2109', building: 'traditional' }, [80, 1e5], [0.001, 5], [1, 100], { txEntry: 'normal' }],
])('the two forms of %j agree all over its range', async (value, frequencyMHz, distanceKm, heightM, laws) => {
  const uniform = fc.integer({ min: 1, max: 999_999 }).map((millionths) => millionths / 1e6);
  const between = ([min, max]) => uniform.map((share) => min * (max / min) ** share);
  const normal = uniform.map((share) => 8 * share - 4);
  const input = fc.record({
    frequencyMHz: between(frequencyMHz),
    distanceKm: between(distanceKm),
    txHeightM: between(heightM),
    rxHeightM: between(heightM),
    txIndoor: fc.constantFrom(0, 1),
    rxIndoor: fc.constantFrom(0, 1),
    draws: fc.record(Object.fromEntries(Object.entries(laws).map(([name, law]) => [name, { uniform, normal }[law]]))),
  });
  const inputs = fc.sample(input, { numRuns: 500, seed: 1, unbiased: true });
  const probe = await probePropagation(registry, value);
  expectLosses(probe(inputs, 'column'), probe(inputs, 'simple'));
});

test.each([[{ model: 'tr38901', scenario: 'uma' }], [STREET]])(
  'closer than its range, the median of %j is held to free space',
  async (value) => {
    const close = { frequency: '3 GHz', tx: { height: '1.5 m' }, placement: { model: 'fixed', x: '2 m' } };
    const { lossesDb, codes } = await simulate(
      { ...value, variation: false },
      { ...close, extrapolate: true, events: 1 },
    );
    expectLosses(lossesDb, [friisDb(3000, 0.002)], 0.01);
    expect(codes).toContain('outside-valid-range');
  },
);

test('a model of limited slant distance can take its part of a wider area', async () => {
  const stack = [
    { model: 'free-space', range: ['0 m', '30 m'] },
    { ...STREET, range: ['30 m', '700 m'] },
    { model: 'extended-hata', environment: 'urban', range: ['700 m'] },
  ];
  const { codes } = await simulate(stack, { placement: { model: 'disc', radius: '3 km' } });
  expect(codes).not.toContain('outside-valid-range');
});

test.each([
  [{ model: 'free-space', sd: '3 dB' }, 'unused-parameter'],
  [{ model: 'log-distance', exponent: 1.6 }, 'floor-hides-exponent'],
  [{ model: 'tr38901', scenario: 'uma', streetWidth: '10 m' }, 'unused-parameter'],
  [{ model: 'tr38901', scenario: 'umi', document: 'tr38900' }, 'unused-parameter'],
  [{ model: 'p2108-height-gain', clutter: 'open', ends: 'both', streetWidth: '10 m' }, 'unused-parameter'],
  [{ model: 'p2109', building: 'traditional', efficientShare: '30 %' }, 'unused-parameter'],
])('%j gets the warning %s', async (value, code) => {
  expect((await probePropagation(registry, value)).warnings).toMatchObject([{ code }]);
});

test('TR 38.901 warns of a path that is not between a base station and a terminal', async () => {
  const codes = async (ends) => (await simulate({ model: 'tr38901', scenario: 'uma' }, { ...ends, events: 1 })).codes;
  expect(await codes({})).not.toContain('antenna-heights');
  expect(await codes({ rx: { height: '25 m' } })).toContain('antenna-heights');
  expect(await codes({ tx: { height: '2 m' } })).toContain('antenna-heights');
});
