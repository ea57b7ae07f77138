import { inverseNormal, normalCdf } from '@guardband/core/plugin';
import { expectLaw, expectShares, loadPlugin } from '@guardband/core/testing';
import { describe, expect, test } from 'vitest';
import { pluginFolder, reportOn, type Sketch } from './plugin.js';

const factory = (model: string) => `let calls = 0; export default (p, services) => (${model});`;
const sketch = (kind: string, model: string, rest: Partial<Sketch> = {}): Sketch => ({
  kind,
  code: factory(model),
  ...rest,
});
const number = (minimum: number, maximum: number, usual: number) => ({
  type: 'number',
  minimum,
  maximum,
  default: usual,
});
const row = (inputs: object, expected: number) => ({
  model: { reference: [{ source: 'Table 1', inputs, expected, tolerance: 0.01 }] },
});

const FLAT = '{ gainDbi: () => 0 }';
const PATH = { frequencyMHz: 100, distanceKm: 2, txHeightM: 1, rxHeightM: 1 };
const transmitter = (powerMw: string) => `{ transmit({ scene, count, frequencyMHz }) {
  const u = scene.draw('u', 'uniform', count), powerMw = ${powerMw};
  return { powerMw, frequencyMHz, channel: { centreMHz: frequencyMHz, widthMHz: 1 }, inBand: (_, spread) => [{ powerMw: spread(powerMw) }] };
} }`;
const receiver = (noiseDbm: string) => `{ receive: ({ scene, frequencyMHz }) => ({
  band: { centreMHz: frequencyMHz, widthMHz: 1 }, criteria: { 'I/N': 0 }, noiseDbm: ${noiseDbm} }) }`;
const system = (wantedDbm: string) =>
  sketch(
    'system',
    `{ asVictim: ({ graph, geometry }) => ({
      stations: { count: 1, beams: 1, position: geometry.cartesian(0, 0), heightM: graph.of(5), antenna: services.antenna(p.antenna),
        pointing: { azimuthDeg: graph.of(0), elevationDeg: graph.of(0) } },
      reception: { band: { centreMHz: graph.of(1000), widthMHz: 1 }, criteria: { 'C/I': 9 } },
      wanted: { powerDbm: graph.of(${wantedDbm}) } }) }`,
    {
      properties: { antenna: { kind: 'antenna' } },
      model: { examples: [{ antenna: { model: 'omni', gain: '0 dBi' } }] },
    },
  );

/** Each plugin has one fault, so no other check may fail. */
function findsOnly(check: string, cases: [string, Sketch, RegExp][], options = { quick: true }) {
  test.each(cases)(`${check}: %s`, async (_, broken, words) => {
    expect((await reportOn(broken, options)).failed).toEqual({ [check]: expect.stringMatching(words) });
  });
}

findsOnly('manifest', [
  ['a module that does not load', { kind: 'antenna', code: 'export default (' }, /failed to load/],
  ['no default export', { kind: 'antenna', code: 'export const a = 1;' }, /no factory/],
  [
    'an example with an unknown key',
    sketch('antenna', FLAT, { model: { examples: [{ gian: 1 }] } }),
    /Unknown key "gian"/,
  ],
  ['an example that the factory refuses', sketch('antenna', 'services.refuse("Never.")'), /Never/],
  [
    'a default outside its bounds',
    sketch('antenna', FLAT, { properties: { n: number(0, 1, 2) }, model: { examples: [{ n: 1 }] } }),
    /default of n/,
  ],
  [
    'nothing to start from',
    sketch('antenna', FLAT, {
      model: { parameters: { properties: { file: { type: 'string', file: true } }, required: ['file'] } },
    }),
    /Add a set of them under "examples"/,
  ],
]);

findsOnly('bounds', [
  [
    'a bound without a type',
    sketch('antenna', FLAT, { properties: { n: { minimum: 1 } } }),
    /n: "0.999999" is outside/,
  ],
  [
    'a limit on a misspelt input',
    sketch('antenna', `services.limit({ frequency: [1, 2] }), ${FLAT}`),
    /"frequencyMHz"/,
  ],
]);

