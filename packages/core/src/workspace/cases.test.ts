import { describe, expect, test } from 'vitest';
import { locate } from '../study.js';
import { BASE, load, POWER, problemsOf, receiverOf, refusal, transmitterOf } from './workspace.fixture.js';

const RADIUS = 'interference.0.placement.radius';
const ANTENNA = 'systems.base.receiver.antenna';
const STUDY = `${BASE}variants:
  plain:
  narrow:
    ${ANTENNA}: { model: beam, beamwidth: 30 deg }
sweep:
  ${POWER}: [1 W, 10 W]
  ${RADIUS}: { from: 100 m, to: 0.3 km, step: 100 m }
`;

describe('variants and sweeps', () => {
  test('make a grid, by variant and with the last axis fastest', () => {
    const { cases, axes } = load(STUDY);
    expect(axes).toEqual([
      { path: POWER, unit: 'dBm', values: [30, 40] },
      { path: RADIUS, unit: 'km', values: [0.1, 0.2, 0.3] },
    ]);
    const grid = ['flat', 'beam'].flatMap((model) =>
      [30, 40].flatMap((dBm) => [0.1, 0.2, 0.3].map((km) => [model, dBm, km])),
    );
    expect(
      cases.map((c) => [
        receiverOf(c).antenna.model,
        transmitterOf(c).parameters.power,
        c.scenario.interference[0].placement.parameters.radius,
      ]),
    ).toEqual(grid);
    expect(cases.map(({ sweep }) => Object.values(sweep))).toEqual(grid.map((point) => point.slice(1)));
    expect([POWER, `${ANTENNA}.gain`].map((path) => locate(cases.at(-1), path).line)).toEqual([26, 24]);
    expect(receiverOf(cases[0])).toBe(receiverOf(cases[5]));
  });

  test.each([
    [RADIUS, '{ from: 0.1 km, to: 0.7 km, step: 0.2 km }', 'km', [0.1, 0.3, 0.5, 0.7]],
    [RADIUS, '{ from: 3 km, to: 500 m, step: 1 km }', 'km', [3, 2, 1]],
    [POWER, '{ from: -0.3 dBm, to: 0 dBm, step: 0.1 dB }', 'dBm', [-0.3, -0.2, -0.1, 0]],
    [POWER, '{ from: 1 W, to: 100 W, step: 10 dB }', 'dBm', [30, 40, 50]],
    [POWER, '{ from: 1 W, to: 10 W, step: 9 W }', 'dBm', [30, 40]],
    ['systems.base.frequency', '{ from: 412 MHz, to: 412.025 MHz, step: 12.5 kHz }', 'MHz', [412, 412.0125, 412.025]],
    ['systems.base.receiver.pointing.azimuth', '[0, 90°]', 'deg', [0, 90]],
    ['interference.0.placement.count', '{ from: 1, to: 3, step: 1 }', '', [1, 2, 3]],
    ['interference.0.propagation.ground', '[land, sea]', '', ['land', 'sea']],
    ['interference.0.propagation.fading', '[true, false]', '', [true, false]],
  ])('sweep %s over %s', (path, written, unit, values) => {
    expect(load(`${BASE}sweep:\n  ${path}: ${written}`).axes).toEqual([{ path, unit, values }]);
  });

  test.each([
    [`sweep: { ${POWER}: { from: 0 dBm, to: 9 dBm, step: 0 dB } }`, /never leads/],
    [`sweep: { ${POWER}: { from: 0, to: 90, step: 1 } }`, /needs a unit/],
    [`sweep: { ${RADIUS}: { from: 0 m, to: 9 m, step: 1 } }`, /needs a unit/],
    [`sweep: { ${RADIUS}: { from: -90 km, to: 9 km, step: 1 km } }`, /at least 0 km/],
    [`sweep: { ${POWER}: [] }`, /no values/],
    [`sweep: { ${POWER}: [1 W, 30 dBm] }`, /30 dBm twice/],
    [`sweep: { ${ANTENNA}: [{ model: flat }] }`, /Use variants/],
    ['sweep: { seed: [1, 2] }', /cannot be changed here/],
    [`sweep: { ${POWER}: [1 W] }\nvariants: { a: { ${POWER}: 2 W } }`, /would undo .* variant "a"/],
    [`variants: { a: { ${ANTENNA}.gain: 1 dBi, ${ANTENNA}: { model: flat } } }`, /shorter path first/],
    [`variants: { a: { ${POWER}: } }`, /value is missing/],
  ])('refuse %j', (text, message) => {
    expect(refusal(() => load(BASE + text))).toMatch(message);
  });

  test('may remove an input and add an entry', () => {
    const entry = '{ from: base, to: mobile, placement: { model: fixed }, propagation: { model: slope } }';
    const [first] = load(
      `${BASE}variants: { a: { systems.base.receiver.criteria.I/N: null, interference.1: ${entry} } }`,
    ).cases;
    expect(receiverOf(first).parameters.criteria).toEqual({ 'C/I': 21 });
    expect(first.scenario.interference.map(({ to }) => to)).toEqual(['base', 'mobile']);
  });
});

describe('overrides', () => {
  test('take a swept path out, reach into every variant and change the settings', () => {
    const study = load(STUDY, { seed: 7, set: [`${POWER}=-10 dBW`, `${ANTENNA}.gain=3 dBi`, 'events=1e3'] });
    expect(study).toMatchObject({ seed: 7, events: 1000, axes: [{ path: RADIUS }] });
    expect(study.cases.map((c) => [transmitterOf(c).parameters.power, receiverOf(c).antenna.parameters.gain])).toEqual(
      Array(6).fill([20, 3]),
    );
  });

  test('add an axis in the unit of its input', () => {
    const { axes, cases } = load(STUDY, { variant: 'narrow', sweep: { [RADIUS]: ['50 m', '2 km'] } });
    expect(axes[1]).toEqual({ path: RADIUS, unit: 'km', values: [0.05, 2] });
    expect(cases.map(({ variant }) => variant)).toEqual(Array(4).fill('narrow'));
  });

  test("replace a variant's input only when that variant runs alone", () => {
    const set = [`${ANTENNA}={ model: flat }`];
    expect(refusal(() => load(STUDY, { set }))).toMatch(/would undo .* --variant/);
    expect(receiverOf(load(STUDY, { set, variant: 'narrow' }).cases[0]).antenna.model).toBe('flat');
  });

  test.each([
    ['systems.mobil.transmitter.power=1 W', /reaches nothing.*Did you mean "mobile"/],
    ['systems.mobile.transmiter.power=1 W', /Did you mean "transmitter"/],
    ['interference.1.placement.count=2', /no entry "1"/],
    ['interference.length=0', /no entry "length"/],
    ['interference[0].to=base', /not a dotted path/],
    ['interference.0=null', /cannot be removed/],
    ['systems.base.frequency.uniform.0=1 MHz', /single value/],
    ['interference.0.placement={ model: disc, radius: 1 km }', /would undo --set/],
    ['__proto__.x=1', /cannot be part of a path/],
    ['systems.constructor.prototype.x=1', /cannot be part of a path/],
    ['plugins.0=x', /cannot be changed here/],
    ['seed', /PATH=VALUE/],
  ])('refuse --set %s', (setting, message) => {
    expect(refusal(() => load(STUDY, { set: [setting] }))).toMatch(message);
  });

  test('name the flag and the nearest variant', () => {
    expect(problemsOf(() => load(STUDY, { variant: 'narow' }))).toMatchObject([
      { file: '--variant', hint: 'Did you mean "narrow"?' },
    ]);
  });
});
