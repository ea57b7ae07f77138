import { describe, expect, it } from 'vitest';
import { MECHANISMS, p452, paths, profile, worstGap } from './p452.fixture.js';

const path = (distanceKm) => ({ frequencyMHz: 10000, distanceKm, txHeightM: 40, rxHeightM: 40 });
const RIDGE = 'd_km,h_m\n0,0\n10,100\n20,0';

describe('p452 over terrain', () => {
  it('takes a single ridge as a knife edge', async () => {
    const [diffracted] = (await p452({ mechanism: 'diffraction', deltaN: 0 }, RIDGE))([path(20)]);
    const [clear] = (await p452({ mechanism: 'line-of-sight', deltaN: 0 }, RIDGE))([path(20)]);
    // ITU-R P.526: ν from the height above the line, and the Fresnel integral's asymptote for large ν.
    const nu = (60 + 1e8 / (2 * 6371e3)) * Math.sqrt((2 / 0.02998) * (2 / 1e4));
    const edgeDb = 20 * Math.log10(Math.SQRT2 * Math.PI * nu);
    expect(Math.abs(diffracted - clear - edgeDb - 10.4 * (1 - Math.exp(-edgeDb / 6)))).toBeLessThan(0.15);
  });

  const hills = (km) => 60 + km + 45 * Math.sin(km / 2.3) + 20 * Math.sin(km * 1.7);

  it.each(MECHANISMS)('gives the same loss in both directions by mechanism %s', async (mechanism) => {
    const zone = (km) => (km < 20.1 ? 'A2' : km < 31.1 ? 'A1' : 'B');
    // The blend of mechanisms looks from the transmitter alone, but only near grazing, which these heights avoid.
    const inputs = paths(30, { distanceKm: [60, 60], heightM: [2, 40] });
    const swapped = inputs.map((input) => ({ ...input, txHeightM: input.rxHeightM, rxHeightM: input.txHeightM }));
    const there = await p452({ mechanism }, profile(60, 240, { h_m: hills, zone }));
    const back = await p452(
      { mechanism },
      profile(60, 240, { h_m: (km) => hills(60 - km), zone: (km) => zone(60 - km) }),
    );
    expect(worstGap(there(inputs), back(swapped))).toBeLessThan(1e-6);
  });

  it('follows each change of height, in and out of the terminal clutter', async () => {
    const make = () => p452({ edition: 16, txClutter: 'urban', rxClutter: 'sparse' }, profile(20, 200, { h_m: hills }));
    const inputs = paths(12, { distanceKm: [20, 20], heightM: [1, 60] });
    const alone = await Promise.all(inputs.map(async (input) => (await make())([input])[0]));
    expect(worstGap((await make())(inputs), alone)).toBeLessThan(1e-9);
  });

  it('finds the coasts halfway between the points of a profile', async () => {
    const file = profile(80, 80, { zone: (km) => (km < 2 || km > 79 ? 'coastal' : 'sea') });
    const lossDb = async (coasts) => (await p452({ mechanism: 'ducting', ...coasts }, file))([path(80)])[0];
    const coupling = (coastKm) => -3 * Math.exp(-0.25 * coastKm ** 2) * (1 + Math.tanh(0.07 * (50 - 40)));
    const uncoupledDb = await lossDb({ txCoastDistance: '500 km', rxCoastDistance: '500 km' });
    expect((await lossDb({})) - uncoupledDb).toBeCloseTo(coupling(1.5) + coupling(0.5), 6);
  });

  it('refuses a path of another length than the profile', async () => {
    const loss = await p452({}, RIDGE);
    expect(loss([path(20.01)])).toEqual(loss([path(20)]));
    expect(() => loss([path(21)])).toThrow(/A path is 21 km long, but path.csv covers 20 km/);
    expect(() => loss([path(20), path(19.9)])).toThrow(/Paths are 19.9 to 20 km long/);
  });
});

describe('a terrain file', () => {
  it('reads as a spreadsheet saves it', async () => {
    const saved =
      '\uFEFFSite A to site B;;\r\nDistance (m);Elevation (m);Zone\r\n0;0;Inland\r\n;;\r\n10000;100,0;a2\r\n20000;0;A2\r\n';
    expect((await p452({}, saved))([path(20)])).toEqual((await p452({}, RIDGE))([path(20)]));
  });

  it.each([
    ['d_km,h_m\n0,0\n20,0', {}, /at least 3 points/],
    ['d_km,h_m\n1,0\n2,0\n3,0', {}, /path.csv:2.*starts at 1 km/],
    ['d_km,h_m\n0,0\n2,0\n2,5\n3,0', {}, /path.csv:4.*does not lie beyond/],
    ['d_km,h_m\n0,0\n1,-32768\n2,0', {}, /path.csv:3.*-32768 m[^]*missing data/],
    ['d_km,h_m,clutter_m\n0,0,0\n1,0,-5\n2,0,0', {}, /path.csv:3.*clutter height of -5 m/],
    ['d_km,h_m,clutter_m\n0,0,0\n1,0,15\n2,0,0', { edition: 16 }, /path.csv:3.*Edition 16 takes no clutter/],
    ['d_km,h_m,zone\n0,0,A1\n1,0,3\n2,0,B', {}, /path.csv:3.*"3" is not a zone/],
    ['d_km,h_m,zone\n0,0,A1\n1,0,\n2,0,B', {}, /path.csv:3.*has no zone/],
    ['d_km,h_m,zone\n0,0,B\n1,0,B\n2,0,B', { zone: 'inland' }, /zone would have no effect/],
    [RIDGE, { edition: 16, txClutter: 'urban' }, /Fewer than 3 points lie between/],
  ])('is refused: %j', async (file, parameters, message) => {
    await expect(p452(parameters, file)).rejects.toThrow(message);
  });
});
