import { describe, expect, it } from 'vitest';
import { simulate } from '../propagation.fixture.js';
import { MECHANISMS, p452, paths, profile, worstGap } from './p452.fixture.js';

const AERIALS = { pressure: '1013 hPa', txGain: '20 dBi', rxGain: '5 dBi' };
const path = (distanceKm, frequencyMHz = 2000) => ({ frequencyMHz, distanceKm, txHeightM: 10, rxHeightM: 10 });

describe("p452 against OFCOM's validation examples", () => {
  const edition18 = { ...AERIALS, latitude: '51.350339 deg', deltaN: 42.496465, n0: 326.521892 };
  const edition16 = { ...AERIALS, edition: 16, latitude: '50.965 deg', deltaN: 53, n0: 328 };

  // The overall loss, then line of sight, diffraction, troposcatter and ducting.
  it.each([
    ['18', 50, edition18, [194.2497, 139.1123, 238.7179, 194.2497, 237.6157]],
    ['18', 0.01, edition18, [132.531, 130.2093, 190.4754, 169.0162, 131.2739]],
    ['16', 1, edition16, [152.4434, 135.0636, 195.3297, 178.871, 152.4408]],
  ])('edition %s at %d per cent over 100 km of level land', async (_, timePct, parameters, expected) => {
    for (const [i, mechanism] of MECHANISMS.entries()) {
      const loss = await p452({ ...parameters, mechanism, timePercentage: `${timePct} %` }, profile(100, 100));
      expect(loss([path(100)])[0], mechanism).toBeCloseTo(expected[i], 2);
    }
  });

  it('edition 18 counts clutter from 50 m of each end', async () => {
    const clutter = (km) => (Math.abs(Math.min(km, 5 - km) - 0.035) < 0.02 ? 25 : 0);
    const parameters = { ...AERIALS, latitude: '51.177517 deg', deltaN: 42.53126, n0: 326.678815 };
    const loss = await p452(parameters, profile(5, 500, { clutter_m: clutter }));
    expect(worstGap(loss([path(5), path(5, 100)]), [162.7216, 125.9483])).toBeLessThan(0.001);
  });

  it.each([
    ['a profile', profile(5, 500)],
    ['a smooth Earth', undefined],
  ])('edition 16 adds dense urban clutter at both ends of %s', async (_, file) => {
    const clutter = { txClutter: 'dense-urban', rxClutter: { height: '25 m', distance: '20 m' } };
    const loss = await p452({ ...edition16, ...clutter, timePercentage: '49 %' }, file);
    expect(worstGap(loss([path(5), path(5, 100)]), [149.4472, 100.4287])).toBeLessThan(0.01);
  });
});

describe('p452 over a smooth Earth', () => {
  it.each([
    ['inland', 3],
    ['inland', 45],
    ['coastal', 20],
    ['sea', 30],
    ['sea', 120],
  ])('is the limit of a fine level profile: %s, %d km', async (zone, lengthKm) => {
    const inputs = paths(25, { distanceKm: [lengthKm, lengthKm] });
    for (const mechanism of ['all', 'diffraction', 'ducting']) {
      const smooth = await p452({ zone, mechanism });
      const sampled = await p452({ zone, mechanism }, profile(lengthKm, 4000));
      expect(worstGap(smooth(inputs), sampled(inputs)), mechanism).toBeLessThan(0.02);
    }
  });

  const SETTINGS = [
    {},
    { zone: 'sea', polarization: 'horizontal', latitude: '-75 deg' },
    { zone: 'coastal', deltaN: 150 },
    { edition: 16, txClutter: 'sparse', rxClutter: 'high-rise-urban' },
  ];

  it.each(SETTINGS)('is finite, and alike in both forms, over its whole range with %j', async (parameters) => {
    const inputs = paths(400, { distanceKm: [1e-4, 1e4], heightM: [0.01, 1e4] });
    const zeros = ['distanceKm', 'txHeightM', 'rxHeightM'].map((field) => ({ ...path(30), [field]: 0 }));
    const losses = (await p452(parameters))([...inputs, ...zeros, { ...path(0), txHeightM: 0, rxHeightM: 0 }]);
    expect(losses.filter((lossDb) => !Number.isFinite(lossDb))).toEqual([]);
  });

  const freeSpaceDb = ({ frequencyMHz, distanceKm, txHeightM, rxHeightM }) =>
    32.4 + 20 * Math.log10(frequencyMHz * Math.hypot(distanceKm, (txHeightM - rxHeightM) / 1000));

  it.each(SETTINGS)('keeps the median of short and steep paths at or above free space with %j', async (parameters) => {
    const inputs = paths(400, { distanceKm: [1e-5, 5], heightM: [1, 1000], timePct: [50, 50] });
    // The Recommendation's own clutter correction can be a gain of 0.33 dB at each end.
    const allowedDb = parameters.txClutter ? 0.66 : 0.001;
    const losses = (await p452(parameters))(inputs);
    expect(inputs.filter((input, i) => losses[i] < freeSpaceDb(input) - allowedDb)).toEqual([]);
  });

  it('gives free space to an antenna overhead', async () => {
    const overhead = { ...path(0), txHeightM: 310 };
    expect((await p452())([overhead])[0]).toBeCloseTo(freeSpaceDb(overhead), 2);
  });

  it('refuses terminal clutter in edition 18, and a time above the median', async () => {
    await expect(p452({ rxClutter: 'urban' })).rejects.toThrow(/rxClutter.*Edition 18 has no clutter model/);
    await expect(p452({ timePercentage: '60 %' })).rejects.toThrow(/timePercentage.*50/);
    await expect(p452({ timePercentage: { uniform: ['1 %', '99 %'] } })).rejects.toThrow(/timePercentage.*50/);
  });
});

it.each([
  ['coastal', ['unused-parameter']],
  ['sea', []],
])('a distance to the coast in the zone %s gives the warnings %j', async (zone, expected) => {
  const model = { model: 'p452', timePercentage: '1 %', zone, txCoastDistance: '1 km' };
  expect((await simulate(model, { events: 2 })).codes).toEqual(expected);
});

// Heights and distances in m, as the program SMS4DC has them.
it.each([
  ['sparse', 4, 100],
  ['village-centre', 5, 70],
  ['deciduous-trees', 15, 50],
  ['coniferous-trees', 20, 50],
  ['rain-forest', 20, 30],
  ['suburban', 9, 25],
  ['dense-suburban', 12, 20],
  ['urban', 20, 20],
  ['dense-urban', 25, 20],
  ['high-rise-urban', 35, 20],
  ['industrial', 20, 50],
])('the clutter %s is %d m high and %d m away', async (category, heightM, distanceM) => {
  const lossDb = async (rxClutter) => (await p452({ edition: 16, rxClutter }))([{ ...path(5), rxHeightM: 2 }])[0];
  expect(await lossDb(category)).toBeCloseTo(await lossDb({ height: `${heightM} m`, distance: `${distanceM} m` }), 9);
});