findsOnly('finite', [
  [
    'at zero distance',
    sketch('propagation', '{ lossDb: (path) => Math.log10(path.distanceKm) }'),
    /-Infinity[^]*distanceKm: 0\b/,
  ],
  [
    'in a corner of the valid range',
    sketch('propagation', '{ lossDb: (path) => 1 / (path.frequencyMHz - 30 + 5 - path.distanceKm) }', {
      model: { valid: { frequencyMHz: [30, 90], distanceKm: [1, 5] } },
    }),
    /(?=.*frequencyMHz: 30,)(?=.*distanceKm: 5,)/,
  ],
  [
    'in the tail of a draw',
    sketch('propagation', "{ draws: { z: 'normal' }, lossDb: (_, { z }) => Math.sqrt(7 - z) }"),
    /NaN[^]*draws.z: 8/,
  ],
  ['indoors', sketch('propagation', '{ lossDb: (path) => path.rxIndoor ? undefined : 1 }'), /no number[^]*rxIndoor: 1/],
  [
    'on the boresight',
    sketch('antenna', '{ gainDbi: (d) => Math.sin(d.azimuthDeg) / d.azimuthDeg }'),
    /NaN[^]*\{ azimuthDeg: 0,/,
  ],
  ['in the element pattern', sketch('antenna', '{ gainDbi: () => 0, element: { gainDbi: () => NaN } }'), /NaN/],
  [
    'in the column form alone',
    sketch('antenna', '{ gainDbi: () => 0, gainColumn: (d) => d.azimuthDeg.sqrt() }'),
    /NaN/,
  ],
  ['a factory that throws', sketch('antenna', 'p.missing.field'), /It failed: Cannot read/],
  [
    'a placement',
    sketch('placement', "{ draws: { u: 'uniform' }, position: ({ u }) => ({ xKm: Math.sqrt(u - 0.01), yKm: 0 }) }"),
    /position of NaN/,
  ],
  [
    'a simple metric',
    sketch('metric', '{ value: (e) => Math.sqrt(e.wantedDbm + 190) }'),
    /NaN[^]*wantedDbm: -(19|200)/,
  ],
  ['a column metric', sketch('metric', '{ measure: () => () => ({ share: 0 / 0 }) }'), /NaN/],
  ['a transmitter', sketch('transmitter', transmitter('u.minus(0.5).sqrt()')), /power of NaN/],
  ['a receiver', sketch('receiver', receiver("scene.draw('n', 'normal').ln()")), /noise level of NaN/],
  ['a system', system('NaN'), /NaN/],
]);

findsOnly(
  'finite',
  [
    [
      'at the bound of a parameter',
      sketch('antenna', '{ gainDbi: () => 1 / p.n }', { properties: { n: number(0, 9, 1) } }),
      /\{ n: 0 \}/,
    ],
    [
      'for one choice inside an optional mapping',
      sketch('antenna', '{ gainDbi: () => ({ a: 1, b: 2 })[p.more?.mode ?? "a"] }', {
        properties: { more: { type: 'object', properties: { mode: { enum: ['a', 'b', 'c'] } } } },
      }),
      /mode: c/,
    ],
    [
      'for two parameters together',
      sketch('antenna', '{ gainDbi: () => Math.sqrt(12 - p.a - p.b) }', {
        properties: { a: number(0, 10, 0), b: number(0, 10, 0) },
      }),
      /NaN/,
    ],
    [
      'for a distribution that it takes for a number',
      sketch('placement', '{ position: () => ({ xKm: 2 * p.x, yKm: 0 }) }', {
        properties: { x: { ...number(1, 2, 1), random: true } },
      }),
      /uniform: \[1, 2\]/,
    ],
  ],
  { quick: false },
);

findsOnly('seed', [
  ['Math.random for each path', sketch('propagation', '{ lossDb: () => Math.random() }'), /same seed/],
  [
    'Math.random in the factory',
    sketch('antenna', '((gain) => ({ gainDbi: () => gain }))(Math.random())'),
    /same seed/,
  ],
  ['a value kept from the last event', sketch('antenna', '((n) => ({ gainDbi: () => n++ }))(0)'), /same seed/],
  ['a placement', sketch('placement', '{ position: () => ({ xKm: calls++, yKm: 0 }) }'), /same seed/],
  ['a simple metric', sketch('metric', '{ value: () => Math.random() }'), /same seed/],
  ['a column metric', sketch('metric', '{ measure: () => () => calls++ }'), /same seed/],
  ['a transmitter', sketch('transmitter', transmitter('u.times(Math.random())')), /same seed/],
  ['a receiver', sketch('receiver', receiver('scene.graph.of(-100 - Math.random())')), /same seed/],
  ['a system', system('-80 - Math.random()'), /same seed/],
]);

findsOnly('forms', [
  [
    'an antenna, by 0.001 dB',
    sketch('antenna', '{ gainDbi: (d) => d.up, gainColumn: (d) => d.up.plus(0.001) }'),
    /simple form gives/,
  ],
  [
    'a loss, over part of its range',
    sketch('propagation', '{ lossDb: (path) => path.distanceKm, lossColumn: (path) => path.distanceKm.max(0.1) }'),
    /column form 0.1\./,
  ],
  [
    'a loss, in its short cut for a constant frequency',
    sketch('propagation', '{ lossDb: () => 1, lossColumn: ({ frequencyMHz: f }) => f.graph.of(f.constant ? 2 : 1) }'),
    /gives 1, and the column form 2/,
  ],
  [
    'a placement',
    sketch(
      'placement',
      "{ draws: { u: 'uniform' }, position: ({ u }) => ({ xKm: u, yKm: 0 }), sites: ({ u }, { geometry }) => ({ position: geometry.cartesian(0, u) }) }",
    ),
    /column form 0\./,
  ],
]);

findsOnly('reference', [
  ['a gain', sketch('antenna', FLAT, row({ azimuthDeg: 0 }, 0.02)), /Row 1 \(Table 1\): It gives 0, not 0.02 ± 0.01/],
  ['a loss', sketch('propagation', '{ lossDb: (path) => path.distanceKm }', row(PATH, 3)), /gives 2, not 3/],
  ['a distance', sketch('placement', '{ position: () => ({ xKm: 3, yKm: 4 }) }', row({}, 7)), /gives 5, not 7/],
  ['a metric', sketch('metric', '{ value: (e) => e.noiseDbm }', row({ noiseDbm: -90 }, 90)), /gives -90, not 90/],
  ['a misspelt input', sketch('antenna', FLAT, row({ azimuthDeg: 0, elevation: 5 }, 0)), /Did you mean "elevationDeg"/],
  ['a kind that has no one figure', sketch('transmitter', transmitter('u'), row({}, 0)), /no one figure/],
]);

test('inputs outside the valid range, or refused by the model, are no fault', async () => {
  const code = `export default (_, services) => {
    services.limit({ slantDistanceKm: [0.5, 2] });
    return { lossDb: (path) => path.txHeightM === 0 ? services.refuse('Too low.') : Math.sqrt(path.slantDistanceKm - 0.49) };
  };`;
  const { failed, checks } = await reportOn({ kind: 'propagation', code });
  expect(failed).toEqual({});
  expect(checks.finite.detail).toMatch(/it refused \d+ inputs/);
});

test('the report says what was not checked', async () => {
  const properties = {
    open: { type: 'number', unit: 'dB', default: 0 },
    n: number(0, 9, 1),
    table: { type: 'string', file: true },
  };
  const { checks, unchecked } = await reportOn(
    sketch('antenna', `p.n === 9 ? services.refuse('No.') : ${FLAT}`, { properties }),
  );
  expect([checks.forms.status, checks.reference.status]).toEqual(['skipped', 'skipped']);
  expect(unchecked).toContain('open outside -100 to 100 dB');
  expect(unchecked).toContain('n at 9, which it refused');
  expect(unchecked).toContain('table, beyond what the examples give');
  expect(unchecked).toContain('frequencyMHz above');
  expect((await reportOn(system('-80'))).unchecked).toMatch(/as an interferer: .*cannot be an interferer/);
});

test("an example's file is read from the plugin's folder", async () => {
  const { checks } = await reportOn(
    sketch('antenna', '{ gainDbi: () => Number(services.readText(p.file)) }', {
      properties: { file: { type: 'string', file: true, default: 'data/gain.txt' } },
      files: { 'data/gain.txt': '7' },
      ...row({ azimuthDeg: 0 }, 7),
    }),
  );
  expect(checks.reference.status).toBe('passed');
});

describe('tests of samples', () => {
  const quantiles = Array.from({ length: 1000 }, (_, i) => (i + 0.5) / 1000);

  // The published critical values at 1e-4 are 2.225 / √n, and 33.72 for nine degrees of freedom.
  test('expectLaw rejects at the critical distance', () => {
    expectLaw(quantiles.map(inverseNormal), normalCdf);
    expectLaw(quantiles, (x) => x + 0.069);
    expect(() => expectLaw(quantiles, (x) => x + 0.071)).toThrow(/from the law/);
    expect(() => expectLaw(quantiles, () => NaN)).toThrow(/NaN/);
    expect(() => expectLaw([], normalCdf)).toThrow(/50 samples/);
  });

  test('expectShares rejects near the critical chi-square', () => {
    const tilted = (by: number) => expectShares([100 + by, 100 - by, ...Array(8).fill(100)], Array(10).fill(0.1));
    tilted(41);
    expect(() => tilted(42)).toThrow(/chi-square of 35.28/);
    expect(() => expectShares([50, 50], [0.5, 0.4])).toThrow(/add up to 1/);
    expect(() => expectShares([99, 1], [0.99, 0.01])).toThrow(/Join the smallest/);
  });

  test('a disc that is uniform in radius is told from one that is uniform in area', async () => {
    const disc = "{ count: 2, draws: { u: 'uniform' }, position: ({ u }) => ({ xKm: u ** p.power, yKm: 0 }) }";
    const plugin = loadPlugin(pluginFolder(sketch('placement', disc, { properties: { power: number(0, 1, 1) } })));
    const radii = async (power: number, seed = 1) =>
      (await plugin.drawPositions({ model: 'mine', power }, { events: 500, seed })).xKm;
    const [even, crowded] = [await radii(0.5), await radii(1)];
    expect(even).toHaveLength(1000);
    expectLaw(even, (r) => r ** 2);
    expect(() => expectLaw(crowded, (r) => r ** 2)).toThrow(/from the law/);
    expect(await radii(0.5)).toEqual(even);
    expect(await radii(0.5, 2)).not.toEqual(even);
  });
});
